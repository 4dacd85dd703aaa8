#include "dialogs/report_dialog.h"

#include "base/error.h"
#include "dialogs/attention_list.h"
#include "dialogs/file_choosers.h"
#include "dialogs/form_dialog.h"
#include "report/report.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>

namespace gw {

namespace {

void addAttention(FormDialog& dialog, Exporter& exporter) {
    auto* list = dialog.add({}, new AttentionList(exporter), Text::tr("What needs attention"));
    QLabel* status = dialog.add({}, quietLabel(), Text::tr("What needs attention"));
    auto* job = new LatestJob(exporter.document().activity());
    job->setParent(&dialog);
    const auto check = [=, &exporter] {
        status->setText(Text::tr("Looking for anything that needs attention…"));
        job->runLatest(
            Text::tr("Computing the report"),
            [project = exporter.document().project()](const Progress& progress) {
                return buildReport(project, progress).attention;
            },
            [=](const std::vector<Attention>& items) {
                list->display(items);
                status->setText(items.empty() ? Text::tr("Nothing needs attention.") : QString());
            });
    };
    QObject::connect(job, &LatestJob::failed, status, &QLabel::setText);
    QObject::connect(&exporter.document(), &Document::changed, job, check);
    check();
}

}  // namespace

void askForReport(Exporter& exporter, QWidget* parent) {
    if (exporter.document().refusesAsReadOnly())
        return;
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
    QComboBox* contents =
        dialog->add(Text::tr("Contents"), makeCombo(), Text::tr("The outline is on the Compose page."));
    contents->addItem(Text::tr("the report as outlined"));
    if (!exporter.document().project().exhibits.empty())
        contents->addItem(Text::tr("only the pinned exhibits"));
    QLineEdit* purpose =
        dialog->add(Text::tr("Purpose"), new QLineEdit, Text::tr("Optional. It goes in the audit log."));
    QCheckBox* withData =
        dialog->add({}, new QCheckBox(Text::tr("Put the events in the replication bundle")),
                    Text::tr("Untick this if the data's licence forbids passing them on. Their hashes stay."));
    withData->setChecked(true);
    addAttention(*dialog, exporter);
    dialog->run([=, &exporter] {
        if (folder->text().trimmed().isEmpty())
            throw SettingError(Text::tr("Choose a folder"));
        const Project& project = exporter.document().project();
        exporter.writeReport(contents->currentIndex() == 0 ? project : pinnedOnly(project), folder->text().trimmed(),
                             withData->isChecked(), purpose->text());
    });
}

}  // namespace gw
