#include "pages/challenge/groups.h"

#include "dropoff/studies/groups.h"
#include "pages/catalogue.h"
#include "pages/estimate/grid.h"
#include "pages/parts/basis.h"
#include "pages/parts/equality_table.h"
#include "pages/parts/forest.h"
#include "pages/parts/results_tables.h"

#include <algorithm>
#include <set>

namespace gw {

namespace key {

const Key<QString> groupBy("group_by", [] {
    return Declaration<QString>{.label = Text::tr("By"),
                                .help = Text::tr("What to split the sample by: size, yield, volatility, year, date, or "
                                                 "any column, such as a sector from a table of firms."),
                                .fallback = "size"};
});

const Key<std::size_t> groups("groups", [] {
    return wholeNumber(
        Text::tr("Parts"),
        Text::tr("Numbers and dates are ranked into this many equal parts, unless you type where to cut."), 2, 2, 20);
});

const Key<QString> groupAt("group_at", [] {
    return Declaration<QString>{.label = Text::tr("At"),
                                .help = Text::tr("Values to cut at, such as 500m, 2bn or 2013-01-01. For a column of "
                                                 "words, the groups to compare, such as Banks, Mining."),
                                .placeholder = Text::tr("cuts, or names")};
});

const Key<QString> groupThenBy("group_then_by", [] {
    return Declaration<QString>{.label = Text::tr("And by"),
                                .help = Text::tr("A second split, crossed with the first.")};
});

const Key<QString> groupThenAt("group_then_at", [] {
    return Declaration<QString>{.label = Text::tr("At"),
                                .help = Text::tr("The same for the second split."),
                                .placeholder = Text::tr("cuts, or names"),
                                .idle = [](const Scenario& scenario) {
                                    return scenario[groupThenBy].isEmpty() ? Text::tr("There is no second split.")
                                                                           : QString();
                                }};
});

}  // namespace key

std::vector<Split> splitsOf(const Scenario& scenario) {
    std::vector<Split> splits{{scenario[key::groupBy], scenario[key::groups], scenario[key::groupAt]}};
    if (!scenario[key::groupThenBy].isEmpty())
        splits.push_back({scenario[key::groupThenBy], scenario[key::groups], scenario[key::groupThenAt]});
    return splits;
}

Assignments viewOf(const Split& split) {
    return {key::groupBy.is(split.by), key::groups.is(split.parts), key::groupAt.is(split.at), key::groupThenBy.is({})};
}

QString likeliestSplit(const EventSet& events, const QStringList& columns) {
    return std::ranges::min(columns, {}, [&](const QString& column) {
        const Field& field = *std::ranges::find(events.fields(), column, &Field::key);
        std::set<Cell> kinds;
        for (const Event& event : events.events())
            kinds.insert(field.get(event));
        kinds.erase(Cell());
        return std::tuple(kinds.size() < 2, field.type != ValueType::Text || kinds.size() > mostGroups, kinds.size());
    });
}

namespace {

Table groupsTable(const Groups& found, const QString& thetaLabel) {
    Table table{.id = "groups",
                .title = Text::tr("Estimates by %1").arg(found.name),
                .columns = withFirmColumns(withThetaColumns(
                    {{"label", Text::tr("Group")}, {"n", Text::tr("N"), 0}, {"cash", Text::tr("Cash")}}, thetaLabel))};
    table.columns.insert(
        table.columns.end(),
        {{"cash_se", Text::tr("SE of cash")}, {"package", Text::tr("Package")}, {"package_se", Text::tr("Its SE")}});
    const bool remarks =
        std::ranges::any_of(found.fits, [](const GroupFit& one) { return !one.estimate.rowMessages().isEmpty(); });
    if (remarks)
        table.columns.push_back({"remark", Text::tr("Remark")});
    for (const auto& [group, fit] : found.fits) {
        Row& row = table.rows.emplace_back(
            Row{withThetaCells({group.label, countCell(fit.events), valueOf(fit.cash)}, fit.theta)});
        row.cells.insert(row.cells.end(), {firmsOf(fit.firms), effectiveOf(fit.firms), errorOf(fit.cash),
                                           valueOf(fit.package), errorOf(fit.package)});
        if (remarks)
            row.cells.push_back(cellOf(fit.rowMessages().join(u' ')));
        std::ranges::transform(group.events, std::back_inserter(row.events), &Event::serial);
    }
    return table;
}

QString groupsAnswer(const Groups& found) {
    std::vector<const GroupFit*> fitted;
    for (const GroupFit& fit : found.fits)
        if (fit.estimate.theta)
            fitted.push_back(&fit);
    if (fitted.size() < 2)
        return found.equalTheta.text();
    const auto theta = [](const GroupFit* fit) { return fit->estimate.requireTheta().value; };
    const auto [low, high] = std::ranges::minmax(fitted, {}, theta);
    return Text::tr("By %1, theta runs from %2 (%3) to %4 (%5).")
               .arg(found.name, formatNumber(theta(low)), low->group.label, formatNumber(theta(high)),
                    high->group.label) +
           u' ' + found.equalTheta.text();
}

Sheet groupsSheet(const SheetRequest& request) {
    const Sample sample = request.sample();
    const Groups found = fitGroups(sample, request.scenario(), splitsOf(request.scenario()), request.progress);
    const Estimate whole = headline(sample, request.scenario(), request.progress);
    std::vector<ForestLine> lines;
    std::vector<Basis> bases;
    for (const auto& [group, fit] : found.fits) {
        lines.push_back({Text::tr("%1 (N %2)").arg(group.label, formatCount(fit.events)), fit.theta,
                         static_cast<int>(lines.size()), group.isBlank});
        if (fit.theta)
            bases.push_back({group.label, fit.method.confidence, fit.errorType, fit.firms, fit.narrowness});
    }
    std::vector<Guide> guides;
    if (whole.theta)
        guides.push_back(
            {.name = Text::tr("Whole sample %1").arg(formatNumber(whole.theta->value)), .at = whole.theta->value});
    Table table = groupsTable(found, request.thetaLabel());
    table.note = Text::tr("N = %1. Each group is a separate fit: %2.")
                     .arg(formatCount(whole.events), whole.method.description()) +
                 u' ' + basisNote(bases) + u' ' + found.equalTheta.text();
    if (found.equalTheta.result && found.equalTheta.compared < found.fits.size())
        table.note += u' ' + Text::tr("The test compares %1 of the %2 groups.")
                                 .arg(formatCount(found.equalTheta.compared), formatCount(found.fits.size()));
    Sheet sheet{.figures = {{.id = "groups",
                             .title = Text::tr("Theta by %1").arg(found.name),
                             .note = table.note,
                             .plots = {forestPlot(lines, request.thetaLabel(), whole.method.estimator->tone, guides)},
                             .aspect = forestAspect(lines.size())}},
                .tables = {table},
                .answer = groupsAnswer(found)};
    const EqualityTest equalCash = found.test(Term::Role::Cash, request.progress);
    if (equalCash.result)
        sheet.answer += u' ' + equalCash.text();
    sheet.tables.push_back(
        equalityTable("equal_theta", Text::tr("Test of equal thetas"), found.equalTheta, whole.method));
    sheet.tables.push_back(equalityTable("equal_cash", Text::tr("Test of equal cash"), equalCash, whole.method));
    return sheet;
}

}  // namespace

const PageKind& page::groups() {
    static const PageKind declared{
        .id = "groups",
        .title = Text::tr("Groups"),
        .question = Text::tr("Does theta differ between kinds of firm?"),
        .help = Text::tr("Whether theta differs between kinds of firm or event"),
        .otherNames = Text::tr("subsamples; sector; size; industry; big, large and small firms"),
        .view = PageKind::View::Groups,
        .tables = PageKind::Tables::ShortBelow,
        .controls = {key::groupBy, key::groups, key::groupAt, key::groupThenBy, key::groupThenAt},
        .shortcuts = {{Text::tr("In every model"),
                       Text::tr("Shows these groups, and the whole sample, in a grid of all four models."),
                       {"grid", {key::gridBy.is("groups")}}}},
        .command = std::vector<PageKind::Flag>{{"--by", key::groupBy},
                                               {"--groups", key::groups},
                                               {"--at", key::groupAt},
                                               {"--then-by", key::groupThenBy},
                                               {"--then-at", key::groupThenAt}},
        .make = groupsSheet};
    return declared;
}

}  // namespace gw
