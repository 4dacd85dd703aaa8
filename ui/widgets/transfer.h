#pragma once

#include "table/rows.h"

#include <QMimeData>

namespace gw {

[[nodiscard]] Source clipboardSource();

[[nodiscard]] QStringList localPaths(const QMimeData& dropped);

}  // namespace gw
