#pragma once

#include "base/linkage.h"
#include "dropoff/sample.h"
#include "settings/key.h"

namespace gw {

namespace key {
GW_DATA const Key<QString> event;
}  // namespace key

/// The event that a value of that setting names. Throws Unavailable.
[[nodiscard]] int serialWanted(const Sample& sample, const QString& name);

}  // namespace gw
