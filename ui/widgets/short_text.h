#pragma once

#include <QLabel>

/// Text that must not take the room of what it accompanies.
namespace gw {

/// Shows at most three lines of a wrapping label at a time, and scrolls to the rest. It hides when the label does.
[[nodiscard]] QWidget* inThreeLines(QLabel* label);

/// A plain label of one line, which ends in an ellipsis when it lacks room, and keeps at least that many characters.
[[nodiscard]] QLabel* elidedLabel(int leastCharacters);

}  // namespace gw
