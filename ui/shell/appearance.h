#pragma once

#include <cstdint>

namespace gw {

enum class Theme : std::uint8_t { Desktop, Light, Dark };

/// Sets the style, with the theme and the size of text that the user last chose. `dark` overrides the theme for this
/// run.
void installAppearance(bool dark);

// A choice of theme or text size takes effect at once, and is remembered.
[[nodiscard]] Theme chosenTheme();
void chooseTheme(Theme theme);
/// The text size as a percentage of the desktop's. The default is larger on a very large screen.
[[nodiscard]] int textSize();
void chooseTextSize(int percent);

}  // namespace gw
