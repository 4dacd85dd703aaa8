#include "pages/parts/equality_table.h"

#include "base/text.h"
#include "exhibit/facts.h"

namespace gw {

Table equalityTable(const QString& id, const QString& title, const EqualityTest& test, const Method& method) {
    const stats::TestResult result = test.result.value_or(stats::TestResult{missing, missing, missing});
    QString note = test.text();
    if (test.result)
        note = Text::tr("F is Wald's statistic, with %1 errors. The p-value is the chance of differences as large as "
                        "these if there were really none. It comes from the wild cluster bootstrap, which flips the "
                        "sign of each firm's noise at random %2 times.")
                   .arg(errorName(test.errorType), formatCount(method.wildDraws));
    return factsTable(id, title, note,
                      {{"f", Text::tr("F"), cellOf(result.statistic), 4},
                       {"p", Text::tr("p"), cellOf(result.pValue)},
                       {"restrictions", Text::tr("Restrictions"), cellOf(result.restrictions), 0}});
}

}  // namespace gw
