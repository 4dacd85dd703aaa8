#include "pages/estimate/portfolio_bars.h"

#include "base/text.h"
#include "dropoff/estimators/estimator.h"
#include "table/citation.h"

#include <algorithm>

namespace gw {

namespace key {

const Key<const Estimator*> portfolioEstimator("portfolio_estimator", [] {
    return oneOf<const Estimator*>(
        Text::tr("Residuals"),
        cited(
            Text::tr("The estimator whose residuals are charted. SFG charts those of Model 1 fitted by least squares."),
            "SFG 2011, paragraphs 66 to 69"),
        {{estimator::ols(), "ols", Text::tr("least squares")}, {nullptr, "headline", Text::tr("as the headline")}});
});

const Key<std::vector<Ranking>> portfoliosBy("portfolios_by", [] {
    return Declaration<std::vector<Ranking>>{
        .label = Text::tr("Rank by"),
        .help = Text::tr("What the events are ranked by before they are cut into 20 equal groups."),
        .fallback = {Ranking::Yield, Ranking::Volatility},
        .choices = {{Ranking::Yield, "yield", rankingName(Ranking::Yield)},
                    {Ranking::Volatility, "volatility", rankingName(Ranking::Volatility)},
                    {Ranking::Size, "size", rankingName(Ranking::Size)}}};
});

const Key<SpreadMeasure> portfolioMeasure("portfolio_measure", [] {
    return oneOf<SpreadMeasure>(
        Text::tr("Show"),
        Text::tr("One wild event can double a portfolio's standard deviation (SD), or its square, the variance. The "
                 "robust SD comes from the median size of the residuals, so it ignores such events."),
        {{SpreadMeasure::Sd, "sd", Text::tr("SD")},
         {SpreadMeasure::Variance, "variance", Text::tr("variance")},
         {SpreadMeasure::Robust, "robust", Text::tr("robust SD")}});
});

}  // namespace key

namespace {

QString spikeNames(const Portfolio& group) {
    QStringList names;
    for (const Event* event : group.spike)
        names.append(event->name());
    return names.join(", ");
}

}  // namespace

QString measureName(SpreadMeasure measure) {
    if (measure == SpreadMeasure::Robust)
        return Text::tr("Robust SD of the residuals");
    return measure == SpreadMeasure::Variance ? Text::tr("Residual variance") : Text::tr("Residual SD");
}

stats::Spread spreadOf(const Portfolio& group, SpreadMeasure measure) {
    const auto& [sd, interval] = group.sd;
    if (measure == SpreadMeasure::Variance)
        return {sd * sd, interval ? std::optional(
                                        stats::Interval{interval->low * interval->low, interval->high * interval->high})
                                  : std::nullopt};
    return measure == SpreadMeasure::Robust ? group.robust : group.sd;
}

double pooledSpread(const Portfolios& found, SpreadMeasure measure) {
    return spreadOf({.sd = {found.pooledSd}, .robust = {found.pooledRobust}}, measure).value;
}

std::vector<Column> portfolioColumns(SpreadMeasure measure) {
    const int decimals = measure == SpreadMeasure::Variance ? 6 : 4;
    return {
        {"by", Text::tr("Ranked by")},
        {"portfolio", Text::tr("Portfolio"), 0},
        {"n", Text::tr("N"), 0},
        {"from", Text::tr("From"), 4},
        {"to", Text::tr("To"), 4},
        {key::portfolioMeasure.idOf(measure), measureName(measure), decimals},
        {"low", Text::tr("Low"), decimals},
        {"high", Text::tr("High"), decimals},
        {"spike", Text::tr("Events behind a spike"), 0,
         Text::tr("Where a portfolio's SD is more than 1.25 times the pooled SD, the events that each give more than a "
                  "fifth of its squared residuals.")}};
}

Row portfolioRow(const Portfolios& found, std::size_t place, Ranking by, SpreadMeasure measure) {
    const Portfolio& group = found.groups[place];
    const auto [value, interval] = spreadOf(group, measure);
    const double unit = by == Ranking::Size ? 1e9 : 1;
    Row row{.cells = {by == Ranking::Size ? Text::tr("size, $bn") : rankingName(by), countCell(place + 1),
                      countCell(group.events), group.low / unit, group.high / unit, value,
                      interval ? Cell(interval->low) : Cell(), interval ? Cell(interval->high) : Cell(),
                      cellOf(spikeNames(group))},
            .events = group.serials};
    // The inspector shows the first event of a selection.
    std::ranges::stable_partition(
        row.events, [&](int serial) { return std::ranges::count(group.spike, serial, &Event::serial) > 0; });
    return row;
}

Series portfolioBars(const Portfolios& found, SpreadMeasure measure, double unit, std::size_t firstRow) {
    Series bars{.mark = Mark::Bars};
    for (const Portfolio& group : found.groups) {
        const auto [value, interval] = spreadOf(group, measure);
        const std::size_t place = bars.points.size();
        const bool hasSpike = !group.spike.empty() && measure != SpreadMeasure::Robust;
        QString tip = Text::tr("Portfolio %1: %2").arg(place + 1).arg(formatNumber(value / unit, unit == 1 ? 4 : 2));
        if (hasSpike)
            tip += u'\n' + Text::tr("Much of this spread comes from %1.").arg(spikeNames(group));
        bars.points.push_back(
            {.x = static_cast<double>(place + 1),
             .y = value / unit,
             .range =
                 interval ? std::optional(stats::Interval{interval->low / unit, interval->high / unit}) : std::nullopt,
             .tip = tip,
             .row = static_cast<int>(firstRow + place),
             .label = hasSpike ? group.spike.front()->ticker : QString()});
    }
    return bars;
}

QStringList labelledEvents(const Portfolios& found, SpreadMeasure measure) {
    QStringList names;
    for (const Portfolio& group : found.groups)
        if (!group.spike.empty() && measure != SpreadMeasure::Robust)
            names.append(group.spike.front()->name());
    return names;
}

QString spikesNote(QStringList events) {
    events.sort();
    events.removeDuplicates();
    return events.isEmpty() ? QString()
                            : Text::tr("A labelled bar owes much of its height to one event of that firm: %1.")
                                  .arg(events.join(", "));
}

Axis portfolioAxis(const QString& label) {
    return {.label = label, .range = stats::Interval{0.3, 20.7}, .whole = true};
}

Trend trendOf(const Portfolios& found) {
    if (!found.trend || found.trend->clusteredP.value_or(1) > 0.05)
        return Trend::Unclear;
    return found.trend->rho < 0 ? Trend::Falls : Trend::Rises;
}

QString trendText(const Portfolios& found) {
    if (!found.trend)
        return Text::tr("no test is possible");
    const QString rho = "ρ = " + formatNumber(found.trend->rho, 2);
    return found.trend->clusteredP ? rho + ", " + pText(*found.trend->clusteredP) : rho;
}

QString barsNote(SpreadMeasure measure, double confidence) {
    return (measure == SpreadMeasure::Robust
                ? Text::tr("The line on each bar is a %1% interval, which takes the events to be independent.")
                : Text::tr("The line on each bar is an approximate %1% interval, which allows only for wild events "
                           "like those in this sample, and so can be too narrow."))
        .arg(100 * confidence);
}

QString trendNote() {
    return Text::tr(
        "ρ is the rank correlation between the size of a residual and the ranking variable, which a few wild "
        "events hardly sway. Its p allows for each firm's events being alike.");
}

}  // namespace gw
