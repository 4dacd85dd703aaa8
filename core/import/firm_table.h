#pragma once

#include "events/event_set.h"
#include "import/table_reader.h"

#include <map>

namespace gw {

/// What the user knows of each firm, such as its sector. Joined to the events, its columns become their last own
/// columns.
struct FirmTable {
    /// Throws FileError, also if two rows disagree about a firm.
    [[nodiscard]] static FirmTable read(const TableInput& input, ImportReport& report, const Progress& progress);
    /// Recovers the table from events that it was joined to, for the firms that they include.
    [[nodiscard]] static FirmTable within(const EventSet& events, const QStringList& columns);

    /// The events with these columns in place of `earlier` ones. A heading that is taken gets a mark.
    [[nodiscard]] SharedEvents joinedTo(const EventSet& events, const QStringList& earlier) const;
    /// How many firms it matches, and some that it lacks. Throws FileError if it matches none.
    [[nodiscard]] QString coverage(const EventSet& events) const;

    QStringList columns;
    std::map<QString, QStringList> rows;  ///< by ticker
};

}  // namespace gw
