#pragma once

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QMenu>
#include <QPushButton>

#include <functional>

namespace gw {

QPushButton* makeButton(const QString& text, const QString& help, const std::function<void()>& act);

/// The combo and spin boxes made here ignore the mouse wheel until they have the focus, so that the panel scrolls
/// instead.
[[nodiscard]] QComboBox* makeCombo();

[[nodiscard]] QDoubleSpinBox* makeSpin(double minimum, double maximum, bool whole);

/// Removes the menu's actions and submenus.
void clearMenu(QMenu& menu);

}  // namespace gw
