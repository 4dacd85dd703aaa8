#pragma once

#include <QWidget>

namespace gw {

[[nodiscard]] bool isDark(const QPalette& palette);

/// For text that matters less, but must still be easy to read.
[[nodiscard]] QColor quietColour(const QPalette& palette);

[[nodiscard]] QColor warningColour(const QWidget& widget);

}  // namespace gw
