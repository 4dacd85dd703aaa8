#include "pages/reconcile_page.h"

#include "base/text.h"
#include "bundle/opening.h"
#include "dialogs/file_choosers.h"
#include "dialogs/question.h"
#include "import/table_reader.h"
#include "pages/catalogue.h"
#include "pages/parts/gap_tables.h"
#include "panels/sheet_tables.h"
#include "project/other_study.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <algorithm>

namespace gw {

ReconcilePage::ReconcilePage(Exporter& exporter)
    : SheetPage(exporter, page::reconcile()), loading_(document().activity()), adopting_(document().activity()),
      remove_(makeButton(Text::tr("Remove it"), Text::tr("Takes the other study out of this project and its report."),
                         [this] {
                             document().edit(Text::tr("Remove the other study"),
                                             [](Project& project) { compareWith(project, nullptr); });
                         })),
      adopt_(makeButton(
          Text::tr("Adopt their value"),
          Text::tr("Corrects your event to the other side's value in the chosen row, and records where that came "
                   "from. Undo goes back."),
          [this] { adopt(); })),
      step_(described(
          makeCombo(), Text::tr("Rows of the schedule"),
          Text::tr(
              "Shows only the rows behind one bar, as a click on that bar does. An export always has every row."))) {
    QPushButton* load =
        makeButton(Text::tr("Load their study…"),
                   Text::tr("Reads a project, a replication bundle or an events file, and keeps a copy of it in "
                            "this project."),
                   [this] {
                       if (!document().refusesAsReadOnly())
                           this->load(askOpenPaths(this, studyFiles()));
                   });
    adopt_->setObjectName("adoptTheirs");
    step_->setObjectName("step");
    for (QWidget* control : QList<QWidget*>{load, remove_, step_, adopt_})
        addControl(control);
    for (const LatestJob* job : {&loading_, &adopting_})
        connect(job, &LatestJob::failed, &exporter, &Exporter::failed);
    connect(&document(), &Document::inputsChanged, &adopting_, &LatestJob::abandon);
    connect(&document(), &Document::inputsChanged, this, &ReconcilePage::offerActions);
    connect(&tables(), &SheetTables::rowsChosen, this, &ReconcilePage::offerActions);
    connect(&tables(), &QTabWidget::currentChanged, this, &ReconcilePage::offerActions);
    connect(step_, &QComboBox::activated, this, [this](int index) { linkedRowOpened(index - 1); });
    offerActions();
}

void ReconcilePage::load(const QStringList& paths, const QStringList& data) {
    using Loaded = std::pair<std::shared_ptr<const OtherStudy>, QString>;
    if (paths.isEmpty())
        return;
    const auto work = [paths, data](const Progress& progress) {
        try {
            return Loaded(openOtherStudy(paths, data, progress), {});
        } catch (const NeedsData& lack) {
            return Loaded(nullptr, lack.message());
        } catch (const NeedsDecision& open) {
            throw FileError(open.cause + u' ' +
                            Text::tr("Import that file into a project of its own, and load the project here."));
        }
    };
    loading_.runLatest(Text::tr("Opening"), work, [this, paths](const Loaded& loaded) {
        if (loaded.first)
            document().edit(Text::tr("Load another study"),
                            [&](Project& project) { compareWith(project, loaded.first); });
        else
            askQuestion(this, Text::tr("This bundle needs its data."), loaded.second,
                        {{Text::tr("Choose the data…"), [this, paths] {
                              if (const QStringList chosen = askOpenPaths(this, studyFiles()); !chosen.isEmpty())
                                  load(paths, chosen);
                          }}});
    });
}

void ReconcilePage::displayed(const Sheet& sheet) {
    const QVariant chosen = step_->currentData();
    step_->clear();
    step_->addItem(Text::tr("Every difference"));
    if (const Table* steps = sheet.findTable("steps"))
        for (const Row& row : steps->rows)
            if (!row.key.isEmpty())
                step_->addItem(exactText(row.cells.at(1)), row.key);
    step_->setCurrentIndex(std::max(0, step_->findData(chosen)));
    showRowsOfStep();
    offerActions();
}

void ReconcilePage::linkedRowOpened(int row) {
    if (sheet() == nullptr)
        return;
    step_->setCurrentIndex(row + 1 < step_->count() ? row + 1 : 0);
    showRowsOfStep();
    const Table& schedule = sheet()->table("schedule");
    const bool hasRows = step_->currentIndex() == 0 || std::ranges::any_of(schedule.rows, [&](const Row& difference) {
                             return belongsToStep(difference, sheet()->table("steps").rows.at(row));
                         });
    if (hasRows) {
        tables().setCurrentIndex(static_cast<int>(&schedule - sheet()->tables.data()));
        return;
    }
    Q_EMIT exporter().done(Text::tr("The schedule has no rows for \"%1\", which is not a dispute about single events.")
                               .arg(step_->currentText()));
    step_->setCurrentIndex(0);
    showRowsOfStep();
}

void ReconcilePage::showRowsOfStep() {
    const Table* schedule = sheet() != nullptr ? sheet()->findTable("schedule") : nullptr;
    if (schedule == nullptr)
        return;
    TableView* view = tables().view(schedule - sheet()->tables.data());
    const int step = step_->currentIndex() - 1;
    for (int i = 0; i < std::ssize(schedule->rows); ++i)
        view->setRowHidden(i, step >= 0 && !belongsToStep(schedule->rows[i], sheet()->table("steps").rows.at(step)));
}

const Row* ReconcilePage::rowToAdopt() const {
    const TableView* view = sheet() != nullptr ? tables().view(tables().currentIndex()) : nullptr;
    if (view == nullptr || view->currentRow() < 0)
        return nullptr;
    const Row& row = sheet()->tables.at(tables().currentIndex()).rows.at(view->currentRow());
    return row.events.empty() || differingColumn(row).isEmpty() ? nullptr : &row;
}

void ReconcilePage::adopt() {
    if (const Row* row = rowToAdopt())
        adopting_.runLatest(
            adopt_->text(),
            [project = document().project(), serial = row->events.front(),
             column = differingColumn(*row)](const Progress&) { return adoptingTheirValue(project, serial, column); },
            [this](const std::vector<Correction>& corrections) {
                document().edit(adopt_->text(), [&](Project& project) { project.setCorrections(corrections); });
            });
}

void ReconcilePage::offerActions() {
    for (QWidget* control : QList<QWidget*>{remove_, step_, adopt_})
        control->setVisible(document().project().otherStudy != nullptr);
    adopt_->setEnabled(rowToAdopt() != nullptr);
}

}  // namespace gw
