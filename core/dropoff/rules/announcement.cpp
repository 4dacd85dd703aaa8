#include "dropoff/rules/announcement.h"

#include "dropoff/rules/rule.h"
#include "events/column_keys.h"
#include "table/citation.h"

#include <cmath>

namespace gw {

namespace key {

const Key<Announcements> announcements("announcements", [] {
    return Declaration<Announcements>{
        .label = Text::tr("Announcements"),
        .help = cited(
            Text::tr(
                "Removes events whose price may reflect news. \"Any move\" needs no announcement data, but it selects "
                "on the outcome and can bias theta. SFG 2011 removes an event that has both a price-sensitive "
                "announcement and a large move. SFG 2013 removes every event that has such an announcement."),
            "SFG 2011, paragraph 35; SFG 2013, paragraph 45"),
        .fallback = Announcements::Moved,
        .choices = {{Announcements::Keep, "keep", Text::tr("keep")},
                    {Announcements::Moved, "moved", Text::tr("drop if moved")},
                    {Announcements::All, "all", Text::tr("drop all")},
                    {Announcements::AnyMove, "any-move", Text::tr("drop any move")}},
        .off = Announcements::Keep,
        .on = Announcements::Moved,
        .tried = {Announcements::Keep, Announcements::Moved, Announcements::All, Announcements::AnyMove}};
});

const Key<double> z("z", [] {
    return Declaration<double>{
        .label = Text::tr("Size of a move"),
        .help = Text::tr("A price moved if its excess return on either day is beyond this many volatilities."),
        .fallback = 2,
        .minimum = 0.1,
        .maximum = 100,
        .decimals = 2,
        .step = 0.25,
        .idle = [](const Scenario& scenario) {
            return scenario[announcements] == Announcements::All
                       ? Text::tr("Every announcement goes, whatever the move.")
                       : QString();
        }};
});

}  // namespace key

bool moved(const Event& event, double z) {
    const double exExcess = ((event.exPrice + event.dividend) / event.cumPrice) - 1 - event.marketReturn;
    return std::abs(event.cumExcessReturn) / event.volatility > z || std::abs(exExcess) / event.volatility > z;
}

Rule announcementRule() {
    return {.id = "announcement",
            .label = Text::tr("Announcements"),
            .help = key::announcements->help,
            .settings = {key::announcements, key::z},
            .needs =
                [](const Scenario& scenario) {
                    const Announcements treatment = scenario[key::announcements];
                    return (treatment == Announcements::AnyMove ? QStringList() : QStringList{column::announcement}) +
                           (treatment == Announcements::All ? QStringList()
                                                            : QStringList{column::volatility, column::marketReturn});
                },
            .apply =
                [](Selection& selection, const Scenario& scenario) {
                    const bool anyMove = scenario[key::announcements] == Announcements::AnyMove;
                    const bool anyNews = scenario[key::announcements] == Announcements::All;
                    const double z = scenario[key::z];
                    if (!anyNews && !selection.source().has(column::cumExcessReturn))
                        selection.notice(Text::tr("Only moves on the ex-date count: the data have no %1 column.")
                                             .arg(columnName(column::cumExcessReturn)));
                    selection.countBlank([=](const Event& event) {
                        return !anyMove && event.announcement == Announcement::Unknown && (anyNews || moved(event, z));
                    });
                    selection.removeIf([=](const Event& event) {
                        return (anyMove || event.announcement > Announcement::None) && (anyNews || moved(event, z));
                    });
                }};
}

}  // namespace gw
