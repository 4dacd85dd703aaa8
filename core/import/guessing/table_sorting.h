#pragma once

#include "table/rows.h"

#include <map>

namespace gw {

/// The id of the schema that a file most looks like, by its headings, its series and its name; empty if none does.
[[nodiscard]] QString guessTable(const Source& source, const Progress& progress = {});

/// Files by the id of their table. Those that are not recognised, or cannot be read, are under the empty id.
using SourcesByTable = std::map<QString, std::vector<Source>>;

/// A file keeps its folder, which a refresh reads whole, only as far up as that holds nothing of another table.
[[nodiscard]] SourcesByTable sortByTable(const std::vector<Source>& sources, const Progress& progress = {});

}  // namespace gw
