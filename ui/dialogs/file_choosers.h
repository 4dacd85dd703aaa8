#pragma once

#include <QWidget>

namespace gw {

// File dialogs, which start where the last one ended. Empty if cancelled.
[[nodiscard]] QStringList askOpenPaths(QWidget* parent, const QString& filter);

[[nodiscard]] QString askFolder(QWidget* parent);

/// Each filter is like "PDF (*.pdf)", and supplies the suffix if the user types none.
[[nodiscard]] QString askSavePath(QWidget* parent, const QString& suggestion, const QStringList& filters);

[[nodiscard]] QString tablePatterns();

[[nodiscard]] QStringList tableFilters();

}  // namespace gw
