#include "widgets/colours.h"

#include <QEvent>
#include <QPainter>

namespace gw {

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

QColor quietColour(const QPalette& palette) {
    return isDark(palette) ? QColor(0xa8a8a8) : QColor(0x626262);
}

QColor warningColour(const QWidget& widget) {
    return isDark(widget.palette()) ? QColor(0xffb86b) : QColor(0x9a3d00);
}

void tintBackground(QWidget* widget, const QColor& colour) {
    // An event filter paints the background, because under a style sheet the children would stop following the theme.
    struct BackgroundPainter : QObject {
        QColor colour;
        bool eventFilter(QObject* watched, QEvent* event) override {
            if (auto* target = qobject_cast<QWidget*>(watched); event->type() == QEvent::Paint) {
                QPainter painter(target);
                painter.setRenderHint(QPainter::Antialiasing);
                painter.setPen(Qt::NoPen);
                painter.setBrush(colour);
                painter.drawRoundedRect(target->rect(), 4, 4);
            }
            return false;
        }
    };
    delete widget->findChild<QObject*>("background", Qt::FindDirectChildrenOnly);
    auto* background = new BackgroundPainter;
    background->setObjectName("background");
    background->colour = colour;
    background->setParent(widget);
    widget->installEventFilter(background);
    widget->update();
}

}  // namespace gw
