#include "widgets/boxes.h"

namespace gw {

QBoxLayout* stackIn(QWidget* parent, const QList<QWidget*>& items, int margin) {
    auto* layout = new QBoxLayout(QBoxLayout::TopToBottom, parent);
    layout->setContentsMargins(margin, margin, margin, margin);
    layout->setSpacing(margin);
    for (QWidget* item : items)
        item != nullptr ? layout->addWidget(item) : layout->addStretch(1);
    return layout;
}

QWidget* rowOf(const QList<QWidget*>& items) {
    auto* row = new QWidget;
    QBoxLayout* layout = stackIn(row, items, 0);
    layout->setDirection(QBoxLayout::LeftToRight);
    layout->setSpacing(6);
    row->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    return row;
}

}  // namespace gw
