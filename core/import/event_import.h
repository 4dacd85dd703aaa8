#pragma once

#include "events/event_set.h"
#include "events/reconciliation.h"
#include "import/table_reader.h"

namespace gw {

/// The rows of an events table or a dividends table.
struct EventRows {
    EventLayout layout;
    std::vector<Event> events;
    std::vector<Places> places;  ///< for each event
    ImportReport report;
};

/// Franking given as a credit or a gross dividend becomes a percentage. Throws FileError.
[[nodiscard]] EventRows importEventRows(const TableInput& input, const Progress& progress = {},
                                        const TypicalPrice& typicalPrice = {});

}  // namespace gw
