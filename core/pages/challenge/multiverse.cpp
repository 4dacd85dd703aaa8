#include "pages/challenge/multiverse.h"

#include "base/error.h"
#include "dropoff/studies/multiverse.h"
#include "pages/catalogue.h"
#include "pages/parts/basis.h"
#include "pages/parts/drafts.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/theta_plots.h"
#include "stats/descriptive.h"

#include <algorithm>

namespace gw {

namespace key {

const Key<QStringList> vary("vary", [] {
    return Declaration<QStringList>{
        .label = Text::tr("Choices"),
        .help = Text::tr("A setting and the values that the multiverse tries, such as \"model=2,4\". With none it "
                         "uses its own grid."),
        .validate = [](const QString& text) { (void)Variation::parse(text); }};
});

}  // namespace key

namespace {

QString pickText(const Multiverse& found, const Specification& one, std::size_t v) {
    QString value = found.variations[v].setting->shortName(found.variations[v].values[one.picks[v]]);
    const std::optional<Unapplied>& why = one.unapplied[v];
    if (!why)
        return value;
    return why->lacksData ? Text::tr("%1 (%2)").arg(value, why->mark()) : why->mark();
}

/// What the combinations share, and what their intervals rest on.
QString sharedNote(const Multiverse& found, const std::vector<const Specification*>& sorted) {
    const auto varies = [&](const Setting* setting) {
        return std::ranges::count(found.variations, setting, &Variation::setting) > 0;
    };
    const auto numbered = std::ranges::find_if(sorted, [](const Specification* one) { return one->method.hasModel(); });
    const Method& method = (numbered == sorted.end() ? sorted.front() : *numbered)->method;
    QStringList held = method.variants();
    std::vector<Basis> bases;
    for (const Specification* one : sorted) {
        held.removeIf(
            [variants = one->method.variants()](const QString& variant) { return !variants.contains(variant); });
        bases.push_back(
            {one->method.estimator->label, one->method.confidence, one->errorType, one->firms, one->narrowness});
    }
    if (!varies(key::estimator))
        held.prepend(method.estimator->label);
    if (!varies(key::model))
        held.prepend(varies(key::volatilityPower)
                         ? method.modelName()
                         : Text::tr("%1 (scaled by %2)").arg(method.modelName(), method.scaleName()));
    return (held.isEmpty() ? QString() : Text::tr("Held still: %1.").arg(held.join(", ")) + u' ') + basisNote(bases);
}

/// The name that all the combinations give to the coefficient that they report; "Theta" if they differ.
QString thetaLabelOf(const std::vector<const Specification*>& all) {
    const auto isLikeFirst = [&](const Specification* one) { return one->method.form == all.front()->method.form; };
    return std::ranges::all_of(all, isLikeFirst) ? all.front()->method.thetaLabel() : Text::tr("Theta");
}

Table specificationsTable(const Multiverse& found, const std::vector<const Specification*>& sorted) {
    Table table{.id = "specifications",
                .title = Text::tr("Combinations"),
                .columns = withThetaColumns(
                    {{"rank", Text::tr("Rank"), 0}, {"n", Text::tr("N"), 0}, {"cash", Text::tr("Cash")}},
                    thetaLabelOf(sorted))};
    for (const Variation& variation : found.variations)
        table.columns.push_back({variation.setting->key, variation.setting->label});
    table.columns.push_back({"errors", Text::tr("Errors")});
    table.columns = withFirmColumns(table.columns);
    for (const Specification* one : sorted) {
        Row row{.cells = withThetaCells({countCell(table.rows.size() + 1), countCell(one->events), valueOf(one->cash)},
                                        one->theta),
                .adopts = found.assignments(*one)};
        for (std::size_t v = 0; v < found.variations.size(); ++v)
            row.cells.emplace_back(pickText(found, *one, v));
        const QString errors = errorsCellText(one->errorType, one->narrowness);
        row.cells.emplace_back(one->converged ? errors : Text::tr("not converged"));
        row.cells.insert(row.cells.end(), {firmsOf(one->firms), effectiveOf(one->firms)});
        table.rows.push_back(std::move(row));
    }
    return table;
}

Figure curveFigure(const Multiverse& found, const std::vector<const Specification*>& sorted, const Table& table,
                   std::vector<Guide> guides) {
    Plot curve{.y = {.label = thetaLabelOf(sorted)}, .series = {{.mark = Mark::Dots}}, .guides = std::move(guides)};
    Plot grid{.x = {.label = Text::tr("Combinations, in order of theta"), .whole = true}};
    std::vector<qsizetype> firstLevels;
    for (const Variation& variation : found.variations) {
        firstLevels.push_back(grid.y.categories.size());
        grid.series.push_back({.mark = Mark::Dots, .tone = grid.series.size() % 2 == 0 ? 0 : 5});
        for (const Value& value : variation.values)
            grid.y.categories.append(variation.setting->label + ": " + variation.setting->shortName(value));
    }
    grid.height = std::max(0.4, static_cast<double>(grid.y.categories.size()) / 13);
    for (std::size_t rank = 0; rank < sorted.size(); ++rank) {
        QStringList choices;
        for (std::size_t v = 0; v < found.variations.size(); ++v) {
            const qsizetype level = firstLevels[v] + static_cast<qsizetype>(sorted[rank]->picks[v]);
            choices.append(found.variations[v].setting->label + ": " + pickText(found, *sorted[rank], v));
            if (!sorted[rank]->unapplied[v])
                grid.series[v].points.push_back({.x = static_cast<double>(rank + 1),
                                                 .y = static_cast<double>(level),
                                                 .row = static_cast<int>(rank)});
        }
        curve.series[0].points.push_back(pointFor(static_cast<double>(rank + 1),
                                                  sorted[rank]->theta.value_or(Quantity()), choices.join(u'\n'),
                                                  static_cast<int>(rank)));
        for (Series& dots : grid.series)
            if (!dots.points.empty() && dots.points.back().row == static_cast<int>(rank))
                dots.points.back().tip = curve.series[0].points.back().tip;
    }
    return {.id = "multiverse",
            .title = Text::tr("Theta under every combination"),
            .note = table.note,
            .plots = {std::move(curve), std::move(grid)},
            .aspect = 0.85};
}

Sheet multiverseView(const Multiverse& found, const Scenario& scenario, const std::vector<Guide>& guides) {
    std::vector<const Specification*> sorted;
    Sheet sheet{.linkedTable = "specifications", .notices = found.notices};
    const std::vector<const Specification*> all = found.specifications();
    for (const Specification* one : all) {
        if (one->theta)
            sorted.push_back(one);
        else if (one->done)
            sheet.notices.append(one->problem);
        if (!one->converged)
            sheet.notices.append(Text::tr("Some fits did not converge; the table says which."));
    }
    sheet.notices.removeDuplicates();
    if (sorted.empty())
        return sheet;
    std::ranges::stable_sort(sorted, {}, [](const Specification* one) { return numberOf(valueOf(one->theta)); });
    std::vector<double> thetas(sorted.size());
    std::ranges::transform(sorted, thetas.begin(),
                           [](const Specification* one) { return numberOf(valueOf(one->theta)); });
    const auto [fewest, most] = std::ranges::minmax(sorted, {}, &Specification::events);
    Table table = specificationsTable(found, sorted);
    table.note = Text::tr("%1 of %2 combinations: theta %3 to %4, median %5. N = %6 to %7.")
                     .arg(formatCount(sorted.size()), formatCount(all.size()), formatNumber(thetas.front()),
                          formatNumber(thetas.back()), formatNumber(stats::median(thetas)), formatCount(fewest->events),
                          formatCount(most->events)) +
                 u' ' + sharedNote(found, sorted);
    if (all.size() < found.grid.size())
        table.note += u' ' + Text::tr("Combinations that differ only in a setting that they do not use count once.");
    for (Row& row : table.rows)
        row.emphasis = scenario.with(row.adopts) == scenario;
    Table effects{.id = "choices",
                  .title = Text::tr("Which choices matter"),
                  .note = Text::tr("How far theta moves when one choice varies and the others are held still."),
                  .columns = {{"choice", Text::tr("Choice")},
                              {"mean_range", Text::tr("On average")},
                              {"largest_range", Text::tr("At most")}}};
    for (const ChoiceEffect& effect : found.effects())
        effects.add({effect.setting->label, effect.meanRange ? Cell(*effect.meanRange) : Cell(effect.why.mark()),
                     cellOf(effect.largestRange.value_or(missing))});
    const auto isGross = [](const Specification* one) { return !givesTheta(one->method.form); };
    if (std::ranges::any_of(sorted, isGross) && !std::ranges::all_of(sorted, isGross)) {
        sheet.notices.append(mixedFormsCaveat());
        for (QString* note : {&table.note, &effects.note})
            *note += u' ' + mixedFormsCaveat();
    }
    sheet.figures.push_back(curveFigure(found, sorted, table, guides));
    sheet.answer = Text::tr("Over %1 combinations, theta runs from %2 to %3, with a median of %4.")
                       .arg(formatCount(sorted.size()), formatNumber(thetas.front()), formatNumber(thetas.back()),
                            formatNumber(stats::median(thetas)));
    sheet.tables = {std::move(effects), std::move(table)};
    return sheet;
}

Sheet multiverseSheet(const SheetRequest& request) {
    const std::vector<Guide> guides = thetaGuides(request);
    Drafts drafts(request);
    const auto partial = [&](const Multiverse& soFar) {
        drafts.offer([&] { return multiverseView(soFar, request.scenario(), guides); });
    };
    Sheet sheet = multiverseView(multiverse(request.project.events(), request.scenario(), request.scenario()[key::vary],
                                            request.progress, partial),
                                 request.scenario(), guides);
    if (sheet.figures.empty())
        throw Unavailable(sheet.notices.join(u' '));
    return sheet;
}

}  // namespace

const PageKind& page::multiverse() {
    static const PageKind declared{.id = "multiverse",
                                   .title = Text::tr("Multiverse"),
                                   .question = Text::tr("Which choices matter?"),
                                   .help = Text::tr("Theta under every combination of the choices in dispute"),
                                   .tables = PageKind::Tables::Beside,
                                   .controls = {key::vary, key::referenceTheta},
                                   .make = multiverseSheet};
    return declared;
}

}  // namespace gw
