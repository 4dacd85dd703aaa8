#include "dialogs/file_choosers.h"

#include "base/text.h"
#include "table/file_format.h"

#include <QDialog>
#include <QFileDialog>
#include <QSettings>

namespace gw {
namespace {

QStringList runFileDialog(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QSettings().setValue("folder", dialog.directory().absolutePath());
    return dialog.selectedFiles();
}

QString lastFolder() {
    return QSettings().value("folder").toString();
}

}  // namespace

FileType tableFiles() {
    return {Text::tr("Tables"), tableSuffixes()};
}

FileType studyFiles() {
    QStringList suffixes = QStringList{"gamma", "zip"} + tableSuffixes();
    suffixes.removeDuplicates();
    return {Text::tr("Projects, bundles and tables"), suffixes};
}

FileType csvFiles() {
    return {"CSV", {"csv"}};
}

std::vector<FileType> tableExports() {
    return {{"Excel", {"xlsx"}}, csvFiles(), {"LaTeX", {"tex"}}};
}

QStringList askOpenPaths(QWidget* parent, const FileType& type) {
    QFileDialog dialog(parent, Text::tr("Open"), lastFolder(), type.filter() + ";;" + Text::tr("All files (*)"));
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return runFileDialog(dialog);
}

QString askFolder(QWidget* parent) {
    QFileDialog dialog(parent, Text::tr("Choose a folder"), lastFolder());
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return runFileDialog(dialog).value(0);
}

QString askSavePath(QWidget* parent, const QString& suggestion, const std::vector<FileType>& types) {
    QStringList filters;
    for (const FileType& type : types)
        filters.append(type.filter());
    QFileDialog dialog(parent, Text::tr("Save"), lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto useSuffix = [&](const QString& filter) {
        dialog.setDefaultSuffix(types[std::max<qsizetype>(0, filters.indexOf(filter))].suffixes.front());
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, useSuffix);
    useSuffix(filters.front());
    dialog.selectFile(suggestion);
    return runFileDialog(dialog).value(0);
}

}  // namespace gw
