#pragma once

#include "model/document.h"

#include <QWidget>

namespace gw {

/// Says whose read-only study is open, whether it verified and what its digest is, and offers a copy to work in. It is
/// hidden for the user's own work.
[[nodiscard]] QWidget* makeReceiptBar(Document& document);

}  // namespace gw
