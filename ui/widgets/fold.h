#pragma once

#include <QToolButton>

namespace gw {

/// A button that shows and hides `body`. With no text it is only an arrow.
[[nodiscard]] QToolButton* foldButton(QWidget* body, const QString& text, const QString& help);

/// Opens every fold around a control, scrolls to it and gives it the focus.
void reveal(QWidget& control);

}  // namespace gw
