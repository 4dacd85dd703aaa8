#pragma once

#include "base/linkage.h"
#include "settings/key.h"

namespace gw::key {

GW_DATA const Key<bool> dropCapitalChanges;
GW_DATA const Key<int> capitalChangeDays;

}  // namespace gw::key
