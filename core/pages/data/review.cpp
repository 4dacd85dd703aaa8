#include "base/error.h"
#include "pages/catalogue.h"
#include "pages/parts/results_tables.h"

#include <algorithm>

namespace gw {
namespace {

Sheet reviewSheet(const SheetRequest& request) {
    const Review found =
        review(request.project.events(), request.project.corrections(), request.scenario(), request.progress);
    if (found.queue.empty())
        throw Unavailable(emptySampleText());
    Table queue{
        .id = "queue",
        .title = Text::tr("Review queue"),
        .note = Text::tr("The events that lie furthest from a robust fit, and those that pull a least-squares theta "
                         "hardest, come first. The "
                         "rest are in the top or bottom 2.5% by drop-off ratio, dividend or grossed-up yield, or "
                         "belong to a firm with three or more listed events."),
        .columns = {{"event", Text::tr("Event")},
                    {"status", Text::tr("Status")},
                    {"finding", Text::tr("Finding")},
                    {"why", Text::tr("Why it is here")},
                    {"residual", Text::tr("Residual"), 1,
                     Text::tr("How far the event lies from a robust fit, in multiples of the typical distance.")},
                    {"pull", Text::tr("Pull on theta"), 3,
                     Text::tr("How much higher the least-squares theta is with this event than without it.")}}};
    for (const ReviewItem& item : found.queue) {
        request.progress.checkpoint();
        queue.rows.push_back({.cells = {item.event->name(), verdictName(item.verdict), cellOf(item.finding),
                                        cellOf(item.why.join(", ")), cellOf(item.residual), cellOf(item.pull)},
                              .events = {item.event->serial}});
    }

    Table effect =
        resultsTable({found.asImported, found.corrected, found.reviewed},
                     {Text::tr("As imported"), Text::tr("With corrections"), Text::tr("With exclusions too")});
    effect.id = "effect";
    effect.title = Text::tr("Effect of the review");
    const auto theta = [](const Estimate& fit) {
        return fit.theta ? formatNumber(fit.theta->value) : Text::tr("none");
    };
    const QString status =
        Text::tr("The events that matter most come first. You have reviewed %1 of %2. Theta is %3 as imported, %4 with "
                 "the corrections, and %5 with the exclusions too.")
            .arg(formatCount(found.queue.size() - std::ranges::count(found.queue, Verdict::Open, &ReviewItem::verdict)),
                 formatCount(found.queue.size()), theta(found.asImported), theta(found.corrected),
                 theta(found.reviewed));
    return {.tables = {std::move(queue), std::move(effect)}, .answer = status};
}

}  // namespace

const PageKind& page::review() {
    static const PageKind declared{.id = "review",
                                   .title = Text::tr("Review"),
                                   .question = Text::tr("Which events need checking against filings?"),
                                   .help = Text::tr("The events worth checking against company filings"),
                                   .view = PageKind::View::Review,
                                   .command = std::vector<PageKind::Flag>{},
                                   .make = reviewSheet};
    return declared;
}

}  // namespace gw
