#pragma once

#include <QLabel>

namespace gw {

/// Makes a plain-text label, so that a user's text is never taken for markup.
[[nodiscard]] QLabel* plainLabel(const QString& text = {}, bool wraps = false);

[[nodiscard]] QLabel* headingLabel(const QString& text);
/// Wrapping labels for secondary text and for warnings.
[[nodiscard]] QLabel* quietLabel(const QString& text = {});
[[nodiscard]] QLabel* warningLabel(const QString& text = {});

/// The type scale, in hundredths of the body's size.
enum class TypeSize : std::uint8_t { Small = 90, Body = 100, Large = 115, Title = 135, Display = 175 };
/// The widget keeps this size and weight when the user changes the size of text.
void setType(QWidget* widget, TypeSize size, bool bold = false);
[[nodiscard]] QLabel* typedLabel(const QString& text, TypeSize size, bool bold = false);
/// Sets the application's font, and with it every size of the scale.
void setBodyFont(const QFont& font);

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
