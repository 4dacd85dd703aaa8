#pragma once

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QMenu>
#include <QPushButton>

#include <functional>

namespace gw {

QPushButton* makeButton(const QString& text, const QString& help, const std::function<void()>& act);

/// These two leave the mouse wheel to the panel around them until they have the focus.
[[nodiscard]] QComboBox* makeCombo();

[[nodiscard]] QDoubleSpinBox* makeSpin(double minimum, double maximum, bool whole);

/// Removes its actions and its submenus.
void clearMenu(QMenu& menu);

}  // namespace gw
