#pragma once

#include "exhibit/exhibit.h"

namespace gw {

/// A table of named numbers, each with its own key and decimals.
struct Fact {
    QString key;
    QString label;
    Cell value;
    int decimals = 3;
};

[[nodiscard]] Table factsTable(const QString& id, const QString& title, const QString& note,
                               const std::vector<Fact>& facts);

}  // namespace gw
