#pragma once

#include <QByteArray>

#include <optional>
#include <vector>

/// Columns of numbers in a few bytes each, without loss. docs/project-format.md gives the layout.
namespace gw {

using NumberColumns = std::vector<std::vector<double>>;  ///< all of one length

[[nodiscard]] QByteArray packColumns(const NumberColumns& columns);

/// Decodes packed columns. The result is absent unless the bytes hold exactly `count` columns.
[[nodiscard]] std::optional<NumberColumns> unpackColumns(const QByteArray& bytes, std::size_t count);

}  // namespace gw
