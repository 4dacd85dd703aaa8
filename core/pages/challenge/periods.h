#pragma once

#include "dropoff/studies/periods.h"

namespace gw::key {

GW_DATA const Key<PeriodKind> periods;

}  // namespace gw::key
