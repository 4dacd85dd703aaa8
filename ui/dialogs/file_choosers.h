#pragma once

#include <QWidget>

namespace gw {

struct FileType {
    QString name;
    QStringList suffixes;  ///< a saved file gets the first, if the user types none

    /// The type as a file dialog lists it, such as "PDF (*.pdf)".
    [[nodiscard]] QString filter() const { return name + " (*." + suffixes.join(" *.") + u')'; }
};

/// Every format that can be imported.
[[nodiscard]] FileType tableFiles();
/// Those, with projects and bundles.
[[nodiscard]] FileType studyFiles();
[[nodiscard]] FileType csvFiles();
/// The formats in which a table can be saved.
[[nodiscard]] std::vector<FileType> tableExports();

// Each chooser starts in the folder where the last one ended, and returns nothing if it is cancelled.
[[nodiscard]] QStringList askOpenPaths(QWidget* parent, const FileType& type);
[[nodiscard]] QString askFolder(QWidget* parent);
[[nodiscard]] QString askSavePath(QWidget* parent, const QString& suggestion, const std::vector<FileType>& types);

}  // namespace gw
