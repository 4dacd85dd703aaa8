#include "base/text.h"
#include "exhibit/facts.h"
#include "gamma/evidence.h"
#include "gamma/provenance.h"
#include "pages/catalogue.h"
#include "pages/parts/forest.h"
#include "table/citation.h"

#include <cmath>

namespace gw {
namespace {

Sheet weighingSheet(const SheetRequest& request) {
    const Assumptions& assumptions = request.project.assumptions;
    const Weighing found(assumptions);
    std::vector<ForestLine> lines;
    lines.reserve(found.studies.size());
    for (const Weighing::Study& study : found.studies)
        lines.push_back(
            {study.name,
             Quantity{.value = study.value,
                      .interval = study.error > 0 ? std::optional(stats::Interval{study.value - study.error,
                                                                                  study.value + study.error})
                                                  : std::nullopt},
             -1, !study.counted});
    const QString mean = formatNumber(found.mean, 2);

    Table approaches{
        .id = "approaches",
        .title = Text::tr("Approaches"),
        .note =
            cited(Text::tr("The weights are a judgement, and are not Lally's. He prefers a utilisation rate of 1, and "
                           "next 0.70. If his criteria were rejected, he would combine the first four of his "
                           "approaches, with much less weight on redemption and market prices, to reach about 0.80."),
                  "Lally 2013, section 3.8"),
        .columns = {{"approach", Text::tr("Approach")},
                    {"value", Text::tr("Value"), 2},
                    {"weight", Text::tr("Weight"), 2},
                    {"source", Text::tr("Source of the value")}}};
    for (std::size_t i = 0; i < found.approaches.size(); ++i) {
        const Weighing::Approach& approach = found.approaches[i];
        const bool takesMean = std::isnan(assumptions.checked("approaches").number("value", i));
        approaches.add(
            {approach.name, approach.value, approach.share,
             takesMean ? Text::tr("Mean of the counted studies") : sourceOf(assumptions, "approaches", i, "weight")});
    }
    approaches.rows.push_back(
        {.cells = {Text::tr("Weighted mean"), found.weightedMean, 1.0, Cell()}, .emphasis = true});
    Table studies{
        .id = "studies",
        .title = Text::tr("Studies to weigh"),
        .note = Text::tr(
            "Where a source says \"as reported in\", the figure has not been checked against the work itself."),
        .columns = {{"study", Text::tr("Study")},
                    {"value", Text::tr("Value"), 2},
                    {"se", Text::tr("SE"), 2},
                    {"counted", Text::tr("Counted")},
                    {"source", Text::tr("Source")}}};
    for (const Weighing::Study& study : found.studies)
        studies.add({study.name, study.value, cellOf(study.error), study.counted ? Text::tr("yes") : Text::tr("no"),
                     sourceOf(assumptions, "weighing", studies.rows.size(), "counted")});
    Table gaps{.id = "gaps",
               .title = Text::tr("Tests between two studies"),
               .note = Text::tr("Each pair of counted studies that have errors, taken as independent. Under about 2 "
                                "errors, a gap may be chance."),
               .columns = {{"first", Text::tr("Study")},
                           {"second", Text::tr("Against")},
                           {"difference", Text::tr("Gap"), 2},
                           {"se", Text::tr("Its error"), 2},
                           {"z", Text::tr("In errors"), 1}}};
    for (const Weighing::Gap& gap : found.gaps)
        gaps.add({gap.first, gap.second, gap.difference, gap.error, gap.difference / gap.error});
    return {.figures = {{.id = "weighing",
                         .title = Text::tr("The studies, and the mean of those counted"),
                         .note = Text::tr("Hollow markers are not counted. A bar is one standard error each way.") +
                                 u' ' + Provenance(assumptions, {"weighing"}).text(),
                         .plots = {forestPlot(lines, Text::tr("Utilisation rate"), 0,
                                              {{.name = Text::tr("Mean %1").arg(mean), .at = found.mean}})},
                         .aspect = forestAspect(lines.size())}},
            .tables = {approaches, gaps,
                       factsTable(Table::summaryId, Text::tr("Result"), {},
                                  {{"mean", Text::tr("Mean of the counted studies"), found.mean},
                                   {"weighted_mean", Text::tr("Weighted mean of the approaches"), found.weightedMean}}),
                       studies},
            .answer = Text::tr("The counted studies average %1. With the weights shown, the approaches come to %2.")
                          .arg(mean, formatNumber(found.weightedMean, 2))};
}

}  // namespace

const PageKind& page::weighing() {
    static const PageKind declared{.id = "weighing",
                                   .title = Text::tr("Weighing the studies"),
                                   .question = Text::tr("What do the studies come to?"),
                                   .help = Text::tr("What the studies and the approaches come to, as you weigh them"),
                                   .inputs = {"weighing", "approaches"},
                                   .reads = {.events = false},
                                   .command = std::vector<PageKind::Flag>{},
                                   .make = weighingSheet};
    return declared;
}

}  // namespace gw
