#pragma once

#include <cstdint>

namespace gw {

enum class Theme : std::uint8_t { Desktop, Light, Dark };

/// Sets the style, with the theme and the size of text that the user last chose. `dark` overrides the theme for this
/// run.
void installAppearance(bool dark);

// These take effect at once, and are remembered.
[[nodiscard]] Theme chosenTheme();
void chooseTheme(Theme theme);
/// In hundredths of the desktop's size. Until one is chosen, it is larger on a very large screen.
[[nodiscard]] int textSize();
void chooseTextSize(int percent);

}  // namespace gw
