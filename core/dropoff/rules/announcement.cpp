#include "dropoff/rules/rule.h"

#include <cmath>

namespace gw {
namespace {

bool moved(const Event& event, double z) {
    const double exExcess = ((event.exPrice + event.dividend) / event.cumPrice) - 1 - event.marketReturn;
    return std::abs(event.cumExcessReturn) / event.volatility > z || std::abs(exExcess) / event.volatility > z;
}

}  // namespace

Rule announcementRule() {
    const QString help =
        Text::tr("Removes events whose price may reflect news. SFG 2011 drops those with an announcement and "
                 "a large move; SFG 2013 drops every announcement. \"Any move\" needs no announcement data, "
                 "but it selects on the outcome and can bias theta.");
    return {.id = "announcement",
            .label = Text::tr("Announcements"),
            .help = help,
            .settings = {{.key = "announcements",
                          .label = Text::tr("Announcements"),
                          .help = help,
                          .type = Setting::Type::Choice,
                          .fallback = QString("moved"),
                          .choices = {{"keep", Text::tr("keep")},
                                      {"moved", Text::tr("drop if moved")},
                                      {"all", Text::tr("drop all")},
                                      {"any-move", Text::tr("drop any move")}},
                          .off = QString("keep"),
                          .on = QString("moved")},
                         {.key = "z",
                          .label = Text::tr("Size of a move"),
                          .help = Text::tr(
                              "A price moved if its excess return on either day is beyond this many volatilities."),
                          .type = Setting::Type::Number,
                          .fallback = 2.0,
                          .minimum = 0.1,
                          .maximum = 100,
                          .decimals = 2,
                          .step = 0.25,
                          .idle =
                              [](const Scenario& scenario) {
                                  return scenario.text("announcements") == "all"
                                             ? Text::tr("Every announcement goes, whatever the move.")
                                             : QString();
                              }}},
            .needs =
                [](const Scenario& scenario) {
                    const QString& treatment = scenario.text("announcements");
                    return (treatment == "any-move" ? QStringList() : QStringList{"announcement"}) +
                           (treatment == "all" ? QStringList() : QStringList{"volatility", "market_return"});
                },
            .apply =
                [](Selection& selection, const Scenario& scenario) {
                    const bool anyMove = scenario.text("announcements") == "any-move";
                    const bool anyNews = scenario.text("announcements") == "all";
                    const double z = scenario.number("z");
                    if (!anyNews && !selection.source().has("cum_excess_return"))
                        selection.notice(
                            Text::tr("Only moves on the ex-date count: the data have no cum_excess_return column."));
                    selection.countBlank([=](const Event& event) {
                        return !anyMove && event.announcement == Announcement::Unknown && (anyNews || moved(event, z));
                    });
                    selection.removeIf([=](const Event& event) {
                        return (anyMove || event.announcement > Announcement::None) && (anyNews || moved(event, z));
                    });
                }};
}

}  // namespace gw
