#include "pages/exhibits_page.h"

#include "dialogs/figure_dialog.h"
#include "pages/catalogue.h"
#include "pages/pinning.h"
#include "widgets/boxes.h"
#include "widgets/column_chooser.h"
#include "widgets/controls.h"
#include "widgets/figure_view.h"
#include "widgets/labels.h"
#include "widgets/table_view.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>

#include <algorithm>

namespace gw {

ExhibitsPage::ExhibitsPage(Exporter& exporter)
    : Page(exporter, page::exhibits()), list_(new TableView(Text::tr("Pinned exhibits"))), figure_(new FigureView),
      table_(new TableView(Text::tr("The exhibit"))), note_(plainLabel({}, /*wraps=*/true)),
      actions_(
          rowOf({makeButton(Text::tr("Up"), Text::tr("Moves it earlier. The numbers follow."), [this] { move(-1); }),
                 makeButton(Text::tr("Down"), Text::tr("Moves it later. The numbers follow."), [this] { move(1); }),
                 makeButton(Text::tr("Edit…"), Text::tr("Changes its title and caption, and a figure's axes and size."),
                            [this] { edit(); }),
                 makeButton(Text::tr("Update"),
                            Text::tr("Makes it again from today's data and its scenario as that now stands."),
                            [this] { update(); }),
                 makeButton(Text::tr("Remove"), Text::tr("Takes it off the list."),
                            [this] {
                                document().edit(Text::tr("Remove"), [row = list_->currentRow()](Project& project) {
                                    project.exhibits.erase(project.exhibits.begin() + row);
                                });
                            }),
                 makeExportButton()})),
      updating_(document().activity()) {
    list_->setObjectName("table_exhibits");
    actions_->findChildren<QPushButton*>().at(2)->setObjectName("editExhibit");
    list_->setMaximumHeight(190);
    list_->setSelectionMode(QAbstractItemView::SingleSelection);
    QPushButton* all =
        makeButton(Text::tr("Update all"), Text::tr("Makes every stale exhibit again from today's data and scenarios."),
                   [this] { this->exporter().updateExhibits(); });
    QBoxLayout* layout =
        stackIn(this, {makeHeading({all}), rowOf({actions_, nullptr}), list_, figure_, table_, note_}, margin);
    layout->setStretch(3, 1);
    layout->setStretch(4, 1);
    setFocusProxy(list_);
    connect(list_, &TableView::rowsChosen, this, &ExhibitsPage::preview);
    connect(&updating_, &LatestJob::failed, &exporter, &Exporter::failed);
    connect(&job(), &LatestJob::failed, &exporter, &Exporter::failed);
}

const PinnedExhibit* ExhibitsPage::selected() const {
    const std::vector<PinnedExhibit>& exhibits = document().project().exhibits;
    const int row = list_->currentRow();
    return row >= 0 && row < std::ssize(exhibits) ? &exhibits[row] : nullptr;
}

void ExhibitsPage::refresh() {
    showList({});
    job().runLatest(
        Text::tr("Exhibits"),
        [project = document().project()](const Progress&) {
            QStringList states;
            for (const PinnedExhibit& exhibit : project.exhibits)
                states.append((staleness(exhibit, project) + u' ' + captionFault(exhibit)).trimmed());
            return states;
        },
        [this](const QStringList& states) { showList(states); });
}

void ExhibitsPage::showList(const QStringList& states) {
    const std::vector<PinnedExhibit>& exhibits = document().project().exhibits;

    Table table{.columns = {{"kind", Text::tr("Kind")},
                            {"title", Text::tr("Title")},
                            {"scenario", Text::tr("Scenario")},
                            {"state", Text::tr("Status")}}};
    for (qsizetype i = 0; i < std::ssize(exhibits); ++i) {
        const PinnedExhibit& exhibit = exhibits[i];
        const bool stale = !states.value(i).isEmpty();
        const QString state = stale ? "⚠ " + states[i] : Text::tr("up to date");
        table.rows.push_back(
            {.cells = {kindOf(*exhibit.content),
                       exhibit.edits.title.isEmpty() ? titleOf(*exhibit.content)
                                                     : withFields(exhibit.edits, exhibit.headline).title,
                       exhibit.scenarioName, i < states.size() ? state : QString()},
             .emphasis = stale});
    }
    const int row = std::min(std::max(0, list_->currentRow()), static_cast<int>(exhibits.size()) - 1);
    list_->setGrid(gridOf(std::make_shared<const Table>(std::move(table))));
    list_->showRow(row);
    preview();
}

void ExhibitsPage::preview() {
    const PinnedExhibit* pinned = selected();
    const Exhibit content =
        pinned != nullptr ? edited(*pinned->content, withFields(pinned->edits, pinned->headline)) : Exhibit(Table());
    const auto* table = std::get_if<Table>(&content);
    actions_->setEnabled(pinned != nullptr);
    list_->setVisible(pinned != nullptr);
    figure_->setVisible(table == nullptr);
    table_->setVisible(table != nullptr && pinned != nullptr);
    if (table != nullptr)
        table_->setGrid(gridOf(std::make_shared<const Table>(*table)));
    else
        figure_->setFigure(std::get<Figure>(content), document().project().style);
    note_->setAlignment(pinned != nullptr ? Qt::AlignLeft : Qt::AlignCenter);
    note_->setSizePolicy(QSizePolicy::Preferred, pinned != nullptr ? QSizePolicy::Preferred : QSizePolicy::Expanding);
    if (pinned == nullptr)
        note_->setText(Text::tr("Nothing is pinned yet. On any page, choose Export, then a figure or table, then "
                                "Pin.\nThe standard report needs no pinning."));
    else
        note_->setText(table != nullptr ? noteOf(*table) : QString());
}

void ExhibitsPage::move(int by) {
    const int row = list_->currentRow();
    if (row + by < 0 || row + by >= std::ssize(document().project().exhibits))
        return;
    document().edit(Text::tr("Reorder"), [&](Project& project) {
        std::swap(project.exhibits[row], project.exhibits[row + by]);
        const auto placeOf = [&](int index) {
            return std::ranges::find(project.outline.items, project.exhibits[index].id, &OutlineItem::id);
        };
        if (placeOf(row) != project.outline.items.end() && placeOf(row + by) != project.outline.items.end())
            std::iter_swap(placeOf(row), placeOf(row + by));
    });
    list_->selectRow(row + by);
}

void ExhibitsPage::edit() {
    const PinnedExhibit pinned = *selected();
    const auto keep = [this, row = list_->currentRow()](const ExhibitEdits& edits) {
        document().edit(Text::tr("Edit exhibit"), [&](Project& project) { project.exhibits.at(row).edits = edits; });
    };
    if (const auto* figure = std::get_if<Figure>(pinned.content.get())) {
        auto* dialog = new FigureDialog(exporter(), *figure, pinned.edits, this);
        dialog->keepEdits(keep);
        dialog->setNumbers(pinned.headline);
        dialog->open();
        return;
    }
    editTable(std::get<Table>(*pinned.content), pinned.edits, this, keep);
}

void ExhibitsPage::update() {
    const PinnedExhibit old = *selected();
    updating_.runLatest(
        Text::tr("Update"),
        [old, project = document().project()](const Progress& progress) { return refreshed(old, project, progress); },
        [this, old](const PinnedExhibit& fresh) {
            document().edit(Text::tr("Update"), [&](Project& project) {
                std::ranges::replace(project.exhibits, old.content, fresh, &PinnedExhibit::content);
            });
        });
}

void ExhibitsPage::addExports(QMenu& menu) {
    const PinnedExhibit* pinned = selected();
    if (pinned == nullptr)
        return;
    const Exhibit content = edited(*pinned->content, withFields(pinned->edits, pinned->headline));
    if (const auto* table = std::get_if<Table>(&content)) {
        menu.addAction(Text::tr("Copy"), this, [this, table = *table] { exporter().copy(table); });
        menu.addAction(Text::tr("Save…"), this, [this, table = *table] { askToSave(exporter(), table, this); });
        addColumnChoices(*menu.addMenu(Text::tr("Columns")), std::get<Table>(*pinned->content).columns,
                         pinned->edits.hidden, [this, row = list_->currentRow()](const QString& column) {
                             document().edit(Text::tr("Columns"),
                                             [&](Project& project) { project.exhibits.at(row).edits.toggle(column); });
                         });
    } else {
        menu.addAction(Text::tr("Preview, edit and save…"), this, &ExhibitsPage::edit);
    }
}

}  // namespace gw
