#include "import/import_wizard.h"

#include "dialogs/question.h"
#include "events/source_keys.h"
#include "import/table_panel.h"
#include "widgets/activity_bar.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/labels.h"
#include "widgets/transfer.h"

#include <QListWidget>
#include <QPointer>
#include <QScreen>
#include <QStackedWidget>

namespace gw {

ImportWizard::ImportWizard(Document& document, Storage& storage, Guard beforeReplacing, QWidget* parent)
    : QDialog(parent), document_(document), storage_(storage), beforeReplacing_(std::move(beforeReplacing)),
      job_(activity_), sorting_(activity_),
      mode_(described(
          makeCombo(), Text::tr("What you have"),
          Text::tr(
              "An events table has prices joined on to each dividend. If yours are in separate files, compile them."))),
      tables_(described(new QListWidget, Text::tr("Tables"), {})), stack_(new QStackedWidget),
      sorted_(plainLabel(
          Text::tr("Add all your files at once, or drop them here. Each goes to the table that it looks like."), true)),
      status_(plainLabel({}, /*wraps=*/true)),
      import_(makeButton(Text::tr("Import"), Text::tr("Reads the files and opens the events."),
                         [this] { askHowToImport(); })) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Text::tr("Import"));
    setAcceptDrops(true);
    sorted_->setObjectName("sorted");
    mode_->addItems({Text::tr("One events table"), Text::tr("Source tables to compile")});
    import_->setObjectName("import");
    status_->setObjectName("importStatus");
    for (const Schema& schema : std::span(schemas()).first(sourceSchemas().size() + 1)) {
        stack_->addWidget(panels_.emplace_back(new TablePanel(schema, activity_)));
        tables_->addItem(schema.label);
        tables_->item(tables_->count() - 1)->setToolTip(plainTip(schema.help));
        connect(panels_.back(), &TablePanel::stateChanged, this, &ImportWizard::showState);
        connect(panels_.back(), &TablePanel::pathsChosen, this, &ImportWizard::addPaths);
        connect(panels_.back(), &TablePanel::pasted, this, [this](const Source& source) { addSources({source}); });
        connect(panels_.back(), &TablePanel::moved, this,
                [this](const std::vector<Source>& sources, const QString& id) {
                    showTable(id).addSources(sources);
                    sorted_->clear();
                });
    }
    tables_->setWordWrap(true);
    tables_->setSpacing(2);
    auto* side = new QWidget;
    side->setFixedWidth(14 * fontMetrics().height());
    stackIn(side,
            {mode_, tables_,
             makeButton(Text::tr("Clear all"), Text::tr("Removes every table's files and options."),
                        [this] {
                            std::ranges::for_each(panels_, &TablePanel::clear);
                            sorted_->clear();
                        })},
            2);
    auto* upper = new QWidget;
    stackIn(upper, {side, stack_}, 2)->setDirection(QBoxLayout::LeftToRight);
    QWidget* bottom = rowOf({status_, new ActivityBar(activity_), import_,
                             makeButton(Text::tr("Close"), Text::tr("Closes this window."), [this] { reject(); })});
    qobject_cast<QBoxLayout*>(bottom->layout())->setStretch(0, 1);
    stackIn(this, {sorted_, upper, bottom}, 6)->setStretch(1, 1);
    resize(QSize(1280, 690).boundedTo(screen()->availableSize() * 0.94));
    connect(tables_, &QListWidget::currentRowChanged, stack_, &QStackedWidget::setCurrentIndex);
    connect(mode_, &QComboBox::currentIndexChanged, this, [this](int compiling) {
        tables_->setCurrentRow(compiling);
        showState();
    });
    connect(&job_, &LatestJob::cancelled, this, &ImportWizard::showState);
    connect(&job_, &LatestJob::failed, this, [this](const QString& message) {
        showState();
        status_->setText(message);
    });
    connect(&sorting_, &LatestJob::failed, sorted_, &QLabel::setText);
    tables_->setCurrentRow(0);
    showState();
}

// The panels' jobs belong to this dialog's activity, so they must go before it does.
ImportWizard::~ImportWizard() {
    delete stack_;
}

TablePanel& ImportWizard::currentPanel() const {
    return *panels_[stack_->currentIndex()];
}

TablePanel& ImportWizard::panelFor(const QString& id) const {
    return *panels_[static_cast<std::size_t>(&schemaFor(id) - schemas().data())];
}

void ImportWizard::addPaths(const QStringList& paths) {
    if (!paths.isEmpty())
        sorting_.runLatest(
            Text::tr("Sorting the files"),
            [paths](const Progress& progress) { return sortByTable(sourcesAt(paths), progress); },
            [this](const SourcesByTable& sorted) { distribute(sorted); });
}

void ImportWizard::addSources(const std::vector<Source>& sources) {
    sorting_.runLatest(
        Text::tr("Sorting the files"), [sources](const Progress& progress) { return sortByTable(sources, progress); },
        [this](const SourcesByTable& sorted) { distribute(sorted); });
}

