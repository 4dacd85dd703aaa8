#include "exhibit/exhibit.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>

namespace gw {
namespace {

QString labelled(const QString& note, bool simulated) {
    return simulated ? (Text::tr("Simulated data.") + u' ' + note).trimmed() : note;
}

void editReference(Plot& plot, const ExhibitEdits& edits, bool first) {
    if (edits.reference && first && std::ranges::none_of(plot.guides, &Guide::reference))
        plot.guides.push_back({.reference = true});
    for (Guide& guide : plot.guides)
        if (guide.reference && edits.reference)
            guide = {.name = Text::tr("Reference %1").arg(exactNumber(*edits.reference)),
                     .at = *edits.reference,
                     .onX = guide.onX,
                     .reference = true};
    std::erase_if(plot.guides, [&](const Guide& guide) { return guide.reference && edits.hideReference; });
}

Cell placeOn(const Axis& axis, double value) {
    return axis.categories.isEmpty() ? Cell(value) : cellOf(axis.categories.value(qRound(value)).simplified());
}

}  // namespace

Cell Column::shown(const Cell& cell) const {
    const auto* id = std::get_if<QString>(&cell);
    const auto found = id == nullptr ? names.end() : std::ranges::find(names, *id, &Choice::id);
    return found == names.end() ? cell : found->label;
}

bool Table::isNumeric(std::size_t column) const {
    return std::ranges::any_of(rows, [&](const Row& row) { return std::holds_alternative<double>(row.cells[column]); });
}

const Table* Sheet::findTable(const QString& id) const {
    const auto found = std::ranges::find(tables, id, &Table::id);
    return found == tables.end() ? nullptr : &*found;
}

const Table& Sheet::table(const QString& id) const {
    if (const Table* found = findTable(id))
        return *found;
    throw Unavailable(notices.join(u' '));
}

void Sheet::append(Sheet other) {
    for (Figure& figure : other.figures)
        for (Plot& plot : figure.plots)
            for (Series& series : plot.series)
                for (Point& point : series.points)
                    point.row = -1;
    std::ranges::move(other.figures, std::back_inserter(figures));
    std::ranges::move(other.tables, std::back_inserter(tables));
    notices += other.notices;
}

std::size_t Sheet::linkedIndex() const {
    const Table* found = findTable(linkedTable);
    return found == nullptr ? 0 : static_cast<std::size_t>(found - tables.data());
}

Figure edited(Figure figure, const ExhibitEdits& edits) {
    figure.title = edits.title.isEmpty() ? figure.title : edits.title;
    figure.note = edits.caption.isEmpty() ? figure.note : edits.caption;
    const bool hasReference = std::ranges::any_of(
        figure.plots, [](const Plot& p) { return std::ranges::any_of(p.guides, &Guide::reference); });
    for (Plot& plot : figure.plots) {
        const bool first = &plot == figure.plots.data();
        if (edits.xRange)
            plot.x.range = edits.xRange;
        if (edits.yRange && first)
            plot.y.range = edits.yRange;
        editReference(plot, edits, first && !hasReference);
    }
    return figure;
}

Exhibit edited(const Exhibit& exhibit, const ExhibitEdits& edits) {
    if (const auto* figure = std::get_if<Figure>(&exhibit))
        return edited(*figure, edits);
    Table table = std::get<Table>(exhibit);
    table.title = edits.title.isEmpty() ? table.title : edits.title;
    table.note = edits.caption.isEmpty() ? table.note : edits.caption;
    return table;
}

QString noteOf(const Figure& figure) {
    return labelled(figure.note, figure.simulated);
}

QString noteOf(const Table& table) {
    return labelled(table.note, table.simulated);
}

Table numbersBehind(const Figure& figure) {
    Table table{.id = figure.id,
                .title = figure.title,
                .note = figure.note,
                .columns = {{"series", Text::tr("Series")},
                            {"x", figure.plots.back().x.label.isEmpty() ? "x" : figure.plots.back().x.label, 4},
                            {"y", Text::tr("Value"), 4},
                            {"low", Text::tr("Low"), 4},
                            {"high", Text::tr("High"), 4},
                            {"label", Text::tr("Label")}},
                .simulated = figure.simulated};
    for (const Plot& plot : figure.plots)
        for (const Series& series : plot.series)
            for (const Point& point : series.points)
                table.add({cellOf(series.name.isEmpty() ? plot.y.label : series.name), placeOn(plot.x, point.x),
                           placeOn(plot.y, point.y), point.range ? Cell(point.range->low) : Cell(),
                           point.range ? Cell(point.range->high) : Cell(), cellOf(point.tip.simplified())});
    return table;
}

Table forReading(Table table) {
    for (Row& row : table.rows)
        for (std::size_t c = 0; c < row.cells.size(); ++c)
            row.cells[c] = table.columns[c].shown(row.cells[c]);
    return table;
}

QString titleOf(const Exhibit& exhibit) {
    return std::visit([](const auto& content) { return content.title; }, exhibit);
}

QString kindOf(const Exhibit& exhibit) {
    return std::holds_alternative<Figure>(exhibit) ? Text::tr("Figure") : Text::tr("Table");
}

}  // namespace gw
