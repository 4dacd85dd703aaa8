#pragma once

#include <QString>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <stdexcept>

namespace gw {

/// An enumerator and the name under which files hold it. A released name never changes.
template <class Enum>
struct EnumName {
    Enum value;
    const char* name;
};

/// Returns the name under which `value` is saved. Throws std::logic_error if the table lacks the enumerator.
template <class Enum, std::size_t Count>
[[nodiscard]] QString savedName(const std::array<EnumName<Enum>, Count>& names, Enum value) {
    const auto found = std::ranges::find(names, value, &EnumName<Enum>::value);
    if (found == names.end())
        throw std::logic_error("An enumerator has no name to be saved under.");
    return QString::fromLatin1(found->name);
}

/// Returns the enumerator that is saved under `name`, if there is one.
template <class Enum, std::size_t Count>
[[nodiscard]] std::optional<Enum> enumNamed(const std::array<EnumName<Enum>, Count>& names, const QString& name) {
    for (const EnumName<Enum>& entry : names)
        if (name == QLatin1String(entry.name))
            return entry.value;
    return std::nullopt;
}

}  // namespace gw
