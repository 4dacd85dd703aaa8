#pragma once

#include <QStyle>

namespace gw {

/// Fusion without its gradients and bevels.
[[nodiscard]] QStyle* makeFlatStyle();

}  // namespace gw
