#pragma once

#include "events/event_set.h"
#include "settings/setting.h"
#include "stats/progress.h"
#include "table/limits.h"

namespace gw {

/// One way of dividing the events.
struct Split {
    QString by;             ///< size, yield, volatility, year, date, or a column's key
    std::size_t parts = 2;  ///< for a number or a date that is ranked
    QString at;             ///< values, between commas, to cut at; or of a column of words, the ones to keep
};

struct EventGroup {
    QString label;
    std::vector<const Event*> events;  ///< in the sample's order
    bool isBlank = false;              ///< its events have no value to be placed by
};

inline constexpr std::size_t mostGroups = 60;

/// What these events can be split by.
[[nodiscard]] std::vector<Choice> splitChoices(const EventSet& events);
[[nodiscard]] QString splitName(const Split& split, const EventSet& events);

/// Of n ranked events, rank i goes to group ⌊parts·i/n⌋. A column with few values has a group for each.
/// Throws Unavailable, or SettingError if there is no such column or `at` does not suit it.
[[nodiscard]] std::vector<EventGroup> splitEvents(EventSpan events, const EventSet& source, const Split& split,
                                                  const Progress& progress = {});

/// Every pairing of two splits' groups that has events. Throws Unavailable if there are too many.
[[nodiscard]] std::vector<EventGroup> crossed(const std::vector<EventGroup>& first,
                                              const std::vector<EventGroup>& second);

}  // namespace gw
