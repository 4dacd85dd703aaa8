#pragma once

#include <QWidget>

namespace gw {

struct FileType {
    QString name;
    QStringList suffixes;  ///< a saved file gets the first, if the user types none

    /// {"PDF", {"pdf"}}
    [[nodiscard]] QString filter() const { return name + " (*." + suffixes.join(" *.") + u')'; }
};

/// Every format that can be imported.
[[nodiscard]] FileType tableFiles();
[[nodiscard]] FileType csvFiles();
/// The formats in which a table can be saved.
[[nodiscard]] std::vector<FileType> tableExports();

// These start where the last one ended. Empty if cancelled.
[[nodiscard]] QStringList askOpenPaths(QWidget* parent, const FileType& type);
[[nodiscard]] QString askFolder(QWidget* parent);
[[nodiscard]] QString askSavePath(QWidget* parent, const QString& suggestion, const std::vector<FileType>& types);

}  // namespace gw
