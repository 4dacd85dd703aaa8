#include "dropoff/studies/summary.h"

#include "base/text.h"
#include "dropoff/method.h"
#include "dropoff/studies/conventions.h"
#include "dropoff/studies/franking_groups.h"

#include <cmath>

namespace gw {

std::vector<VariableSummary> summaryStatistics(const Sample& sample, const Scenario& scenario,
                                               const Progress& progress) {
    struct Variable {
        QString id;
        QString label;
        int decimals;
        std::function<double(const Event&)> of;
    };
    const Method method(sample.source(), scenario);
    const bool era = scenario[key::summaryStyle] == SummaryStyle::Era;
    std::vector<Variable> variables{
        {"dropoff_ratio", Text::tr("Drop-off ratio"), 4,
         [&](const Event& e) { return method.drop(e) / (e.dividend + (era ? e.credit() : 0)); }},
        {"price_fall", Text::tr("Price fall"), 4, [&](const Event& e) { return method.drop(e) / e.cumPrice; }},
        {"dividend_yield", Text::tr("Yield"), 4, [](const Event& e) { return e.yield(); }},
        {"gross_yield", Text::tr("Grossed-up yield"), 4,
         [](const Event& e) { return (e.dividend + e.credit()) / e.cumPrice; }},
        {"franking_pct", Text::tr("Franking %"), 1, [](const Event& e) { return e.frankingPct; }},
        {"market_cap_aud_m", Text::tr("Market cap, $m"), 0, [](const Event& e) { return e.marketCap / 1e6; }},
        {"volatility", Text::tr("Volatility"), 4, [](const Event& e) { return e.volatility; }}};

    if (era)
        variables.insert(variables.end(),
                         {{"relative_size_pct", Text::tr("Size, % of the index"), 3,
                           [](const Event& e) { return 100 * e.marketCap / e.indexMarketCap; }},
                          {"dividend", Text::tr("Dividend, $"), 4, [](const Event& e) { return e.dividend; }},
                          {"credit", Text::tr("Credit, $"), 4, [](const Event& e) { return e.credit(); }}});
    std::vector<VariableSummary> result;
    for (const FrankingGroup& group : frankingGroups()) {
        for (const Variable& variable : variables) {
            progress.checkpoint();
            std::vector<double> values;
            for (const Event* event : sample.events())
                if (const double value = variable.of(*event); group.holds(*event) && std::isfinite(value))
                    values.push_back(value);
            if (!values.empty())
                result.push_back(
                    {group.id, group.label, variable.id, variable.label, variable.decimals, stats::summarise(values)});
        }
    }
    return result;
}

}  // namespace gw
