#include "import/import_wizard.h"

#include "import/table_panel.h"
#include "widgets/activity_bar.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <QCheckBox>
#include <QListWidget>
#include <QStackedWidget>

namespace gw {

ImportWizard::ImportWizard(Document& document, Storage& storage, QWidget* parent)
    : QDialog(parent), document_(document), storage_(storage), job_(activity_),
      mode_(described(
          makeCombo(), Text::tr("What you have"),
          Text::tr(
              "An events table has prices joined on to each dividend. If yours are in separate files, compile them."))),
      tables_(described(new QListWidget, Text::tr("Tables"), {})), stack_(new QStackedWidget),
      keepWork_(described(new QCheckBox(Text::tr("Keep my scenarios, corrections and exhibits")),
                          Text::tr("Keep my scenarios, corrections and exhibits"),
                          Text::tr("Puts the new data under the open project, as one step that can be undone. "
                                   "Otherwise a new project starts."))),
      status_(plainLabel({}, true)),
      import_(makeButton(Text::tr("Import"), Text::tr("Reads the files and opens the events."), [this] { run(); })) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Text::tr("Import"));
    mode_->addItems({Text::tr("One events table"), Text::tr("Source tables to compile")});
    import_->setObjectName("import");
    status_->setObjectName("importStatus");
    for (const Schema& schema : std::span(schemas()).first(sourceSchemas().size() + 1)) {
        stack_->addWidget(panels_.emplace_back(new TablePanel(schema, activity_)));
        tables_->addItem(schema.label);
        tables_->item(tables_->count() - 1)->setToolTip(plainTip(schema.help));
        connect(panels_.back(), &TablePanel::stateChanged, this, &ImportWizard::showState);
    }
    tables_->setWordWrap(true);
    tables_->setSpacing(2);
    auto* side = new QWidget;
    side->setFixedWidth(14 * fontMetrics().height());
    stackIn(side, {mode_, tables_}, 2);
    auto* upper = new QWidget;
    stackIn(upper, {side, stack_}, 2)->setDirection(QBoxLayout::LeftToRight);
    QWidget* bottom = rowOf({status_, new ActivityBar(activity_), keepWork_, import_,
                             makeButton(Text::tr("Close"), Text::tr("Closes this window."), [this] { reject(); })});
    qobject_cast<QBoxLayout*>(bottom->layout())->setStretch(0, 1);
    stackIn(this, {upper, bottom}, 6)->setStretch(0, 1);
    resize(1280, 690);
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

void ImportWizard::addPaths(const QStringList& paths) {
    currentPanel().addPaths(paths);
}

void ImportWizard::addSources(const std::vector<Source>& sources) {
    currentPanel().addSources(sources);
}

TablePanel& ImportWizard::showTable(const QString& id) {
    const auto row = static_cast<int>(&schemaFor(id) - schemas().data());
    mode_->setCurrentIndex(row == 0 ? 0 : 1);
    tables_->setCurrentRow(row);
    return currentPanel();
}

std::vector<TablePanel*> ImportWizard::panelsInUse() const {
    return mode_->currentIndex() == 0 ? std::vector{panels_.front()} : std::vector(panels_.begin() + 1, panels_.end());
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

void ImportWizard::run() {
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
        [this](const SharedDataset& data) {
            if (!keepWork_->isChecked())
                storage_.adopt(data);
            else if (document_.edit(Text::tr("Import"), [&](Project& project) { project.replaceData(data); }) &&
                     !data->notices.isEmpty())
                Q_EMIT storage_.notice(data->notices.join(u'\n'));
            accept();
        });
    showState();
}

}  // namespace gw
