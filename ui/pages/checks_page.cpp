#include "pages/checks_page.h"

#include "dialogs/data_change_dialog.h"
#include "dialogs/form_dialog.h"
#include "pages/catalogue.h"
#include "panels/check_list.h"

#include <QLineEdit>

namespace gw {

ChecksPage::ChecksPage(Exporter& exporter)
    : SheetPage(exporter, page::checks()), list_(new CheckList), listing_(document().activity()),
      remedying_(document().activity()) {
    addBeside(list_);
    connect(list_, &CheckList::remedyWanted, this, [this](const CheckResult& result) {
        tryRemedies(Text::tr("Remedy: %1").arg(result.title),
                    document().project().data().remedies + QStringList{result.id}, result.outcome.remedy);
    });
    connect(list_, &CheckList::withdrawalWanted, this, [this](const CheckResult& result) {
        QStringList remedies = document().project().data().remedies;
        remedies.removeAll(result.id);
        tryRemedies(Text::tr("Withdraw the remedy: %1").arg(result.title), remedies,
                    Text::tr("Goes back to the data as they were read."));
    });
    connect(list_, &CheckList::acceptanceWanted, this, &ChecksPage::askToAccept);
    connect(list_, &CheckList::reopeningWanted, this, [this](const CheckResult& result) {
        document().edit(Text::tr("Reopen"), [&](Project& project) { reopenWarning(project, result); });
    });
    connect(&remedying_, &LatestJob::failed, &exporter, &Exporter::failed);
    // A remedy computed for the old data must not be applied once the data have changed.
    connect(&document(), &Document::inputsChanged, &remedying_, &LatestJob::abandon);
}

void ChecksPage::refresh() {
    SheetPage::refresh();
    list_->setEnabled(false);
    listing_.runLatest(
        Text::tr("Data checks"),
        [project = document().project()](const Progress& progress) {
            return checkResults(project, *project.sample(progress), progress);
        },
        [this](std::vector<CheckResult> results) {
            list_->setEnabled(true);
            list_->display(std::move(results));
        });
}

void ChecksPage::tryRemedies(const QString& title, const QStringList& remedies, const QString& cause) {
    remedying_.runLatest(
        title,
        [project = document().project(), remedies, cause](const Progress& progress) {
            return DataChange(project, withRemedies(project.data(), remedies, progress), {cause}, progress);
        },
        [this, title](const DataChange& change) { reviewDataChange(document(), this, title, change); });
}

void ChecksPage::askToAccept(const CheckResult& result) {
    auto* dialog =
        new FormDialog(this, Text::tr("Leave the data as they are: %1").arg(result.title), result.outcome.message);
    QLineEdit* reason =
        dialog->add(Text::tr("Reason"), new QLineEdit,
                    Text::tr("Why the data can stand as they are. It goes in the audit log and the report."));
    reason->setObjectName("reason");
    dialog->run([this, dialog, reason, result] {
        Project accepted = document().project();
        acceptWarning(accepted, result, reason->text());
        document().edit(dialog->windowTitle(), [&](Project& project) { project = accepted; });
    });
}

}  // namespace gw
