#pragma once

#include "exhibit/exhibit.h"

#include <map>

namespace gw {

/// What the user may change about an exhibit without changing its numbers. An empty or absent member changes nothing.
struct ExhibitEdits {
    QString title;
    QString caption;
    std::optional<stats::Interval> xRange;
    std::optional<stats::Interval> yRange;  ///< of the first plot, or of every plot of a grid
    std::optional<double> reference;
    bool hideReference = false;
    std::optional<double> widthMm;
    std::optional<double> heightMm;
    QString xLabel;
    QString yLabel;                   ///< of the same plots as `yRange`
    std::vector<Choice> legendNames;  ///< each entry's own name, and the user's name for it
    QStringList hidden;               ///< a figure's legend entries by their own names, or a table's columns by key
    bool hideLegend = false;
    std::vector<Guide> lines;
    std::vector<Annotation> annotations;

    /// Hides a legend entry or a column, or shows it again.
    void toggle(const QString& name);
    /// The own name of the legend entry that is now called `shown`.
    [[nodiscard]] QString ownName(const QString& shown) const;
};

/// The note of the result says what was hidden, and what the ranges cut off.
[[nodiscard]] Figure edited(Figure figure, const ExhibitEdits& edits);
[[nodiscard]] Table edited(Table table, const ExhibitEdits& edits);
[[nodiscard]] Exhibit edited(const Exhibit& exhibit, const ExhibitEdits& edits);

/// The names in a figure's legend, each once.
[[nodiscard]] QStringList legendOf(const Figure& figure);

}  // namespace gw
