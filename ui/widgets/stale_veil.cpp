#include "widgets/stale_veil.h"

#include <QPainter>

namespace gw {

StaleVeil::StaleVeil(QWidget* covered) : QWidget(covered) {
    setObjectName("stale");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setGeometry(0, 0, 16000, 16000);  // its parent clips it
    hide();
    delay_.setSingleShot(true);
    delay_.setInterval(80);
    connect(&delay_, &QTimer::timeout, this, [this] {
        raise();
        show();
    });
}

void StaleVeil::setStale(bool stale) {
    if (stale && isHidden() && !delay_.isActive())
        delay_.start();
    if (!stale) {
        delay_.stop();
        hide();
    }
}

void StaleVeil::paintEvent(QPaintEvent* /*event*/) {
    QColor fog = palette().color(QPalette::Window);
    fog.setAlpha(150);
    QPainter(this).fillRect(parentWidget()->rect(), fog);
}

}  // namespace gw
