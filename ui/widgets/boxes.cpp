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
    QBoxLayout* layout = stackIn(row, items, /*margin=*/0);
    layout->setDirection(QBoxLayout::LeftToRight);
    layout->setSpacing(6);
    row->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    return row;
}

QWidget* rowOf(const QList<QWidget*>& items, int stretched) {
    QWidget* row = rowOf(items);
    qobject_cast<QBoxLayout*>(row->layout())->setStretch(stretched, 1);
    return row;
}

QWidget* columnOf(const QList<QWidget*>& items, int spacing) {
    auto* column = new QWidget;
    stackIn(column, items, /*margin=*/0)->setSpacing(spacing);
    return column;
}

QScrollArea* scrolling(QWidget* contents) {
    auto* scroll = new QScrollArea;
    scroll->setWidget(contents);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll->setFocusPolicy(Qt::NoFocus);
    contents->setAutoFillBackground(false);
    scroll->viewport()->setAutoFillBackground(false);
    return scroll;
}

}  // namespace gw
