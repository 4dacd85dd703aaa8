#include "widgets/short_text.h"

#include <QEvent>
#include <QPainter>
#include <QScrollArea>
#include <QScrollBar>

#include <algorithm>

namespace gw {
namespace {

class ThreeLines : public QScrollArea {
public:
    explicit ThreeLines(QLabel* label) {
        label->setAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        setWidget(label);
        setWidgetResizable(true);
        setFrameShape(QFrame::NoFrame);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setFocusPolicy(Qt::NoFocus);
        label->setAutoFillBackground(false);
        viewport()->setAutoFillBackground(false);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (watched == widget() && (event->type() == QEvent::ShowToParent || event->type() == QEvent::HideToParent))
            setVisible(event->type() == QEvent::ShowToParent);
        return QScrollArea::eventFilter(watched, event);
    }

    bool event(QEvent* event) override {
        // The text is measured beside a scroll bar, or else one that had once appeared would keep itself needed.
        if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize)
            setFixedHeight(std::clamp(widget()->heightForWidth(width() - verticalScrollBar()->sizeHint().width()), 0,
                                      (3 * fontMetrics().lineSpacing()) + 2));
        return QScrollArea::event(event);
    }
};

class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(int leastCharacters) : leastCharacters_(leastCharacters) { setTextFormat(Qt::PlainText); }

    [[nodiscard]] QSize minimumSizeHint() const override {
        return {fontMetrics().horizontalAdvance(text().left(leastCharacters_) + u'…') + 2, sizeHint().height()};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        // It is cut between words, so that no number loses its last digits.
        QString shown = text();
        for (qsizetype end = shown.size(); end > 0 && fontMetrics().horizontalAdvance(shown) > width();) {
            end = text().lastIndexOf(u' ', end - 1);
            shown = end > 0 ? text().left(end) + u'…' : fontMetrics().elidedText(text(), Qt::ElideRight, width());
        }
        QPainter(this).drawText(rect(), Qt::AlignVCenter, shown);
    }

private:
    int leastCharacters_;
};

}  // namespace

QWidget* inThreeLines(QLabel* label) {
    return new ThreeLines(label);
}

QLabel* elidedLabel(int leastCharacters) {
    return new ElidedLabel(leastCharacters);
}

}  // namespace gw
