#pragma once

#include <QColor>
#include <QPalette>
#include <QWidget>

namespace gw {

[[nodiscard]] bool isDark(const QPalette& palette);

/// For text that matters less, but must still be easy to read.
[[nodiscard]] QColor quietColour(const QPalette& palette);

[[nodiscard]] QColor warningColour(const QWidget& widget);

// Text that takes its colour by role follows a change of theme.
inline constexpr QPalette::ColorRole quietRole = QPalette::PlaceholderText;
inline constexpr QPalette::ColorRole warningRole = QPalette::LinkVisited;

// Washes that suit either theme.
inline constexpr QColor cautionWash(230, 159, 0, 50);
inline constexpr QColor accentWash(86, 160, 233, 38);

/// Gives a widget a background of its own, which its children do not inherit.
void tintBackground(QWidget* widget, const QColor& colour);

}  // namespace gw
