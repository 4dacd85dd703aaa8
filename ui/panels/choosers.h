#pragma once

#include "model/document.h"

#include <QComboBox>

namespace gw {

/// A combo box that shows and switches the current scenario.
[[nodiscard]] QComboBox* scenarioChooser(Document& document);

/// A combo box that shows the preset that the scenario follows, and applies another.
[[nodiscard]] QComboBox* presetChooser(Document& document);

}  // namespace gw
