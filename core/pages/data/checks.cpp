#include "pages/data/checks.h"

#include "checks/drop_day.h"
#include "pages/catalogue.h"
#include "pages/parts/theta_plots.h"

#include <cmath>

namespace gw {
namespace {

QString dayHeading(int day) {
    return Text::tr("Day %1").arg((day > 0 ? "+" : "") + formatNumber(day, 0));
}

QString partName(const DropProfile& profile) {
    return profile.halfYear.isEmpty() ? Text::tr("All") : profile.halfYear;
}

Figure dropDayFigure(const std::vector<DropProfile>& profiles, const QString& note) {
    Plot plot{.x = {.label = Text::tr("Trading days from the ex-date"), .range = {{-2.2, 2.2}}, .whole = true},
              .y = {.label = Text::tr("Median fall ÷ dividend")}};
    std::map<bool, QString> names{{false, Text::tr("A half-year")}, {true, Text::tr("A half-year that is amiss")}};
    for (std::size_t row = profiles.size(); row-- > 0;) {
        const DropProfile& profile = profiles[row];
        const bool amiss = profile.isAmiss();
        Series line = row == 0
                          ? Series{Text::tr("All events"), Mark::Steps, 0}
                          : Series{std::exchange(names[amiss], {}), amiss ? Mark::Steps : Mark::Line, amiss ? 5 : -1};
        for (int day = -Payout::reach; day <= Payout::reach; ++day)
            if (const double value = profile.on(day).value; !std::isnan(value))
                line.points.push_back(
                    pointFor(day, {.value = value}, partName(profile) + ", " + dayHeading(day), static_cast<int>(row)));
        if (line.points.size() == 1)
            line.mark = Mark::Points;
        plot.series.push_back(std::move(line));
    }
    return {.id = "drop_day",
            .title = Text::tr("On which day does the price fall?"),
            .note = note,
            .plots = {std::move(plot)}};
}

void addDropDay(Sheet& sheet, const SheetRequest& request) {
    const std::vector<DropProfile> profiles = dropProfiles(CheckedData(*request.project.events(), request.progress));
    if (profiles.empty())
        return;
    Table table{.id = "drop_day",
                .title = Text::tr("Median falls"),
                .note = Text::tr("N = %1 traded events, before any rule. Falls are net of the market's move. They "
                                 "should peak near 1 on day 0.")
                            .arg(formatCount(profiles.front().events)),
                .columns = {{"period", Text::tr("Period")}, {"n", Text::tr("N"), 0}}};
    if (!request.project.events()->market())
        table.note += u' ' + Text::tr("Without daily prices, only the ex-date and the day before can be seen.");
    for (int day = -Payout::reach; day <= Payout::reach; ++day)
        table.columns.push_back({QStringLiteral("day_%1").arg(day), dayHeading(day), 2});
    for (const DropProfile& profile : profiles) {
        Row row{.cells = {partName(profile), countCell(profile.events)}, .emphasis = profile.halfYear.isEmpty()};
        for (const MedianFall& fall : profile.days)
            row.cells.push_back(cellOf(fall.value));
        table.rows.push_back(std::move(row));
    }
    sheet.figures.push_back(dropDayFigure(profiles, table.note));
    sheet.linkedTable = table.id;
    sheet.tables.push_back(std::move(table));
}

QString acceptancesText(const Project& project) {
    QString text;
    for (const Acceptance& acceptance : project.acceptances)
        text += acceptance.check + acceptance.reason;
    return text;
}

Sheet checksSheet(const SheetRequest& request) {
    std::vector<CheckResult> results = checkResults(request.project, request.sample(), request.progress);
    Table rows{
        .id = "rows",
        .title = Text::tr("Rows concerned"),
        .columns = {{"subject", Text::tr("Subject")}, {"check", Text::tr("Check")}, {"detail", Text::tr("Detail")}}};
    const Table checks = checksTable(results);
    std::ranges::stable_sort(results, std::greater(), [](const CheckResult& result) {
        return std::pair(result.isOpen(), result.outcome.level);
    });
    for (const CheckResult& result : results) {
        for (const Concern& concern : result.outcome.rows)
            rows.rows.push_back({.cells = {concern.subject, result.title, concern.detail},
                                 .events = concern.event < 0 ? std::vector<int>() : std::vector{concern.event}});
        if (result.outcome.rows.size() == CheckOutcome::mostRows)
            rows.note = Text::tr("A check lists its first %1.").arg(formatCount(CheckOutcome::mostRows));
    }
    Sheet sheet{.tables = {std::move(rows)}};
    addDropDay(sheet, request);
    sheet.tables.push_back(checks);
    return sheet;
}

}  // namespace

Table checksTable(const std::vector<CheckResult>& results) {
    Table table{.id = "checks",
                .title = Text::tr("Data checks"),
                .columns = {{"check", Text::tr("Check")},
                            {"status", Text::tr("Status")},
                            {"count", Text::tr("Count"), 0},
                            {"finding", Text::tr("Finding")}}};
    for (const CheckResult& result : results) {
        const QString reason =
            result.accepted.isEmpty() ? QString() : u' ' + Text::tr("Accepted: %1").arg(result.accepted);
        table.rows.push_back(
            {.cells = {result.title, result.status(), countCell(result.outcome.count), result.outcome.message + reason},
             .emphasis = result.isOpen()});
    }
    return table;
}

const PageKind& page::checks() {
    static const PageKind declared{.id = "checks",
                                   .title = Text::tr("Data checks"),
                                   .question = Text::tr("Do the data hide a fault?"),
                                   .help = Text::tr("Whether the data hide a fault that would move theta"),
                                   .view = PageKind::View::Checks,
                                   .reads = {.also = acceptancesText},
                                   .make = checksSheet};
    return declared;
}

}  // namespace gw
