#pragma once

#include <QBoxLayout>
#include <QScrollArea>
#include <QWidget>

namespace gw {

/// A null item is a stretch.
QBoxLayout* stackIn(QWidget* parent, const QList<QWidget*>& items, int margin);

[[nodiscard]] QWidget* rowOf(const QList<QWidget*>& items);
/// The same, with any spare width going to one item.
[[nodiscard]] QWidget* rowOf(const QList<QWidget*>& items, int stretched);
[[nodiscard]] QWidget* columnOf(const QList<QWidget*>& items, int spacing);
/// With no frame, and scrolling only up and down.
[[nodiscard]] QScrollArea* scrolling(QWidget* contents);

}  // namespace gw
