#include "dialogs/report_dialog.h"

#include "dialogs/file_choosers.h"
#include "dialogs/form_dialog.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"

#include <QCheckBox>
#include <QDir>
#include <QLineEdit>
#include <QSettings>

namespace gw {

void askForReport(Exporter& exporter, QWidget* parent) {
    auto* dialog = new FormDialog(parent, Text::tr("Write the report"),
                                  Text::tr("The folder receives report.pdf, report.docx, tables.xlsx, the figures and "
                                           "replication.zip, in place of any of those names."));
    dialog->setMinimumWidth(600);
    const QString suggestion = QDir(QSettings().value("folder", QDir::homePath()).toString()).filePath("report");
    auto* folder = described(new QLineEdit(QDir::toNativeSeparators(suggestion)), Text::tr("Folder"),
                             Text::tr("It is made if it does not exist."));
    folder->setObjectName("folder");
    dialog->add(Text::tr("Folder"),
                rowOf({folder, makeButton(Text::tr("Choose…"), Text::tr("Choose a folder"),
                                          [dialog, folder] {
                                              if (const QString chosen = askFolder(dialog); !chosen.isEmpty())
                                                  folder->setText(QDir::toNativeSeparators(chosen));
                                          })}),
                folder->accessibleDescription());
    QComboBox* contents = dialog->add(
        Text::tr("Contents"), makeCombo(),
        Text::tr("The standard report follows the order of the published studies, for the current scenario."));
    contents->addItem(Text::tr("the standard report, then any pinned exhibits"));
    if (!exporter.document().project().exhibits.empty())
        contents->addItem(Text::tr("only the pinned exhibits"));
    QLineEdit* purpose =
        dialog->add(Text::tr("Purpose"), new QLineEdit, Text::tr("Optional. It goes in the audit log."));
    QCheckBox* withData =
        dialog->add({}, new QCheckBox(Text::tr("Put the events in the replication bundle")),
                    Text::tr("Untick this if the data's licence forbids passing them on. Their hashes stay."));
    withData->setChecked(true);
    dialog->run([=, &exporter] {
        if (folder->text().trimmed().isEmpty())
            throw SettingError(Text::tr("Choose a folder"));
        exporter.writeReport(folder->text().trimmed(), static_cast<ReportContents>(contents->currentIndex()),
                             withData->isChecked(), purpose->text());
    });
}

}  // namespace gw
