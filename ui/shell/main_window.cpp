#include "shell/main_window.h"

#include "dialogs/data_change_dialog.h"
#include "dialogs/file_choosers.h"
#include "dialogs/help_window.h"
#include "import/import_wizard.h"
#include "import/reread.h"
#include "pages/catalogue.h"
#include "pages/lesson_panel.h"
#include "panels/headline_strip.h"
#include "panels/side_panel.h"
#include "shell/workspace.h"
#include "widgets/activity_bar.h"
#include "widgets/boxes.h"
#include "widgets/message_bar.h"
#include "widgets/transfer.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QSplitter>
#include <QStatusBar>

namespace gw {
MainWindow::MainWindow(bool practice)
    : storage_(document_), exporter_(document_), refreshing_(document_.activity()), practice_(practice),
      messages_(new MessageBar), workspace_(new Workspace(exporter_)) {
    auto* panel = new SidePanel(document_);
    auto* strip = new HeadlineStrip(document_);
    connect(strip, &HeadlineStrip::computed, panel, &SidePanel::showFunnel);
    connect(strip, &HeadlineStrip::checksWanted, this, [this] { workspace_->open(page::checks().id); });
    auto* right = new QWidget;
    stackIn(right, {strip, messages_, workspace_}, 0)->setStretch(2, 1);
    auto* splitter = new QSplitter;
    splitter->setObjectName("panelSplit");
    splitter->addWidget(panel);
    splitter->addWidget(right);
    splitter->setStretchFactor(1, 1);
    splitter->setCollapsible(1, false);
    splitter->setSizes({335, 1031});
    auto* whole = new QWidget;
    stackIn(whole, {splitter}, 0)->setStretch(0, 1);
    setCentralWidget(whole);
    statusBar()->addPermanentWidget(new ActivityBar(document_.activity()));
    addMenus(*this);
    setAcceptDrops(true);
    setWindowIcon(QIcon(":/resources/gamma-workbench.svg"));
    resize(1366, 730);
    if (practice)
        storage_.setAutosaveDelay(std::numeric_limits<int>::max());

    connect(&document_, &Document::refused, messages_, &MessageBar::inform);
    connect(&document_, &Document::modifiedChanged, this, &MainWindow::updateTitle);
    connect(&storage_, &Storage::pathChanged, this, &MainWindow::updateTitle);
    connect(&storage_, &Storage::opened, messages_, &MessageBar::clear);
    connect(&storage_, &Storage::problem, messages_, &MessageBar::inform);
    connect(&storage_, &Storage::notice, messages_, &MessageBar::inform);
    connect(&storage_, &Storage::needsDecisions, this, [this](const QStringList& paths) {
        // Opening has offered to save already.
        auto* wizard = new ImportWizard(document_, storage_, [](const auto& proceed) { proceed(); }, this);
        wizard->addPaths(paths);
        wizard->open();
    });
    connect(&storage_, &Storage::recoverable, this, [this](const QString& file, const QString& description) {
        messages_->offer(description, {{Text::tr("Recover"),
                                        [this, file] { afterSaving([this, file] { storage_.recover(file); }); }},
                                       {Text::tr("Discard"), [this, file] { storage_.discardRecoverable(file); }}});
    });
    connect(&refreshing_, &LatestJob::failed, messages_, &MessageBar::inform);
    connect(&document_, &Document::inputsChanged, &refreshing_,
            &LatestJob::abandon);  // its before and after would be stale
    connect(&exporter_, &Exporter::failed, messages_, &MessageBar::inform);
    connect(&exporter_, &Exporter::done, this,
            [this](const QString& message) { statusBar()->showMessage(message, 10000); });
    connect(workspace_, &Workspace::lessonWanted, this, &MainWindow::startLesson);
    updateTitle();
}

// The widgets refer to the document, so they must go before it does.
MainWindow::~MainWindow() {
    document_.undoStack().disconnect();
    while (auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly))
        delete child;
}

