#pragma once

#include "model/document.h"
#include <QComboBox>

namespace gw {

/// Which scenario is in view.
[[nodiscard]] QComboBox* scenarioChooser(Document& document);

/// Which preset the scenario follows, and the way to another.
[[nodiscard]] QComboBox* presetChooser(Document& document);

}  // namespace gw
