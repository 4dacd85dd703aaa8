#pragma once

#include "model/document.h"

class QWidget;

namespace gw {

/// A control that shows and changes one setting of the current scenario, made from the setting's declaration.
/// Its object name is the setting's key.
[[nodiscard]] QWidget* makeEditor(const Setting& setting, Document& document);

/// The same after its label. A flag is its own label.
[[nodiscard]] QWidget* makeLabelledEditor(const Setting& setting, Document& document);

}  // namespace gw
