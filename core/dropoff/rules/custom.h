#pragma once

#include "dropoff/rules/condition.h"
#include "events/event_set.h"
#include "settings/key.h"
#include "table/limits.h"

namespace gw::key {

GW_DATA const Key<bool> applyConditions;
GW_DATA const Key<QStringList> condition;

}  // namespace gw::key
