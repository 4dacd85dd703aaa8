#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace gw {

/// One stream of an OLE compound file, by the first of these names that it has. Absent if it has none, or is damaged.
[[nodiscard]] std::optional<std::string> compoundStream(std::string_view file,
                                                        std::initializer_list<const char*> names);

}  // namespace gw
