#pragma once

#include "base/linkage.h"
#include "settings/key.h"

namespace gw::key {

GW_DATA const Key<bool> applyConditions;
GW_DATA const Key<QStringList> condition;

}  // namespace gw::key
