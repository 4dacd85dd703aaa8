#pragma once

#include "model/document.h"
#include <QFormLayout>

class QWidget;

namespace gw {

/// A control that shows and changes one setting of the current scenario, made from the setting's declaration.
/// Its object name is the setting's key.
[[nodiscard]] QWidget* makeEditor(const Setting& setting, Document& document);

/// The same after its label. A flag is its own label.
[[nodiscard]] QWidget* makeLabelledEditor(const Setting& setting, Document& document);

/// The same as a row of a form, marked whenever the setting has no part in the result.
void addEditorRow(QFormLayout& form, const Setting& setting, Document& document);

}  // namespace gw