void MainWindow::updateTitle() {
    QString name = storage_.path().isEmpty() ? document_.project().data().events->layout().name
                                             : QFileInfo(storage_.path()).fileName();
    name = practice_ ? Text::tr("Practice") : name.replace("[*]", "[*][*]");
    setWindowTitle(name + "[*] – Gamma Workbench");
    setWindowModified(!practice_ && document_.isModified());
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    restoreGeometry(settings.value("layout/geometry").toByteArray());
    for (QSplitter* splitter : findChildren<QSplitter*>())
        if (!splitter->objectName().isEmpty())
            splitter->restoreState(settings.value("layout/" + splitter->objectName()).toByteArray());
    workspace_->open(settings.value("layout/page").toString());
}

void MainWindow::afterSaving(const std::function<void()>& proceed) {
    if (practice_ || !document_.isModified()) {
        proceed();
        return;
    }
    auto* box = new QMessageBox(QMessageBox::Warning, Text::tr("Unsaved changes"), Text::tr("Save your changes first?"),
                                QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, this);
    box->setAttribute(Qt::WA_DeleteOnClose);
    connect(
        box, &QMessageBox::finished, this,
        [this, proceed](int answer) {
            if (answer == QMessageBox::Save)
                save(false, proceed);
            if (answer == QMessageBox::Discard)
                proceed();
        },
        Qt::QueuedConnection);
    box->open();
}

void MainWindow::openPaths(const QStringList& paths) {
    if (!paths.isEmpty())
        afterSaving([this, paths] { storage_.open(paths); });
}

void MainWindow::importTables(const std::vector<Source>& sources) {
    auto* wizard = new ImportWizard(document_, storage_, [this](const auto& proceed) { afterSaving(proceed); }, this);
    sources.empty() ? wizard->recallSources() : wizard->addSources(sources);
    wizard->open();
}

void MainWindow::refreshSources() {
    const QString title = Text::tr("Refresh from sources");
    refreshing_.runLatest(
        title,
        [project = document_.project()](const Progress& progress) {
            const Rereading now = rereadSources(project.data(), progress);
            return std::pair(now.files, now.data ? std::optional(DataChange(project, now.data, now.files, progress))
                                                 : std::nullopt);
        },
        [this, title](const std::pair<QStringList, std::optional<DataChange>>& found) {
            if (found.second)
                reviewDataChange(document_, this, title, *found.second);
            else
                messages_->inform((QStringList{Text::tr("No source file has changed.")} + found.first).join(u' '));
        });
}

void MainWindow::save(bool choosePath, const std::function<void()>& then) {
    QString path = storage_.path();
    if (choosePath || path.isEmpty())
        path = askSavePath(this, path.isEmpty() ? "study" : path, {FileType{Text::tr("Projects"), {"gamma"}}});
    if (!path.isEmpty())
        storage_.save(path, then);
}

void MainWindow::showHelp(const QString& topic) {
    if (help_ == nullptr)
        help_ = new HelpWindow(this);
    help_->showTopic(topic);
}

MainWindow* MainWindow::startLesson(int index) {
    auto* practice = new MainWindow(true);
    practice->setParent(this, Qt::Window);
    practice->setAttribute(Qt::WA_DeleteOnClose);
    practice->setGeometry(geometry());
    auto* panel = new LessonPanel(practice->document_, index);
    connect(panel, &LessonPanel::pageWanted, practice->workspace_, &Workspace::open);
    connect(panel, &LessonPanel::finished, practice, &QWidget::close);
    qobject_cast<QBoxLayout*>(practice->centralWidget()->layout())->insertWidget(0, panel);
    practice->show();
    panel->setFocus();
    return practice;
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!mayClose_ && !practice_ && (document_.isModified() || storage_.isSaving())) {
        event->ignore();
        const auto closeNow = [this] {
            mayClose_ = true;
            close();
        };
        storage_.isSaving() ? storage_.afterSave([this] { close(); }) : afterSaving(closeNow);
        return;
    }
    if (practice_)
        return;
    QSettings settings;
    settings.setValue("layout/geometry", saveGeometry());
    settings.setValue("layout/page", workspace_->currentId());
    for (const QSplitter* splitter : findChildren<QSplitter*>())
        if (!splitter->objectName().isEmpty() && splitter->window() == this && splitter->isVisible() &&
            splitter->sizes().back() > 0)
            settings.setValue("layout/" + splitter->objectName(), splitter->saveState());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localPaths(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    openPaths(localPaths(*event->mimeData()));
    event->acceptProposedAction();
}

}  // namespace gw