void ImportWizard::distribute(SourcesByTable sorted) {
    // The table in view settles what the files cannot.
    const QString showing = currentPanel().input().mapping.table;
    if (sorted.size() == 1 &&
        (sorted.contains({}) || (sorted.contains(tableId::dividends) && showing == tableId::secondDividends)))
        sorted = {{showing, sorted.begin()->second}};
    QStringList sentences;
    QString first;
    for (const Schema& schema : schemas()) {
        if (!sorted.contains(schema.id))
            continue;
        TablePanel& panel = panelFor(schema.id);
        if (!panel.holdsWork())  // new files take the place of the open project's
            panel.clear();
        panel.addSources(sorted.at(schema.id));
        sentences.append(Text::tr("%1: %2.").arg(schema.label, namesOf(sorted.at(schema.id))));
        first = first.isEmpty() || (first == tableId::events && schema.id == tableId::dividends) ? schema.id : first;
    }
    if (sorted.contains({}))
        sentences.append(Text::tr("Not recognised, and left out: %1.").arg(namesOf(sorted.at({}))));
    sorted_->setText(sentences.join("  "));
    if (!first.isEmpty())
        showTable(first);
}

void ImportWizard::recallSources() {
    const std::vector<TableInput> inputs = document_.project().data().inputs();
    for (const TableInput& input : inputs)
        panelFor(input.mapping.table).recall(input);
    showTable(inputs.empty() ? tableId::dividends : inputs.front().mapping.table);
}

void ImportWizard::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!localPaths(*event->mimeData()).isEmpty());
}

void ImportWizard::dropEvent(QDropEvent* event) {
    addPaths(localPaths(*event->mimeData()));
}

void ImportWizard::reject() {
    if (std::ranges::none_of(panels_, &TablePanel::holdsWork)) {
        QDialog::reject();
        return;
    }
    job_.cancel();
    askQuestion(this, Text::tr("Close the import?"),
                Text::tr("The files that you added, and their options, have not been imported."),
                {{Text::tr("Discard them"), [this] { QDialog::reject(); }}});
}

void ImportWizard::askHowToImport() {
    const auto startAfresh = [this] {
        beforeReplacing_([self = QPointer(this)] {
            if (self)
                self->run(/*keepWork=*/false);
        });
    };
    if (document_.project().data().sources.empty() && !document_.isModified() && storage_.path().isEmpty()) {
        run(/*keepWork=*/false);
        return;
    }
    askQuestion(
        this, Text::tr("Replace the open study?"),
        Text::tr("You can put the new data under the open study, keeping its scenarios, corrections and exhibits. "
                 "That can be undone. Or you can close it and start a new one."),
        {{Text::tr("Put the data under this study"), [this] { run(/*keepWork=*/true); }},
         {Text::tr("Start a new study"), startAfresh}});
}

TablePanel& ImportWizard::showTable(const QString& id) {
    const auto row = static_cast<int>(&schemaFor(id) - schemas().data());
    if (id != tableId::firmTable)  // which goes with either
        mode_->setCurrentIndex(row == 0 ? 0 : 1);
    tables_->setCurrentRow(row);
    return currentPanel();
}

std::vector<TablePanel*> ImportWizard::panelsInUse() const {
    return mode_->currentIndex() == 0 ? std::vector{panels_.front(), &panelFor(tableId::firmTable)}
                                      : std::vector(panels_.begin() + 1, panels_.end());
}

void ImportWizard::showState() {
    using State = TablePanel::State;
    const std::vector<TablePanel*> inUse = panelsInUse();
    QString obstacle;
    for (int row = 0; row < std::ssize(panels_); ++row) {
        const TablePanel* panel = panels_[row];
        const bool used = std::ranges::count(inUse, panel) > 0;
        const bool required = row <= 3;
        const QStringList states{required ? Text::tr("needed") : Text::tr("optional"), Text::tr("reading…"),
                                 Text::tr("needs attention"), Text::tr("ready")};
        const QString& state = states[static_cast<int>(panel->state())];
        tables_->item(row)->setText(schemas()[row].label + "\n   " + (panel->state() == State::Ready ? "✓ " : "") +
                                    state);
        tables_->item(row)->setHidden(!used);
        if (used && obstacle.isEmpty() && panel->state() != State::Ready &&
            (required || panel->state() != State::Empty))
            obstacle = Text::tr("%1: %2").arg(schemas()[row].label, state);
    }
    status_->setText(obstacle);
    import_->setEnabled(obstacle.isEmpty() && !job_.isRunning());
    stack_->setEnabled(!job_.isRunning());
}

void ImportWizard::run(bool keepWork) {
    std::vector<TableInput> inputs;
    for (const TablePanel* panel : panelsInUse())
        inputs.push_back(panel->input());
    job_.runLatest(
        Text::tr("Importing"),
        [inputs](const Progress& progress) {
            try {
                return importDataset(inputs, progress);
            } catch (const NeedsDecision& open) {
                throw FileError(open.cause);
            }
        },
        [this, keepWork](const SharedDataset& data) {
            if (!keepWork)
                storage_.adopt(data);
            else if (document_.edit(Text::tr("Import"), [&](Project& project) { project.replaceData(data); }) &&
                     !data->notices.isEmpty())
                Q_EMIT storage_.notice(data->notices.join(u'\n'));
            accept();
        });
    showState();
}

}  // namespace gw
