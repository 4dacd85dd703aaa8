#include "dropoff/studies/summary.h"
#include "pages/catalogue.h"
#include "pages/parts/funnel_table.h"

#include <algorithm>

namespace gw {
namespace {

Sheet summarySheet(const SheetRequest& request) {
    const Sample sample = request.sample();
    const bool adjusted = Method(sample.source(), request.scenario()).marketAdjust;
    Table table{
        .id = "summary",
        .title = Text::tr("Summary statistics"),
        .note =
            Text::tr("The drop-off ratio is the drop ÷ the dividend, and the price fall the drop ÷ the cum price.") +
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
                    {"n", Text::tr("N"), 0}}};
    for (const VariableSummary& entry : summaryStatistics(sample, request.scenario(), request.progress)) {
        const stats::Summary& s = entry.summary;
        table.rows.push_back({.cells = {entry.groupLabel, entry.variableLabel, s.mean, s.median,
                                        cellOf(s.sd.value_or(missing)), s.minimum, s.maximum, countCell(s.count)},
                              .decimals = entry.decimals});
    }
    if (sample.events().empty())
        return {.tables = {funnelTable(sample, request.scenario())}, .notices = {emptySampleText()}};
    return {.tables = {std::move(table), funnelTable(sample, request.scenario())}};
}

}  // namespace

const PageKind& page::summary() {
    static const PageKind declared{.id = "summary",
                                   .title = Text::tr("Summary statistics"),
                                   .help = Text::tr("What the sample looks like, and how it was reached"),
                                   .section = section::events(),
                                   .command = std::vector<PageKind::Flag>{},
                                   .make = summarySheet};
    return declared;
}

}  // namespace gw
