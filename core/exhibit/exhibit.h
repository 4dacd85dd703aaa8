#pragma once

#include "base/cell.h"
#include "settings/setting.h"
#include "stats/inference.h"
#include "table/limits.h"

#include <span>

/// Figures and tables as plain data. They hold what to show; how it looks is the renderer's business.
namespace gw {

struct Point {
    double x = 0;
    double y = 0;
    std::optional<stats::Interval> range;  ///< a range of y: a band, an interval or a floating bar
    QString tip;
    int event = -1;       ///< the serial of the event that the point stands for; −1 for none
    int row = -1;         ///< the point's row in the sheet's linked table; −1 for none
    QString label;        ///< written beside the point
    bool ringed = false;  ///< singled out, under the plot's `ringName`
};

enum class Mark : std::uint8_t {
    Line,  ///< through the points in order, with a band if they have ranges
    Dashed,
    Steps,    ///< a line with a marker at each point
    Points,   ///< markers, with intervals if they have ranges
    Dots,     ///< small markers, for hundreds or thousands of points
    Spans,    ///< a floating bar over each range
    Bars,     ///< from zero, with intervals if they have ranges; evenly spaced, and the only series of its plot
    Crosses,  ///< small markers for what is left out
    Band,     ///< a pale area over the points' ranges, with no line

};

struct Series {
    QString name;  ///< in the legend, unless empty
    Mark mark = Mark::Line;
    int tone = 0;  ///< which of the style's colours and markers; −1 is grey
    bool hollow = false;
    std::vector<Point> points;
    bool hidden = false;  ///< by the user; it has no points, and only the legend on screen still names it
};

/// A line across a plot at one value, or a band between two.
struct Guide {
    QString name;
    double at = 0;
    std::optional<double> until;
    bool onX = false;
    bool reference = false;  ///< whether this is the reference line, which the user may move
};

struct Axis {
    QString label;
    QStringList categories;  ///< labels for the positions 0, 1, 2 …
    std::optional<stats::Interval> range;
    bool whole = false;  ///< ticks only at whole numbers
};

/// The user's own words, at a place in a plot.
struct Annotation {
    QString text;
    double x = 0;
    double y = 0;
    int plot = 0;  ///< which of the figure's plots
};

struct Plot {
    Axis x;
    Axis y;
    std::vector<Series> series;
    std::vector<Guide> guides;
    bool pinsStrays = false;  ///< points beyond the axes' ranges are marked at the edge
    bool sideways = false;    ///< x runs down the page and y across it
    double height = 1;        ///< relative to the figure's other plots
    QString title;            ///< above a plot that is one of a grid
    QString ringName;         ///< what the legend calls the ringed points
    std::vector<Annotation> annotations;
};

struct Figure {
    QString id;
    QString title;
    QString note;
    std::vector<Plot> plots;  ///< stacked over the last one's x axis, unless `across` makes them a grid
    bool simulated = false;
    double aspect = 0.55;  ///< height ÷ width, unless the user sets a size
    int across = 0;        ///< if not 0, the plots fill a grid with this many in a row, and share both axes
    bool hideLegend = false;
};

struct Column {
    QString key;
    QString heading;
    int decimals = 3;
    QString help;
    /// Labels that a reader sees in place of the ids in this column's cells. CSV and JSON keep the ids.
    std::vector<Choice> names;

    [[nodiscard]] Cell shown(const Cell& cell) const;
};

/// Another page, and the choices of that page that show what a row is about.
struct PageLink {
    QString page;
    Assignments view;
};

struct Row {
    std::vector<Cell> cells;
    std::optional<int> decimals;  ///< in place of the columns' own, except for counts
    bool emphasis = false;
    std::vector<int> events;  ///< the serials of the events that choosing the row selects
    Assignments adopts;       ///< the settings that the user can adopt from the row
    QString key;              ///< the row's JSON key, where the rows are different quantities
    PageLink opens;
};

struct Table {
    /// A table of facts with this id has its keys at the top of a command's JSON.
    static constexpr const char* summaryId = "key_figures";

    QString id;
    QString title;
    QString note;
    std::vector<Column> columns;
    std::vector<Row> rows;
    bool simulated = false;
    bool isPath = false;  ///< each row removes its events on top of those above it, back to a row with none

    void add(std::vector<Cell> cells) { rows.push_back({.cells = std::move(cells)}); }
    [[nodiscard]] int decimalsAt(std::size_t row, std::size_t column) const {
        return columns[column].decimals == 0 ? 0 : rows[row].decimals.value_or(columns[column].decimals);
    }
    [[nodiscard]] QString textAt(std::size_t row, std::size_t column) const {
        return displayText(columns[column].shown(rows[row].cells[column]), decimalsAt(row, column));
    }

    /// Whether the column holds numbers, and so is aligned right.
    [[nodiscard]] bool isNumeric(std::size_t column) const;
    /// The events that choosing a row selects, the row's own first. On a path they are all that have gone by then.
    [[nodiscard]] std::vector<int> eventsAt(std::size_t row) const;
};

using Exhibit = std::variant<Figure, Table>;

/// The answer to one question: its figures, the tables behind them, and what the reader should know.
struct Sheet {
    std::vector<Figure> figures;
    std::vector<Table> tables;
    QString linkedTable;  ///< the id of the table that `Point::row` indexes; empty for the first
    QStringList notices;
    QString answer;             ///< a sentence, made from the numbers, that answers the page's question
    bool isPair = false;        ///< whether the figures are meant to be seen side by side
    std::vector<Table> inputs;  ///< the input tables that it read, which can be exported and pinned like its own

    /// Returns the table with this id, or null.
    [[nodiscard]] const Table* findTable(const QString& id) const;
    /// Returns the table with this id. Throws Unavailable, with the sheet's notices, if there is none.
    [[nodiscard]] const Table& table(const QString& id) const;
    [[nodiscard]] std::size_t linkedIndex() const;
    /// Adds another sheet's exhibits and notices after its own. Their points no longer stand for rows.
    void append(Sheet other);
};

/// What the points, ranges and guides of some plots span along one axis.
[[nodiscard]] stats::Interval extentOf(std::span<const Plot> plots, bool alongX);
/// Gives the first plots of these figures one range along an axis, so that they can be compared by eye.
void shareAxis(std::span<Figure> figures, bool alongX);

[[nodiscard]] Table withoutColumns(Table table, const QStringList& keys);
[[nodiscard]] QString titleOf(const Exhibit& exhibit);

/// "Figure" or "Table".
[[nodiscard]] QString kindOf(const Exhibit& exhibit);

/// The note as it must appear anywhere: simulated data are always said to be so.
[[nodiscard]] QString noteOf(const Figure& figure);
[[nodiscard]] QString noteOf(const Table& table);

/// Lists every point of a figure as a table.
[[nodiscard]] Table numbersBehind(const Figure& figure);

/// How every exported figure looks.
struct HouseStyle {
    QString font;  ///< empty for the system's
    double points = 9;
    QStringList colours{"#0b4f8a", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#222222", "#8c7a00"};
    bool greyscale = false;
    double widthMm = 160;

    friend bool operator==(const HouseStyle&, const HouseStyle&) = default;
};

[[nodiscard]] inline Cell countCell(std::size_t count) {
    return static_cast<double>(count);
}

/// Replaces the ids in a table's cells with the labels in `Column::names`.
[[nodiscard]] Table forReading(Table table);

}  // namespace gw
