#pragma once

#include "settings/key.h"

namespace gw::key {

GW_DATA const Key<bool> dropCapitalChanges;

}  // namespace gw::key
