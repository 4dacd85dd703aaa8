#pragma once

#include <QBoxLayout>
#include <QWidget>

namespace gw {

/// A null item is a stretch.
QBoxLayout* stackIn(QWidget* parent, const QList<QWidget*>& items, int margin);

[[nodiscard]] QWidget* rowOf(const QList<QWidget*>& items);

}  // namespace gw
