#include "widgets/message_bar.h"

#include "base/text.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <QPlainTextEdit>

namespace gw {

MessageBar::MessageBar() : text_(described(new QPlainTextEdit, Text::tr("Messages"), {})), buttons_(rowOf({})) {
    setObjectName("messages");
    tintBackground(this, cautionWash);
    text_->viewport()->setAutoFillBackground(false);
    text_->setReadOnly(true);
    text_->setFrameShape(QFrame::NoFrame);
    text_->setTabChangesFocus(true);
    QBoxLayout* layout = stackIn(
        this,
        {text_, buttons_, makeButton(Text::tr("Dismiss"), Text::tr("Hides these messages."), [this] { clear(); })},
        /*margin=*/3);
    layout->setDirection(QBoxLayout::LeftToRight);
    layout->setStretch(0, 1);
    hide();
}

QString MessageBar::text() const {
    return text_->toPlainText();
}

void MessageBar::offer(const QString& text, const Offers& offers) {
    if (!this->text().contains(text))
        text_->setPlainText((text + u'\n' + this->text()).trimmed());
    for (const auto& [label, act] : offers)
        buttons_->layout()->addWidget(makeButton(label, text, [this, act = act] {
            clear();
            act();
        }));
    show();
    fitText();
}

void MessageBar::withdraw(const QString& text) {
    if (text.isEmpty() || !this->text().contains(text))
        return;
    text_->setPlainText(this->text().remove(text).replace("\n\n", "\n").trimmed());
    this->text().isEmpty() ? clear() : fitText();
}

void MessageBar::clear() {
    for (QPushButton* button : buttons_->findChildren<QPushButton*>()) {
        button->hide();
        button->deleteLater();
    }
    text_->clear();
    hide();
}

void MessageBar::resizeEvent(QResizeEvent* event) {
    QFrame::resizeEvent(event);
    fitText();
}

void MessageBar::fitText() {
    const int needed = fontMetrics().boundingRect({0, 0, text_->width() - 12, 0}, Qt::TextWordWrap, text()).height();
    text_->setFixedHeight(std::min(needed, 4 * fontMetrics().lineSpacing()) + 12);
}

}  // namespace gw
