#pragma once

#include "base/linkage.h"
#include "dropoff/model.h"
#include "settings/key.h"

namespace gw::key {

GW_DATA const Key<Models> averageModels;

}  // namespace gw::key
