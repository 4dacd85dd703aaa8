#pragma once

#include <QFrame>

class QPlainTextEdit;

namespace gw {

/// Messages that stay until they are dismissed, without stopping the work.
class MessageBar : public QFrame {
    Q_OBJECT

public:
    using Offers = std::vector<std::pair<QString, std::function<void()>>>;

    MessageBar();

    void inform(const QString& text) { offer(text, {}); }

    /// Shows a message with a button for each offer. Earlier messages stay under it.
    void offer(const QString& text, const Offers& offers);
    /// Takes away one message that is no longer true.
    void withdraw(const QString& text);
    void clear();
    [[nodiscard]] QString text() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitText();

    QPlainTextEdit* text_;
    QWidget* buttons_;
};

}  // namespace gw
