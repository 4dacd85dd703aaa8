#pragma once

#include <QBoxLayout>
#include <QScrollArea>
#include <QWidget>

namespace gw {

/// Lays `items` out in `parent`. A null item adds a stretch.
QBoxLayout* stackIn(QWidget* parent, const QList<QWidget*>& items, int margin);

[[nodiscard]] QWidget* rowOf(const QList<QWidget*>& items);
/// Lays `items` out in a row, and gives any spare width to the item at index `stretched`.
[[nodiscard]] QWidget* rowOf(const QList<QWidget*>& items, int stretched);
[[nodiscard]] QWidget* columnOf(const QList<QWidget*>& items, int spacing);
/// Wraps `contents` in a frameless area that scrolls only vertically.
[[nodiscard]] QScrollArea* scrolling(QWidget* contents);

}  // namespace gw
