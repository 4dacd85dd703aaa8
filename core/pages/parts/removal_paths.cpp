#include "pages/parts/removal_paths.h"

#include "pages/parts/results_tables.h"
#include "pages/parts/theta_plots.h"

namespace gw {

QString removedNames(const StabilityStep& step) {
    QStringList names;
    for (const Event* event : step.removed)
        names.append(event->name());
    return names.join(", ");
}

QString removalsCaveat() {
    return Text::tr("The events were removed for their effect on theta. The intervals after a removal do not allow for "
                    "that, so they are too narrow to be read as confidence intervals.");
}

Cell removedCell(const StabilityStep& step) {
    return cellOf(removedNames(step) + (step.estimate.converged() ? QString() : u' ' + Text::tr("(not converged)")));
}

Row stepRow(std::vector<Cell> cells, const StabilityStep& step) {
    cells.insert(cells.end(), {removedCell(step), valueOf(step.estimate.cash)});
    Row row{.cells = withThetaCells(std::move(cells), step.estimate.theta)};
    row.cells.insert(row.cells.end(), {valueOf(step.estimate.package), countCell(step.estimate.events),
                                       firmsOf(step.estimate.firms), effectiveOf(step.estimate.firms)});
    for (const Event* event : step.removed)
        row.events.push_back(event->serial);
    return row;
}

std::vector<Column> stepColumns(std::vector<Column> columns, const QString& thetaLabel) {
    columns.insert(columns.end(),
                   {{"step", Text::tr("Step"), 0}, {"removed", Text::tr("Removed")}, {"cash", Text::tr("Cash")}});
    columns = withThetaColumns(std::move(columns), thetaLabel);
    columns.insert(columns.end(), {{"package", Text::tr("Package")}, {"n", Text::tr("N"), 0}});
    return withFirmColumns(std::move(columns));
}

Series pathOf(const Stability& study, std::optional<Quantity> Estimate::* quantity, Series series,
              std::size_t firstRow) {
    for (std::size_t i = 0; i < study.steps.size(); ++i) {
        const StabilityStep& step = study.steps[i];
        const QString name =
            i == 0 ? Text::tr("Nothing removed") : Text::tr("Step %1: %2").arg(QString::number(i), removedNames(step));
        series.points.push_back(pointFor(static_cast<double>(i), (step.estimate.*quantity).value_or(Quantity()), name,
                                         static_cast<int>(firstRow + i)));
        if (quantity == &Estimate::theta && step.removed.size() == 1 && i <= labelledSteps)
            series.points.back().label = removedNames(step);
    }
    return series;
}

}  // namespace gw
