#pragma once

#include "import/layout/layout.h"
#include "table/dates.h"

namespace gw {

/// A firm's usual share price in dollars, or NaN. With it, a table of dividends can be told to be in cents.
using TypicalPrice = std::function<double(const QString& ticker)>;

/// Everything that must be decided before a table's rows can be read, from the evidence of all its files together.
struct Survey {
    /// Throws FileError.
    explicit Survey(const TableInput& input, const Progress& progress = {}, const TypicalPrice& typicalPrice = {});

    std::vector<Layout> layouts;     ///< one for each file
    Mapping resolved;                ///< the user's options, with every guess filled in
    std::vector<char> decimalMarks;  ///< one for each of the schema's columns
    std::vector<Question> questions;
    QStringList notices;
    /// The first file that is not left out, which is the one that is previewed.
    [[nodiscard]] const Layout& lead() const;

    [[nodiscard]] DateStyle dateStyle(const Layout& layout) const;
    /// The first file that has one of the schema's columns; null if none has.
    [[nodiscard]] const Layout* firstWith(std::size_t column) const;
};

}  // namespace gw
