#include "dropoff/studies/conventions.h"

#include "base/text.h"
#include "dropoff/estimate.h"
#include "table/citation.h"

#include <QJsonObject>

namespace gw {

namespace key {

const Key<StudyFit> studyFit("study_fit", [] {
    return oneOf<StudyFit>(
        Text::tr("Fit"),
        cited(Text::tr("A robust fit already gives wild events little weight, so it looks far steadier under this test "
                       "than least squares does. SFG runs the test on least squares."),
              "SFG 2011, paragraphs 79 to 81; SFG 2014, paragraphs 472 to 480"),
        {{StudyFit::Headline, "headline", Text::tr("the headline's")},
         {StudyFit::WithLeastSquares, "both", Text::tr("least squares too")}});
});

const Key<SummaryStyle> summaryStyle("summary_style", [] {
    return oneOf<SummaryStyle>(
        Text::tr("Rows"),
        cited(
            Text::tr("For the drop-off ratio, SFG divides the drop by the cash dividend. The ERA study divides it by "
                     "the gross dividend, and also lists each firm's share of the index, the dividend and the credit."),
            "SFG 2011, Table 3; Vo, Gellard and Mero 2013, section IV(vi)"),
        {{SummaryStyle::Sfg, "sfg", Text::tr("as SFG")}, {SummaryStyle::Era, "era", Text::tr("as the ERA")}});
});

const Key<PeriodKind> periods("periods", [] {
    Declaration<PeriodKind> declared = oneOf<PeriodKind>(
        Text::tr("Periods"),
        cited(Text::tr("How time is cut up. A tax regime ends when the company rate or the rules on credits change. "
                       "Beggs and Skeels give separate estimates for periods with different tax rules."),
              "Beggs and Skeels 2006, as reported in Lally 2013, section 3.4"),
        {{PeriodKind::Thirds, "thirds", Text::tr("thirds")},
         {PeriodKind::Regimes, "regime", Text::tr("tax regimes")},
         {PeriodKind::Rates, "rates", Text::tr("company tax rates")},
         {PeriodKind::Dates, "dates", Text::tr("my dates")}});
    declared.upgrade = [](QJsonObject& saved) {
        if (saved.value("periods") == "regime" && !saved.contains("period_cash"))  // when it meant the rates alone
            saved["periods"] = "rates";
    };
    return declared;
});

const Key<PeriodCash> periodCash("period_cash", [] {
    return oneOf<PeriodCash>(
        Text::tr("Cash"),
        cited(Text::tr("Whether the periods share one value of cash, or each is fitted apart. Beggs and Skeels report "
                       "a separate value of cash for each period."),
              "Beggs and Skeels 2006, as reported in Lally 2013, note 10, note 13"),
        {{PeriodCash::Shared, "shared", Text::tr("shared")}, {PeriodCash::Apart, "apart", Text::tr("one for each")}});
});

const Key<Estimators> averageEstimators("average_estimators", [] {
    return Declaration<Estimators>{.label = Text::tr("Estimators"),
                                   .help = cited(Text::tr("The estimators whose fits are averaged. SFG 2011 and the "
                                                          "ERA study each give an average of their robust fits."),
                                                 "SFG 2011, paragraph 93; Vo, Gellard and Mero 2013, Table 5"),
                                   .fallback = {estimator::mmSas()},
                                   .choices = estimators.choices()};
});

}  // namespace key

Estimators studyEstimators(const Scenario& scenario) {
    const Estimators own{scenario[key::estimator]};
    return scenario[key::studyFit] == StudyFit::Headline ? own : withLeastSquares(own);
}

}  // namespace gw
