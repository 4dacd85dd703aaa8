#pragma once

#include "exhibit/exhibit.h"
#include "gamma/wacc.h"

namespace gw {

/// The `wacc` table as the simulation used it, which may be with another gamma.
[[nodiscard]] Table waccInputsTable(const Assumptions& assumptions, const WaccInputs& used, const QString& gammaSource);

}  // namespace gw
