#include "exhibit/edits.h"

#include "base/text.h"

#include <algorithm>

namespace gw {
namespace {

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

/// A hidden guide becomes an empty series, so that the legend on screen can still offer it.
void editLegend(Plot& plot, const ExhibitEdits& edits) {
    const auto isHidden = [&](const QString& name) { return !name.isEmpty() && edits.hidden.contains(name); };
    const auto rename = [&](QString& name) {
        if (const auto own = std::ranges::find(edits.legendNames, name, &Choice::id); own != edits.legendNames.end())
            name = own->label;
    };
    for (const Guide& guide : plot.guides)
        if (isHidden(guide.name))
            plot.series.push_back({.name = guide.name, .mark = guide.until ? Mark::Band : Mark::Dashed, .tone = -1});
    std::erase_if(plot.guides, [&](const Guide& guide) { return isHidden(guide.name); });
    for (Series& series : plot.series) {
        series.hidden = isHidden(series.name);
        if (series.hidden)
            series.points.clear();
        for (Point& point : series.points)
            point.ringed = point.ringed && !isHidden(plot.ringName);
        rename(series.name);
    }
    if (isHidden(plot.ringName))
        plot.series.push_back(
            {.name = plot.ringName, .mark = Mark::Points, .tone = -1, .hollow = true, .hidden = true});
    for (Guide& guide : plot.guides)
        rename(guide.name);
    rename(plot.ringName);
}

bool cutsOff(const Plot& plot) {
    const auto isOutside = [](const Axis& axis, double value) {
        return axis.range && (value < axis.range->low || value > axis.range->high);
    };
    return std::ranges::any_of(plot.series, [&](const Series& series) {
        return std::ranges::any_of(series.points, [&](const Point& point) {
            return isOutside(plot.x, point.x) || isOutside(plot.y, point.y) ||
                   (point.range && (isOutside(plot.y, point.range->low) || isOutside(plot.y, point.range->high)));
        });
    });
}

void editAxes(Plot& plot, const ExhibitEdits& edits, bool hasY) {
    plot.x.label = edits.xLabel.isEmpty() ? plot.x.label : edits.xLabel;
    plot.y.label = edits.yLabel.isEmpty() || !hasY ? plot.y.label : edits.yLabel;
    if (edits.xRange)
        plot.x.range = edits.xRange;
    if (edits.yRange && hasY)
        plot.y.range = edits.yRange;
    plot.pinsStrays = plot.pinsStrays || edits.xRange || edits.yRange;
}

std::optional<double> referenceIn(const Figure& figure) {
    for (const Plot& plot : figure.plots)
        for (const Guide& guide : plot.guides)
            if (guide.reference)
                return guide.at;
    return std::nullopt;
}

/// What a reader could not otherwise tell about the edits. `figure` already has them.
QStringList disclosures(const Figure& figure, const ExhibitEdits& edits, std::optional<double> ownReference) {
    QStringList hidden;
    for (const Plot& plot : figure.plots)
        for (const Series& series : plot.series)
            if (series.hidden && !hidden.contains(series.name))
                hidden.append(series.name);
    QStringList sentences;
    if (!hidden.isEmpty())
        sentences.append(Text::tr("Not drawn: %1.").arg(hidden.join("; ")));
    if ((edits.xRange || edits.yRange) && std::ranges::any_of(figure.plots, cutsOff))
        sentences.append(Text::tr("Arrowheads at the edge point to values that lie beyond the axes."));
    if (const std::optional<double> drawn = referenceIn(figure); drawn && ownReference && *drawn != *ownReference)
        sentences.append(Text::tr("The reference line was moved from %1 to %2 by hand. Everything else that is said or "
                                  "marked about the reference is about %1.")
                             .arg(exactNumber(*ownReference), exactNumber(*drawn)));
    return sentences;
}

}  // namespace

void ExhibitEdits::toggle(const QString& name) {
    if (hidden.removeAll(name) == 0)
        hidden.append(name);
}

QString ExhibitEdits::ownName(const QString& shown) const {
    const auto found = std::ranges::find(legendNames, shown, &Choice::label);
    return found == legendNames.end() ? shown : found->id;
}

Figure edited(Figure figure, const ExhibitEdits& edits) {
    const std::optional<double> ownReference = referenceIn(figure);
    for (Plot& plot : figure.plots) {
        const bool first = &plot == figure.plots.data();
        const bool hasY = first || figure.across > 0;
        editAxes(plot, edits, hasY);
        editReference(plot, edits, hasY && !ownReference);
        for (const Guide& line : edits.lines)
            if (hasY || line.onX)
                plot.guides.push_back(line);
        for (const Annotation& note : edits.annotations)
            if (note.plot == &plot - figure.plots.data())
                plot.annotations.push_back(note);
        editLegend(plot, edits);
    }
    figure.title = edits.title.isEmpty() ? figure.title : edits.title;
    figure.note = edits.caption.isEmpty() ? figure.note : edits.caption;
    for (const QString& sentence : disclosures(figure, edits, ownReference))
        figure.note = (figure.note + u' ' + sentence).trimmed();
    figure.hideLegend = figure.hideLegend || edits.hideLegend;
    return figure;
}

Table edited(Table table, const ExhibitEdits& edits) {
    table.title = edits.title.isEmpty() ? table.title : edits.title;
    table.note = edits.caption.isEmpty() ? table.note : edits.caption;
    const bool leavesSome =
        std::ranges::any_of(table.columns, [&](const Column& column) { return !edits.hidden.contains(column.key); });
    return leavesSome ? withoutColumns(std::move(table), edits.hidden) : table;
}

Exhibit edited(const Exhibit& exhibit, const ExhibitEdits& edits) {
    return std::visit([&](const auto& content) { return Exhibit(edited(content, edits)); }, exhibit);
}

QStringList legendOf(const Figure& figure) {
    QStringList names;
    for (const Plot& plot : figure.plots) {
        std::ranges::transform(plot.series, std::back_inserter(names), &Series::name);
        names.append(plot.ringName);
        std::ranges::transform(plot.guides, std::back_inserter(names), &Guide::name);
    }
    names.removeAll(QString());
    names.removeDuplicates();
    return names;
}

}  // namespace gw
