#include "exhibit/exhibit.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

QString labelled(const QString& note, bool simulated) {
    return simulated ? (Text::tr("Simulated data.") + u' ' + note).trimmed() : note;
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

std::vector<int> Table::eventsAt(std::size_t row) const {
    std::vector<int> events = rows.at(row).events;
    while (isPath && row > 0 && !rows[row].events.empty())
        std::ranges::copy(rows[--row].events, std::back_inserter(events));
    return events;
}

stats::Interval extentOf(std::span<const Plot> plots, bool alongX) {
    stats::Interval extent{.low = HUGE_VAL, .high = -HUGE_VAL};
    const auto cover = [&](double value) { extent = {std::fmin(extent.low, value), std::fmax(extent.high, value)}; };
    for (const Plot& plot : plots) {
        for (const Series& series : plot.series) {
            for (const Point& point : series.points) {
                cover(alongX ? point.x : point.y);
                if (!alongX && point.range) {
                    cover(point.range->low);
                    cover(point.range->high);
                }
            }
        }
        for (const Guide& guide : plot.guides)
            if (guide.onX == alongX)
                cover(guide.at);
    }
    return extent.low <= extent.high ? extent : stats::Interval{.low = 0, .high = 1};
}

void shareAxis(std::span<Figure> figures, bool alongX) {
    std::vector<Plot> plots;
    for (const Figure& figure : figures)
        plots.push_back(figure.plots.front());
    const auto [low, high] = extentOf(plots, alongX);
    const double margin = 0.04 * (high - low);
    for (Figure& figure : figures)
        if (margin > 0)
            (alongX ? figure.plots.front().x : figure.plots.front().y).range = {low - margin, high + margin};
}

Table withoutColumns(Table table, const QStringList& keys) {
    for (auto column = std::ssize(table.columns) - 1; column >= 0; --column) {
        if (!keys.contains(table.columns[column].key))
            continue;
        table.columns.erase(table.columns.begin() + column);
        for (Row& row : table.rows)
            row.cells.erase(row.cells.begin() + column);
    }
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
