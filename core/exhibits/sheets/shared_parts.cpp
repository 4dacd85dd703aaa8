#include "exhibits/sheets/sheets.h"

#include "exhibits/headline.h"
#include "stats/descriptive.h"

#include <QDeadlineTimer>

namespace gw {
namespace {

qint64 nowMs() {
    return QDeadlineTimer::current().deadline();
}

}  // namespace

Sample sampleFor(const SheetRequest& request) {
    return {request.project.events(), request.scenario(), request.progress};
}

int toneOf(const QString& estimator) {
    return static_cast<int>(QStringList{"mm-sas", "ols", "mm-r", "lad", "m", "s", "lts", "fgls"}.indexOf(estimator));
}

std::vector<Guide> thetaGuides(const SheetRequest& request) {
    const double reference = request.scenario().number("reference_theta");
    std::vector<Guide> guides{
        {.name = Text::tr("Reference %1").arg(exactNumber(reference)), .at = reference, .reference = true}};
    if (const std::optional<double> baseline = baselineTheta(request.project, request.progress))
        guides.push_back({.name = Text::tr("Baseline %1").arg(formatNumber(*baseline)), .at = *baseline});
    return guides;
}

Point pointFor(double x, const Quantity& quantity, const QString& name, int row) {
    QString tip = name + u'\n' + formatNumber(quantity.value);
    if (quantity.interval)
        tip += " [" + formatNumber(quantity.interval->low) + ", " + formatNumber(quantity.interval->high) + u']';
    return {.x = x, .y = quantity.value, .range = quantity.interval, .tip = tip, .row = row};
}

Plot histogramPlot(std::span<const double> values, const QString& label) {
    const stats::Histogram bins = stats::histogram(values, 45);
    Series bars{.mark = Mark::Bars};
    for (std::size_t i = 0; i < bins.counts.size(); ++i) {
        const double low = bins.start + (static_cast<double>(i) * bins.width);
        bars.points.push_back(
            {.x = low + (bins.width / 2),
             .y = static_cast<double>(bins.counts[i]),
             .tip = Text::tr("%1 to %2: %3")
                        .arg(formatNumber(low), formatNumber(low + bins.width), formatCount(bins.counts[i]))});
    }
    return {.x = {.label = label}, .y = {.label = Text::tr("Draws"), .whole = true}, .series = {std::move(bars)}};
}

Series equalPackageLine(double package, double credit, stats::Interval thetas) {
    Series line{.name = Text::tr("Package = %1").arg(formatNumber(package)), .mark = Mark::Dashed, .tone = 1};
    for (const double theta : {thetas.low, thetas.high})
        line.points.push_back({.x = package - (credit * theta), .y = theta});
    return line;
}

std::vector<Column> withThetaColumns(std::vector<Column> columns) {
    columns.insert(columns.end(),
                   {{"theta", Text::tr("Theta"), 3, Text::tr("The market value of a dollar of credit.")},
                    {"theta_se", Text::tr("SE"), 3, Text::tr("Theta's standard error.")},
                    {"low", Text::tr("Low"), 3, Text::tr("The lower end of theta's confidence interval.")},
                    {"high", Text::tr("High"), 3, Text::tr("The upper end of theta's confidence interval.")}});
    return columns;
}

std::vector<Cell> withThetaCells(std::vector<Cell> cells, const std::optional<Quantity>& theta) {
    cells.insert(cells.end(), {valueOf(theta), errorOf(theta), lowOf(theta), highOf(theta)});
    return cells;
}

std::vector<Column> withFirmColumns(std::vector<Column> columns) {
    columns.insert(columns.end(), {{"firms", Text::tr("Firms"), 0, Text::tr("Firms in the sample.")},
                                   {"effective_firms", Text::tr("Effective"), 1,
                                    Text::tr("How many equally informative firms would tell as much about theta. Under "
                                             "20, clustered errors are too small.")}});
    return columns;
}

Table factsTable(const QString& id, const QString& title, const QString& note, const std::vector<Fact>& facts) {
    Table table{.id = id,
                .title = title,
                .note = note,
                .columns = {{"quantity", Text::tr("Quantity")}, {"value", Text::tr("Value")}}};
    for (const Fact& fact : facts)
        table.rows.push_back({.cells = {fact.label, fact.value}, .decimals = fact.decimals, .key = fact.key});
    return table;
}

QString fullNote(const Estimate& estimate) {
    return (QStringList{estimate.note()} + estimate.messages()).join(u' ');
}

Drafts::Drafts(const SheetRequest& request) : request_(&request), due_(nowMs() + 120) {}

void Drafts::offer(const std::function<Sheet()>& make) {
    if (!request_->draft || nowMs() < due_)
        return;
    request_->draft(make());
    due_ = nowMs() + 250;
}

}  // namespace gw
