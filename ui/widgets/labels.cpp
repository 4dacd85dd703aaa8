#include "widgets/labels.h"

#include "widgets/colours.h"

#include <QApplication>

namespace gw {

QLabel* plainLabel(const QString& text, bool wraps) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(wraps);
    label->setText(text);
    return label;
}

QLabel* headingLabel(const QString& text) {
    return typedLabel(text, TypeSize::Body, /*bold=*/true);
}

QLabel* quietLabel(const QString& text) {
    QLabel* label = plainLabel(text, /*wraps=*/true);
    label->setForegroundRole(quietRole);
    return label;
}

QLabel* warningLabel(const QString& text) {
    QLabel* label = plainLabel(text, /*wraps=*/true);
    label->setForegroundRole(warningRole);
    return label;
}

void setType(QWidget* widget, TypeSize size, bool bold) {
    QFont font = QApplication::font();
    font.setPointSizeF(font.pointSizeF() * static_cast<int>(size) / 100);
    font.setBold(bold);
    widget->setFont(font);
    widget->setProperty("typeSize", static_cast<int>(size));
}

QLabel* typedLabel(const QString& text, TypeSize size, bool bold) {
    QLabel* label = plainLabel(text);
    setType(label, size, bold);
    return label;
}

void setBodyFont(const QFont& font) {
    QApplication::setFont(font);
    for (QWidget* widget : QApplication::allWidgets())
        if (const QVariant size = widget->property("typeSize"); size.isValid())
            setType(widget, static_cast<TypeSize>(size.toInt()), widget->font().bold());
}

QString plainTip(const QString& text) {
    return text.isEmpty() ? text
                          : "<p style='white-space:" + QString(text.size() < 50 ? "pre" : "pre-wrap") + "'>" +
                                text.toHtmlEscaped() + "</p>";
}

QString withoutMnemonic(QString text) {
    return text.replace(u'&', "&&");
}

}  // namespace gw
