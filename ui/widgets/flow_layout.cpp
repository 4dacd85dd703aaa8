#include "widgets/flow_layout.h"

namespace gw {

FlowLayout::FlowLayout(QWidget* parent) : QLayout(parent) {
    setContentsMargins(0, 0, 0, 0);
}

FlowLayout::~FlowLayout() {
    qDeleteAll(items_);
}

void FlowLayout::setGeometry(const QRect& area) {
    QLayout::setGeometry(area);
    arrange(area, /*move=*/true);
}

int FlowLayout::arrange(const QRect& area, bool move) const {
    int line = 0;
    for (const QLayoutItem* item : items_)
        line = std::max(line, item->sizeHint().height());
    QPoint next = area.topLeft();
    for (QLayoutItem* item : items_) {
        const QSize size = item->sizeHint();
        if (item->isEmpty())
            continue;
        if (next.x() > area.left() && next.x() + size.width() > area.right() + 1)
            next = {area.left(), next.y() + line + 3};
        if (move)
            item->setGeometry({next + QPoint(0, (line - size.height()) / 2), size});
        next.rx() += size.width() + 10;
    }
    return next.y() + line - area.top();
}

}  // namespace gw
