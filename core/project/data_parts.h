#pragma once

#include "project/project.h"
#include "table/zip.h"

/// A study's data as files, from which exactly the same events can be read again.
namespace gw {

/// events.csv, mapping.json and findings.csv, with market.bin and declared.json if the data have such things.
[[nodiscard]] Archive dataParts(const Project& project);

/// The events of events.csv alone. Throws FileError.
[[nodiscard]] SharedEvents eventsInParts(const Archive& parts, const Progress& progress);
/// The rows, with the foreign amounts of declared.json if the parts have it.
[[nodiscard]] std::vector<Event> withDeclaredAmounts(std::vector<Event> events, const Archive& parts);

}  // namespace gw
