#include "dropoff/studies/summary.h"

#include "dropoff/rules/announcement.h"
#include "dropoff/rules/rule.h"
#include "dropoff/studies/conventions.h"
#include "dropoff/studies/down_the_funnel.h"
#include "pages/catalogue.h"
#include "pages/parts/basis.h"
#include "pages/parts/forest.h"
#include "pages/parts/funnel_table.h"
#include "pages/parts/results_tables.h"

#include <array>

namespace gw {
namespace {

void addFunnelFits(Sheet& sheet, const std::vector<FunnelFit>& fits) {
    Table table{.id = "funnel_fits",
                .title = Text::tr("Theta down the funnel"),
                .columns = withThetaColumns(
                    {{"rule", Text::tr("After the rule")}, {"n", Text::tr("N"), 0}, {"cash", Text::tr("Cash")}},
                    fits.back().estimate.method.thetaLabel())};
    table.columns.push_back({"cash_se", Text::tr("SE of cash")});
    std::vector<ForestLine> lines;
    std::vector<Basis> bases;
    for (const auto& [rule, fit] : fits) {
        lines.push_back({Text::tr("%1 (N %2)").arg(rule->label, formatCount(fit.events)), fit.theta,
                         static_cast<int>(lines.size())});
        table.add(withThetaCells({rule->label, countCell(fit.events), valueOf(fit.cash)}, fit.theta));
        table.rows.back().cells.push_back(errorOf(fit.cash));
        bases.push_back({rule->label, fit.method.confidence, fit.errorType, fit.firms, fit.narrowness});
    }
    const Method& method = fits.back().estimate.method;
    table.note =
        Text::tr("A fit after each rule that changes the sample, from the first at which the events are complete: %1.")
            .arg(method.description()) +
        u' ' + basisNote(bases);
    sheet.figures.push_back({.id = "funnel",
                             .title = table.title,
                             .note = table.note,
                             .plots = {forestPlot(lines, method.thetaLabel(), method.estimator->tone, {})},
                             .aspect = forestAspect(lines.size())});
    sheet.linkedTable = table.id;
    sheet.tables.push_back(std::move(table));
}

Table announcementsTable(const std::array<std::array<std::size_t, 2>, 5>& counts, double z) {
    Table table{.id = "announcements",
                .title = Text::tr("Announcements and moves"),
                .note = Text::tr("The events that reach the announcement rule. A price moved if its excess return on "
                                 "either day is beyond %1 volatilities.")
                            .arg(exactNumber(z)),
                .columns = {{"announcement", Text::tr("Announcement")},
                            {"moved", Text::tr("Moved"), 0},
                            {"unmoved", Text::tr("Did not move"), 0},
                            {"all", Text::tr("All"), 0}}};
    const QStringList names{Text::tr("Not known"), Text::tr("None"), Text::tr("On the cum day"),
                            Text::tr("On the ex-date"), Text::tr("On both")};
    for (std::size_t kind = counts[0][0] + counts[0][1] == 0 ? 1 : 0; kind < counts.size(); ++kind)
        table.add({names[static_cast<qsizetype>(kind)], countCell(counts[kind][1]), countCell(counts[kind][0]),
                   countCell(counts[kind][0] + counts[kind][1])});
    std::array<std::size_t, 2> total{};
    for (const auto& [unmoved, moved] : counts)
        total = {total[0] + unmoved, total[1] + moved};
    table.rows.push_back(
        {.cells = {Text::tr("Total"), countCell(total[1]), countCell(total[0]), countCell(total[0] + total[1])},
         .emphasis = true});
    return table;
}

Sheet summarySheet(const SheetRequest& request) {
    const Sample sample = request.sample();
    const bool adjusted = Method(sample.source(), request.scenario()).marketAdjust;
    Table table{
        .id = "summary",
        .title = Text::tr("Summary statistics"),
        .note =
            (request.scenario()[key::summaryStyle] == SummaryStyle::Era
                 ? Text::tr("The drop-off ratio is the drop ÷ the dividend with its credit, and the price fall the "
                            "drop ÷ the cum price.")
                 : Text::tr(
                       "The drop-off ratio is the drop ÷ the dividend, and the price fall the drop ÷ the cum price.")) +
            u' ' +
            (adjusted ? Text::tr("The drop is net of the market's move.")
                      : Text::tr("The drop is not adjusted for the market.")),
        .columns = {{"group", Text::tr("Events")},
                    {"variable", Text::tr("Variable")},
                    {"mean", Text::tr("Mean")},
                    {"median", Text::tr("Median")},
                    {"sd", Text::tr("SD")},
                    {"min", Text::tr("Minimum")},
                    {"max", Text::tr("Maximum")},
                    {"n", Text::tr("N"), 0},
                    {"p05", Text::tr("5th pct")},
                    {"p25", Text::tr("25th")},
                    {"p75", Text::tr("75th")},
                    {"p95", Text::tr("95th")}}};
    std::vector<VariableSummary> entries = summaryStatistics(sample, request.scenario(), request.progress);
    if (const std::optional<VariableSummary> trading = tradingFrequency(sample, request.progress)) {
        entries.push_back(*trading);
        table.note +=
            u' ' + Text::tr("Days traded are counted from 31 to 90 trading days before and after the ex-date.");
    }
    for (const VariableSummary& entry : entries) {
        const stats::Summary& s = entry.summary;
        table.rows.push_back({.cells = {entry.groupLabel, entry.variableLabel, s.mean, s.median,
                                        cellOf(s.sd.value_or(missing)), s.minimum, s.maximum, countCell(s.count)},
                              .decimals = entry.decimals});
        std::ranges::copy(entry.percentiles, std::back_inserter(table.rows.back().cells));
    }
    if (sample.events().empty())
        return {.tables = {funnelTable(sample, request.scenario())}, .notices = {emptySampleText()}};
    Sheet sheet{.tables = {std::move(table), funnelTable(sample, request.scenario())},
                .answer = Text::tr("Of %1 dividends, %2 pass the rules.")
                              .arg(formatCount(sample.source().events().size()), formatCount(sample.events().size()))};
    const DownTheFunnel steps(request.project.events(), request.scenario(), request.progress);
    addFunnelFits(sheet, steps.fits);
    if (steps.announcements)
        sheet.tables.push_back(announcementsTable(*steps.announcements, request.scenario()[key::z]));
    return sheet;
}

}  // namespace

const PageKind& page::summary() {
    static const PageKind declared{.id = "summary",
                                   .title = Text::tr("Summary statistics"),
                                   .question = Text::tr("What does the sample look like?"),
                                   .help = Text::tr("What the sample looks like, and how it was reached"),
                                   .otherNames =
                                       Text::tr("sample construction; funnel; descriptive statistics; percentiles"),
                                   .controls = {key::summaryStyle},
                                   .command = std::vector<PageKind::Flag>{},
                                   .make = summarySheet};
    return declared;
}

}  // namespace gw
