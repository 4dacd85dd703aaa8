#pragma once

#include <QIcon>
#include <QToolButton>

#include <functional>

namespace gw {

/// One of resources/icons, drawn in the palette's colour of the moment.
[[nodiscard]] QIcon iconCalled(const QString& name);

[[nodiscard]] QToolButton* iconButton(const QString& icon, const QString& name, const QString& help,
                                      const std::function<void()>& act);

}  // namespace gw
