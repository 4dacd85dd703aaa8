#pragma once

#include "settings/key.h"

namespace gw {

namespace key {
GW_DATA const Key<QStringList> vary;
}  // namespace key

}  // namespace gw
