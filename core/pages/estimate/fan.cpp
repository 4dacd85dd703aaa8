#include "base/parallel.h"
#include "base/text.h"
#include "dropoff/studies/conventions.h"
#include "dropoff/studies/stability.h"
#include "pages/catalogue.h"
#include "pages/parts/removal_paths.h"
#include "pages/parts/spreads.h"
#include "pages/parts/theta_plots.h"
#include "table/citation.h"

#include <algorithm>
#include <array>

namespace gw {
namespace {

struct FanPath {
    Removal removal = Removal::Raise;
    Series look;
    Stability study;
    std::vector<double> thetas;

    [[nodiscard]] std::size_t removedBy(std::size_t step) const { return removal == Removal::Pairs ? 2 * step : step; }
    /// The first step at which theta is at the reference or has passed it.
    [[nodiscard]] std::optional<std::size_t> crossing(double reference) const {
        for (std::size_t step = 1; step < thetas.size(); ++step)
            if ((thetas[step] - reference) * (thetas.front() - reference) <= 0)
                return step;
        return std::nullopt;
    }
};

using Fan = std::array<FanPath, 3>;  ///< raising, in pairs, and lowering

Fan fanOf(const SheetRequest& request) {
    const Sample sample = request.sample();
    const Method method(sample.source(), request.scenario().with(key::errors, ErrorType::Classical));  // none is shown
    const std::size_t events = request.scenario()[key::stabilitySteps];
    Fan fan{{{Removal::Raise, {Text::tr("Removed to raise it"), Mark::Steps, 2}},
             {Removal::Pairs, {Text::tr("Removed in offsetting pairs"), Mark::Steps, 6, /*hollow=*/true}},
             {Removal::Lower, {Text::tr("Removed to lower it"), Mark::Steps, 0}}}};

    parallelSteps(fan.size(), request.progress, [&](std::size_t i) {
        FanPath& path = fan.at(i);
        path.study = stability(sample.events(), method, {.removal = path.removal, .steps = events / path.removedBy(1)},
                               QuietProgress(request.progress));
        path.thetas = thetasAlong(path.study);
    });
    return fan;
}

Series areaBetween(const Fan& fan) {
    Series area{.mark = Mark::Band, .tone = -1};
    for (std::size_t step = 0; step < std::min(fan[0].thetas.size(), fan[2].thetas.size()); ++step)
        area.points.push_back({static_cast<double>(step), fan[0].thetas.front(),
                               stats::Interval{fan[2].thetas[step], fan[0].thetas[step]}});
    return area;
}

/// Adds the path's steps to the table, and returns their points.
Series addPath(Table& table, const FanPath& path, std::optional<double> reference) {
    Series series = pathOf(path.study, &Estimate::theta, path.look, table.rows.size());
    for (std::size_t i = 0; i < series.points.size(); ++i) {
        const StabilityStep& step = path.study.steps[i];
        const bool isOneWay = path.removal != Removal::Pairs;
        Point& point = series.points[i];
        point.x = static_cast<double>(path.removedBy(i));
        point.range.reset();
        point.tip = (i == 0 ? Text::tr("Nothing removed") : removedNames(step)) + u'\n' + formatNumber(point.y);

        point.ringed = isOneWay && reference && path.crossing(*reference) == i;
        const Estimate& fit = step.estimate;
        Row& row =
            table.rows.emplace_back(Row{.cells = {path.look.name, point.x, removedCell(step), point.y,
                                                  valueOf(fit.cash), valueOf(fit.package), countCell(fit.events)}});
        std::ranges::transform(step.removed, std::back_inserter(row.events), &Event::serial);
    }
    return series;
}

QString fanAnswer(const Fan& fan, std::optional<double> reference) {
    const auto& [raised, pairs, lowered] = fan;
    const Estimate& whole = raised.study.steps.front().estimate;
    QStringList sentences{Text::tr("With all %1 events, the estimate is %2.")
                              .arg(formatCount(whole.events), formatNumber(raised.thetas.front()))};
    if (raised.thetas.size() > 1 && lowered.thetas.size() > 1)
        sentences.append(
            Text::tr("Removing %1 of them can raise it to %2, and removing a different %3 can lower it to %4.")
                .arg(formatCount(raised.thetas.size() - 1), formatNumber(raised.thetas.back()),
                     formatCount(lowered.thetas.size() - 1), formatNumber(lowered.thetas.back())));
    if (const auto [least, most] = std::ranges::minmax(pairs.thetas); pairs.thetas.size() > 1)
        sentences.append(
            Text::tr("Offsetting pairs leave it between %1 and %2.").arg(formatNumber(least), formatNumber(most)));
    if (!reference)
        return sentences.join(u' ');
    const std::optional<std::size_t> crossing =
        (raised.thetas.front() < *reference ? raised : lowered).crossing(*reference);
    sentences.append(
        crossing ? Text::tr("It reaches the reference of %1 at removal number %2.")
                       .arg(exactNumber(*reference), formatCount(*crossing))
                 : Text::tr("It does not reach the reference of %1 in these steps.").arg(exactNumber(*reference)));
    return sentences.join(u' ');
}

Sheet fanSheet(const SheetRequest& request) {
    const Fan fan = fanOf(request);
    const Estimate& whole = fan[0].study.steps.front().estimate;
    Plot plot{.x = {.label = Text::tr("Events removed"), .whole = true},
              .y = {.label = request.thetaLabel()},
              .series = {areaBetween(fan)},
              .guides = thetaGuides(request),
              .ringName = Text::tr("Reaches the reference")};
    const std::optional<double> reference = plot.guides.empty() ? std::nullopt : std::optional(plot.guides.front().at);
    Table table{.id = "steps",
                .title = Text::tr("Events removed"),
                .columns = {{"path", Text::tr("Path")},
                            {"count", Text::tr("Removed so far"), 0},
                            {"removed", Text::tr("Removed at this step")},
                            {"theta", request.thetaLabel()},
                            {"cash", Text::tr("Cash")},
                            {"package", Text::tr("Package")},
                            {"n", Text::tr("N"), 0}},
                .isPath = true};
    Sheet sheet{.answer = fanAnswer(fan, reference)};
    for (const FanPath& path : fan) {
        plot.series.push_back(addPath(table, path, reference));
        if (!path.study.stopped.isEmpty())
            sheet.notices.append(Text::tr("%1: %2").arg(path.look.name, path.study.stopped));
        if (std::ranges::any_of(path.study.steps, [](const StabilityStep& step) { return !step.estimate.converged(); }))
            sheet.notices.append(Text::tr("Some fits did not converge; the table says which."));
    }
    sheet.notices.removeDuplicates();
    table.note =
        (QStringList{
             Text::tr("N = %1. %2.").arg(formatCount(whole.events), whole.method.description()),
             Text::tr(
                 "Each step removes the event whose absence moves the estimate furthest in that direction, and fits "
                 "again. "
                 "Removals in one direction move any estimate, so the shaded area is not a confidence interval.")} +
         sheet.notices)
            .join(u' ');
    sheet.figures = {{.id = "fan",
                      .title = givesTheta(whole.method.form)
                                   ? Text::tr("Stability of theta as influential events are removed")
                                   : Text::tr("Stability of the gross coefficient as influential events are removed"),
                      .note = (table.note + u' ' + referenceNote(request)).trimmed(),
                      .plots = {std::move(plot)}}};
    sheet.tables = {std::move(table)};
    return sheet;
}

PageKind::Shortcut ownPlotOf(const QString& study, const QString& help, Removal removal, std::size_t steps,
                             StudyFit fit) {
    return {Text::tr("Plot as %1").arg(study),
            help,
            {"stability", {key::stabilityMethod.is(removal), key::stabilitySteps.is(steps), key::studyFit.is(fit)}}};
}

}  // namespace

const PageKind& page::fan() {
    static const PageKind declared{
        .id = "fan",
        .title = Text::tr("Both directions"),
        .question = Text::tr("Does a handful of events drive theta?"),
        .help = Text::tr("How far theta can be raised or lowered by removing the most influential events"),
        .otherNames = Text::tr("Removals; stability analysis; stability plot; influential observations"),
        .tables = PageKind::Tables::ShortBelow,
        .controls = {key::stabilitySteps, key::referenceTheta},
        .shortcuts =
            {ownPlotOf(Text::tr("SFG 2011"),
                       cited(Text::tr("SFG removes 25 offsetting pairs from a least-squares fit, and draws cash, theta "
                                      "and the package."),
                             "SFG 2011, paragraphs 79 to 81"),
                       Removal::Pairs, 25, StudyFit::WithLeastSquares),
             ownPlotOf(Text::tr("ERA 2013"),
                       cited(Text::tr("The ERA study removes 30 events, each time the one with the largest DFBETAS."),
                             "Vo, Gellard and Mero 2013, section VI(i)"),
                       Removal::Dfbetas, 30, StudyFit::Headline)},
        .command = std::vector<PageKind::Flag>{{"--steps", key::stabilitySteps}},
        .make = fanSheet};
    return declared;
}

}  // namespace gw
