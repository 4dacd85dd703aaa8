#include "base/parallel.h"
#include "base/text.h"
#include "dropoff/rules/window.h"
#include "dropoff/studies/franking_groups.h"
#include "dropoff/studies/price_windows.h"
#include "pages/catalogue.h"
#include "pages/challenge/around.h"
#include "pages/parts/basis.h"
#include "pages/parts/theta_plots.h"

#include <algorithm>

namespace gw {
namespace {

/// The placebo's band reaches this many standard deviations either side of its mean.
constexpr double bandDeviations = 2;

QString windowName(PriceWindow window) {
    return Text::tr("days %1 to %2").arg(dayName(window.from), dayName(window.to));
}

/// Earlier cum days lie to the left of the usual window, and later ex days to its right.
double placeOf(PriceWindow window) {
    return (OtherDays::reach - 1) + (window.to > 0 ? window.to : window.from + 1);
}

Axis windowAxis() {
    Axis axis{.label = Text::tr("Day of the cum price (left), or of the ex price (right)")};
    for (int day = -OtherDays::reach; day <= OtherDays::reach; ++day)
        if (day != -1)
            axis.categories.append(day == 0 ? Text::tr("usual") : dayName(day));
    return axis;
}

Plot windowsPlot(const PriceWindows& found, PriceWindow own, Term::Role role) {
    const Method& method = found.fits.front().estimate.method;
    const bool isTheta = role == Term::Role::Theta;
    Series band{isTheta ? Text::tr("Placebo windows of the same length") : QString(), Mark::Line, -1};
    Series path{isTheta ? Text::tr("Real windows") : QString(), Mark::Points, method.estimator->tone, /*hollow=*/true};
    Series marked{isTheta ? Text::tr("This scenario: %1").arg(windowName(own)) : QString(), Mark::Points, /*tone=*/5};
    for (int row = 0; const WindowFit& fit : found.fits) {
        const bool isOnAxis = fit.window.from == -1 || fit.window.to == 0;
        const double x = placeOf(fit.window) + (isOnAxis ? 0 : 0.35);
        if (const std::optional<Quantity>& value = isTheta ? fit.estimate.theta : fit.estimate.cash)
            (fit.window == own ? marked : path)
                .points.push_back(pointFor(x, *value, capitalised(windowName(fit.window)), row));
        ++row;
        if (!fit.placebo || !isOnAxis)
            continue;
        if (const std::optional<stats::Summary> spread = isTheta ? fit.placebo->theta : fit.placebo->cash) {
            const double reach = bandDeviations * spread->sd.value_or(0);
            band.points.push_back({.x = x,
                                   .y = spread->mean,
                                   .range = {{spread->mean - reach, spread->mean + reach}},
                                   .tip = Text::tr("Placebo windows: mean %1, SD %2")
                                              .arg(formatNumber(spread->mean), formatNumber(spread->sd.value_or(0)))});
        }
    }
    std::ranges::sort(band.points, {}, &Point::x);
    Plot plot{.x = windowAxis(),
              .y = {.label = isTheta ? method.thetaLabel() : Text::tr("Cash")},
              .series = {band, path, marked},
              .height = isTheta ? 1.5 : 1};
    std::erase_if(plot.series, [](const Series& series) { return series.points.empty(); });
    return plot;
}

QString windowsNote(const PriceWindows& found) {
    std::vector<Basis> bases;
    for (const WindowFit& fit : found.fits)
        if (const Estimate& one = fit.estimate; one.theta)
            bases.push_back({windowName(fit.window), one.method.confidence, one.errorType, one.firms, one.narrowness});
    const auto [fewest, most] =
        std::ranges::minmax(found.fits, {}, [](const WindowFit& one) { return one.estimate.events; });
    return Text::tr(
               "The usual window runs from the close of day −1 to the close of day 0, the ex-date. N = %1 to %2. %3.")
               .arg(formatCount(fewest.estimate.events), formatCount(most.estimate.events),
                    found.fits.front().estimate.method.description()) +
           u' ' + basisNote(bases);
}

Table windowsTable(const PriceWindows& found, PriceWindow own) {
    const Estimate& usual = found.fits.front().estimate;
    Table table{
        .id = "windows",
        .title = Text::tr("Each price window"),
        .note =
            windowsNote(found) + u' ' +
            (found.whyUntested.isEmpty()
                 ? Text::tr("Each change is from the usual window, and its p is adjusted for the number of windows.")
                 : found.whyUntested),
        .columns = {{"cum_day", Text::tr("Cum day"), 0},
                    {"ex_day", Text::tr("Ex day"), 0},
                    {"n", Text::tr("N"), 0},
                    {"cash", Text::tr("Cash")},
                    {"theta", usual.method.thetaLabel()},
                    {"low", Text::tr("Low")},
                    {"high", Text::tr("High")},
                    {"placebo_mean", Text::tr("Placebo"), 3,
                     Text::tr("The average estimate from windows of this length on days with no dividend.")},
                    {"placebo_sd", Text::tr("Its SD"), 3, Text::tr("The standard deviation of those estimates.")},
                    {"change", Text::tr("Change"), 3, Text::tr("This estimate less the usual window's.")},
                    {"change_se", Text::tr("Its SE"), 3, Text::tr("The standard error of that change.")},
                    {"p_adjusted", Text::tr("Adjusted p"), 4,
                     Text::tr("How often chance alone would give a change this large in any of these windows.")}}};
    for (const auto& [window, fit, placebo, chance] : found.fits) {
        const ChanceTest test = chance.value_or(ChanceTest());
        table.rows.push_back(
            {.cells = {1.0 * window.from, 1.0 * window.to, countCell(fit.events), valueOf(fit.cash), valueOf(fit.theta),
                       lowOf(fit.theta), highOf(fit.theta), placebo ? Cell(placebo->theta.mean) : Cell(),
                       cellOf(placebo ? placebo->theta.sd.value_or(missing) : missing),
                       window == PriceWindow() ? Cell()
                                               : cellOf(numberOf(valueOf(fit.theta)) - usual.requireTheta().value),
                       cellOf(test.error.value_or(missing)), cellOf(test.adjustedP.value_or(missing))},
             .emphasis = window == own,
             .adopts = {key::cumDay.is(window.from), key::exDay.is(window.to)}});
    }
    return table;
}

/// What franked and unfranked shares return after the ex-date, which is what a later ex price adds to the drop.
QString driftText(const OtherDays& days) {
    const auto returnOf = [&](const QString& id) {
        const std::vector<FrankingGroup> groups = frankingGroups();
        const std::vector<DayProfile> after = days.profile(std::ranges::find(groups, id, &FrankingGroup::id)->holds, 1);
        return after.empty() || after.back().events == 0 ? QString()
                                                         : formatNumber(100 * after.back().cumulative.value, 2);
    };
    const QString unfranked = returnOf("unfranked");
    const QString franked = returnOf("fully");
    return unfranked.isEmpty() || franked.isEmpty()
               ? QString()
               : Text::tr("In the ten days after the ex-date, unfranked shares have an excess return of %1% and fully "
                          "franked ones of %2%. A longer window counts any such gap as the value of credits.")
                     .arg(unfranked, franked);
}

QString windowsAnswer(const PriceWindows& found, const OtherDays& days) {
    const auto at = [&](int from, int to) { return displayText(valueOf(found.over({from, to}).estimate.theta), 3); };
    const Method& method = found.fits.front().estimate.method;
    constexpr int last = OtherDays::reach;
    QStringList sentences;
    if (!at(-1, 1).isEmpty() && !at(-1, last).isEmpty() && !at(-last, 0).isEmpty())
        sentences.append(
            Text::tr("%1 is %2 over the usual window, %3 with the ex price of day +1, %4 with that of day +10, and %5 "
                     "with the cum price of day −10.")
                .arg(capitalised(thetaTerm(method.form).phrase), at(-1, 0), at(-1, 1), at(-1, last), at(-last, 0)));
    const auto tested = std::ranges::count_if(found.fits, [](const WindowFit& fit) { return fit.chance.has_value(); });
    const auto beyond = std::ranges::count_if(
        found.fits, [](const WindowFit& fit) { return fit.chance && fit.chance->isBeyondChance(); });
    if (tested > 0 && beyond == 0)
        sentences.append(Text::tr("None of the %1 longer windows differs from the usual one by more than chance could.")
                             .arg(tested));
    else if (tested > 0)
        sentences.append(Text::tr("The change from the usual window is beyond chance in %1 of the %2 longer windows.")
                             .arg(beyond)
                             .arg(tested));
    return (sentences << (givesTheta(method.form) ? driftText(days) : QString())).join(u' ').trimmed();
}

Sheet windowsSheet(const SheetRequest& request) {
    const QuietProgress quiet(request.progress);
    const OtherDays days(request.project.events(), request.scenario(), quiet);
    const PriceWindows found(days, request.scenario(), request.progress);
    const PriceWindow own = windowOf(request.scenario());
    const Method& method = found.fits.front().estimate.method;
    Figure figure{.id = "windows",
                  .title = Text::tr("%1 by the length of the price window").arg(method.thetaLabel()),
                  .note = windowsNote(found),
                  .plots = {windowsPlot(found, own, Term::Role::Theta)},
                  .aspect = 0.7};
    if (method.estimatesCash())
        figure.plots.push_back(windowsPlot(found, own, Term::Role::Cash));
    if (found.fits.front().placebo)
        figure.note +=
            u' ' + Text::tr("The grey band shows what windows of the same length give on days with no dividend, when "
                            "the true value is zero: their mean, and two standard deviations either side.");
    Sheet sheet{
        .figures = {std::move(figure)}, .tables = {windowsTable(found, own)}, .answer = windowsAnswer(found, days)};
    if (!found.whyNoPlacebo.isEmpty())
        sheet.notices.append(Text::tr("There is no placebo to set it against.") + u' ' + found.whyNoPlacebo);
    sheet.append(aroundView(days));
    return sheet;
}

}  // namespace

const PageKind& page::windows() {
    static const PageKind declared{
        .id = "windows",
        .title = Text::tr("Price window"),
        .question = Text::tr("Does it matter which two prices are compared?"),
        .help = Text::tr("Theta over longer price windows, and returns and volume around the ex-date"),
        .tables = PageKind::Tables::ShortBelow,
        .reads = {.market = true},
        .command = std::vector<PageKind::Flag>{},
        .make = windowsSheet};
    return declared;
}

}  // namespace gw
