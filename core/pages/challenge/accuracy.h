#pragma once

#include "dropoff/studies/calibration.h"
#include "pages/page_kind.h"

namespace gw {

namespace key {
GW_DATA const Key<Models> accuracyModels;
}  // namespace key

/// The exhibits of a calibration: the spread of the scenario's own estimates, and the methods ranked by their error.
[[nodiscard]] Sheet calibrationView(const Calibration& found);

namespace page {
/// The Accuracy page without its placebo, which is what `gamma-cli calibrate` prints.
[[nodiscard]] const PageKind& calibration();
}  // namespace page

}  // namespace gw
