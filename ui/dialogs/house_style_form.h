#pragma once

#include <QWidget>

namespace gw {

class Document;

/// The font and colours of every figure. Each change goes straight into the project.
[[nodiscard]] QWidget* houseStyleForm(Document& document);

}  // namespace gw
