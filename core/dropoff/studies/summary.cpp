#include "dropoff/studies/summary.h"

#include "base/text.h"
#include "dropoff/method.h"
#include "dropoff/studies/conventions.h"
#include "dropoff/studies/franking_groups.h"
#include "market/firm_prices.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace gw {
namespace {

VariableSummary withValues(VariableSummary entry, const std::vector<double>& values) {
    entry.summary = stats::summarise(values);
    std::ranges::transform(std::array{0.05, 0.25, 0.75, 0.95}, entry.percentiles.begin(),
                           [&](double share) { return stats::quantile(values, share); });
    return entry;
}

}  // namespace

std::optional<VariableSummary> tradingFrequency(const Sample& sample, const Progress& progress) {
    const SharedMarket& market = sample.source().market();
    if (!market || !market->data.hasVolume)
        return std::nullopt;
    std::vector<double> shares;
    std::optional<FirmPrices> prices;
    for (int firm = -1; const Event* event : sample.events()) {
        progress.checkpoint();
        if (std::exchange(firm, event->firm) != event->firm)
            prices.emplace(*market, event->ticker);
        const std::optional<Day> ex = market->calendar.find(event->exDate);
        double days = 0;
        double traded = 0;
        for (Day distance = -90; ex && prices && distance <= 90; ++distance) {
            if (std::abs(distance) > 30 && *ex + distance >= 0 && *ex + distance < market->calendar.size()) {
                ++days;
                traded += prices->volume(*ex + distance) > 0 ? 1 : 0;
            }
        }
        if (days > 0)
            shares.push_back(100 * traded / days);
    }
    if (shares.empty())
        return std::nullopt;
    const FrankingGroup all = frankingGroups().front();
    return withValues({all.id, all.label, "days_traded_pct", Text::tr("Days traded, %"), 1}, shares);
}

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
                    withValues({group.id, group.label, variable.id, variable.label, variable.decimals}, values));
        }
    }
    return result;
}

}  // namespace gw
