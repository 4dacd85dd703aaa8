#include "widgets/labels.h"

namespace gw {

QLabel* plainLabel(const QString& text, bool wraps) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(wraps);
    label->setText(text);
    return label;
}

QLabel* headingLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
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
