#pragma once

#include "model/document.h"

#include <QFormLayout>

class QWidget;

namespace gw {

/// A control that shows and changes one setting of the current scenario, made from the setting's declaration.
/// Its object name is the setting's key.
[[nodiscard]] QWidget* makeEditor(const Setting& setting, Document& document);

/// Makes the setting's editor with its label before it. A check box carries its own label.
[[nodiscard]] QWidget* makeLabelledEditor(const Setting& setting, Document& document);

/// Adds the setting's editor as a row of a form. The row is marked whenever the setting has no effect on the result.
void addEditorRow(QFormLayout& form, const Setting& setting, Document& document);

}  // namespace gw
