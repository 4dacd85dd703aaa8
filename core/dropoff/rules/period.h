#pragma once

#include "settings/key.h"

namespace gw {

namespace key {
GW_DATA const Key<QDate> to;
}  // namespace key

}  // namespace gw
