#pragma once

namespace gw {

/// Sets the application's style, in a dark palette of our own if asked, and otherwise in the desktop's.
void installAppearance(bool dark);

}  // namespace gw
