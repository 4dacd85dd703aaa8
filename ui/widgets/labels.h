#pragma once

#include <QLabel>

namespace gw {

/// Users' text is never taken for markup.
[[nodiscard]] QLabel* plainLabel(const QString& text = {}, bool wraps = false);

[[nodiscard]] QLabel* headingLabel(const QString& text);

[[nodiscard]] QString plainTip(const QString& text);

[[nodiscard]] QString withoutMnemonic(QString text);

/// Gives a control its accessible name and its tooltip.
template <class Widget>
Widget* described(Widget* widget, const QString& name, const QString& help) {
    widget->setAccessibleName(name);
    widget->setAccessibleDescription(help);
    widget->setToolTip(plainTip(help));
    return widget;
}

}  // namespace gw
