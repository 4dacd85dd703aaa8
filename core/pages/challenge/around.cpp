#include "pages/challenge/around.h"

#include "dropoff/rules/window.h"
#include "dropoff/studies/franking_groups.h"
#include "pages/catalogue.h"
#include "pages/parts/day_fits.h"
#include "pages/parts/theta_plots.h"

#include <cmath>

namespace gw {
namespace {

Quantity inPercent(Quantity quantity) {
    quantity.value *= 100;
    if (quantity.interval)
        quantity.interval = {100 * quantity.interval->low, 100 * quantity.interval->high};
    return quantity;
}

void addProfiles(Sheet& sheet, const OtherDays& days, const Method& method) {
    Table table{
        .id = "profile",
        .title = Text::tr("Returns and volume"),
        .note =
            Text::tr(
                "N = %1. An excess return is the day's return, with the cash dividend on day 0, less the expected "
                "return (%2). The cumulative return adds up the daily means from day −10. Bands are %3% intervals, "
                "clustered by firm. Volume is the median of each event's, over its firm's median on days −90 to −31.")
                .arg(formatCount(days.sample().events().size()), key::expectedReturn.describe(method.expected),
                     QString::number(100 * method.confidence)),
        .columns = {{"group", Text::tr("Franking")},
                    {"day", Text::tr("Day"), 0},
                    {"n", Text::tr("N"), 0},
                    {"excess_pct", Text::tr("Excess return %")},
                    {"cumulative_pct", Text::tr("Cumulative %")},
                    {"low", Text::tr("Low")},
                    {"high", Text::tr("High")},
                    {"volume_ratio", Text::tr("Volume ÷ usual"), 2}}};
    const Guide exDate{.at = 0, .onX = true};
    Plot returns{.x = dayAxis(), .y = {.label = Text::tr("Excess return, %")}, .guides = {exDate}, .height = 1.8};
    Plot volumes{.x = dayAxis(), .y = {.label = Text::tr("Volume")}, .guides = {exDate, {.at = 1}}};
    for (int tone = -1; const FrankingGroup& group : frankingGroups()) {
        Series path{group.label, Mark::Steps, tone++};
        Series traded = path;
        for (const DayProfile& day : days.profile(group.holds)) {
            const Quantity sum = inPercent(day.cumulative);
            const QString name = Text::tr("%1, day %2").arg(group.label, dayName(day.day));
            path.points.push_back(pointFor(day.day, sum, name));
            if (!std::isnan(day.relativeVolume))
                traded.points.push_back(pointFor(day.day, {day.relativeVolume}, name));
            table.add({group.label, 1.0 * day.day, countCell(day.events), cellOf(100 * day.excess), sum.value,
                       lowOf(sum), highOf(sum), cellOf(day.relativeVolume)});
        }
        if (path.tone >= 0 && !path.points.empty())
            returns.series.push_back(path);
        if (path.tone >= 0 && !traded.points.empty())
            volumes.series.push_back(traded);
    }
    Figure figure{.id = "run_up",
                  .title = Text::tr("Cumulative returns and volume around the ex-date"),
                  .note = table.note + u' ' +
                          Text::tr("Returns are cumulative, and volume is a multiple of its usual level."),
                  .plots = {returns},
                  .aspect = 0.7};
    if (!volumes.series.empty())
        figure.plots.push_back(volumes);
    sheet.figures.push_back(std::move(figure));
    sheet.tables.push_back(std::move(table));
}

}  // namespace

Sheet aroundView(const OtherDays& days) {
    const std::vector<DayProfile> lastWeek = days.profile(frankingGroups().front().holds, -5);
    Sheet sheet{.linkedTable = "days", .answer = runUpText(lastWeek) + u' ' + volumeText(lastWeek)};
    const std::vector<DayFit> fits = days.nearFits();
    addProfiles(sheet, days, fits.front().estimate.method);
    const Table table = dayFitsTable(fits, Text::tr("Cash and theta, day by day"));
    sheet.figures.push_back({.id = "day_by_day",
                             .title = table.title,
                             .note = table.note,
                             .plots = {{.x = dayAxis(),
                                        .y = {.label = Text::tr("Cash")},
                                        .series = {daySeries(fits, &Estimate::cash, {.mark = Mark::Points, .tone = 1})},
                                        .guides = {{.at = 0}}},
                                       {.x = dayAxis(),
                                        .y = {.label = fits.front().estimate.method.thetaLabel()},
                                        .series = {daySeries(fits, &Estimate::theta, {.mark = Mark::Points})},
                                        .guides = {{.at = 0}}}},
                             .aspect = 0.65});
    if (std::vector<Plot>& plots = sheet.figures.back().plots; plots.front().series.front().points.empty())
        plots.erase(plots.begin());
    sheet.tables.push_back(table);
    return sheet;
}

/// The window shows it as a part of the Price window page.
const PageKind& page::around() {
    static const PageKind declared{.id = "around",
                                   .title = Text::tr("Around the ex-date"),
                                   .question = Text::tr("What happens in the days either side?"),
                                   .help = Text::tr("What prices and volumes do in the days either side"),
                                   .tables = PageKind::Tables::ShortBelow,
                                   .reads = {.market = true},
                                   .command = std::vector<PageKind::Flag>{},
                                   .make = [](const SheetRequest& request) {
                                       return aroundView(
                                           OtherDays(request.project.events(), request.scenario(), request.progress));
                                   }};
    return declared;
}

}  // namespace gw
