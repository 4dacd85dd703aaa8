#pragma once

#include "dropoff/studies/equality.h"
#include "exhibit/exhibit.h"

namespace gw {

/// F, p and the number of restrictions. A test that could not be made has empty cells, and its note says why.
[[nodiscard]] Table equalityTable(const QString& id, const QString& title, const EqualityTest& test,
                                  const Method& method);

}  // namespace gw
