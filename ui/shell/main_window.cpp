#include "shell/main_window.h"

#include "dialogs/data_change_dialog.h"
#include "dialogs/file_choosers.h"
#include "dialogs/help_window.h"
#include "dialogs/question.h"
#include "import/import_wizard.h"
#include "import/reread.h"
#include "pages/page_kind.h"
#include "panels/choosers.h"
#include "panels/headline_strip.h"
#include "panels/receipt_bar.h"
#include "shell/start_screen.h"
#include "shell/workspace.h"
#include "widgets/activity_bar.h"
#include "widgets/boxes.h"
#include "widgets/icons.h"
#include "widgets/message_bar.h"
#include "widgets/transfer.h"

#include <QAction>
#include <QCloseEvent>
#include <QComboBox>
#include <QDesktopServices>
#include <QDir>
#include <QKeyEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>
#include <QUrl>

namespace gw {
MainWindow::MainWindow()
    : storage_(document_), exporter_(document_), refreshing_(document_.activity()), messages_(new MessageBar),
      headline_(new HeadlineStrip(document_)), workspace_(new Workspace(exporter_, *headline_, {headline_->remarks()})),
      start_(new StartScreen(*this)), screens_(new QStackedWidget) {
    screens_->addWidget(workspace_);
    screens_->addWidget(start_);
    auto* whole = new QWidget;
    stackIn(whole, {messages_, makeReceiptBar(document_), screens_}, /*margin=*/0)->setStretch(2, 1);
    setCentralWidget(whole);
    statusBar()->addPermanentWidget(new ActivityBar(document_.activity()));
    addMenus(*this);
    addToolBar(toolbar_ = makeToolbar());
    // The default context menu would offer to hide the headline's toolbar.
    setContextMenuPolicy(Qt::NoContextMenu);
    setAcceptDrops(true);
    setWindowIcon(QIcon(":/resources/gamma-workbench.svg"));
    resize((QSize(100, 58) * fontMetrics().height())
               .boundedTo(screen()->availableSize() - QSize(8, 40))
               .expandedTo({1000, 600}));

    connect(&document_, &Document::refused, messages_, &MessageBar::inform);
    connect(&document_, &Document::modifiedChanged, this, &MainWindow::updateTitle);
    connect(&storage_, &Storage::pathChanged, this, &MainWindow::updateTitle);
    connect(&storage_, &Storage::opened, this, [this] {
        // Only the user withdraws an offer to recover work.
        const bool offerStands = !recoveryOffer_.isEmpty() && messages_->text().contains(recoveryOffer_);
        messages_->clear();
        if (offerStands)
            storage_.findRecoverable();
    });
    connect(&storage_, &Storage::opened, this, [this] { showStart(false); });
    connect(workspace_, &Workspace::opened, this, [this] { showStart(false); });
    connect(&storage_, &Storage::saveFailed, this, &MainWindow::reportFailedSave);
    connect(&storage_, &Storage::saved, this, [this] {
        for (const QString& failure : std::exchange(failedSaves_, {}))
            messages_->withdraw(failure);
        statusBar()->showMessage(Text::tr("Saved."), 4000);
    });
    connect(&storage_, &Storage::problem, messages_, &MessageBar::inform);
    connect(&storage_, &Storage::notice, messages_, &MessageBar::inform);
    connect(&storage_, &Storage::needsDecisions, this, [this](const QStringList& paths) {
        // The user was offered a save when opening began, so the wizard need not ask again.
        auto* wizard = new ImportWizard(document_, storage_, [](const auto& proceed) { proceed(); }, this);
        wizard->addPaths(paths);
        wizard->open();
    });
    connect(&storage_, &Storage::needsData, this, [this](const QString& bundle, const QString& message) {
        messages_->offer(message, {{Text::tr("Choose the data…"), [this, bundle] {
                                        if (const QStringList data = askOpenPaths(this, studyFiles()); !data.isEmpty())
                                            afterSaving([this, bundle, data] { storage_.open({bundle}, data); });
                                    }}});
    });
    connect(&document_, &Document::receiptChanged, this, [this] { messages_->withdraw(Document::readOnlyText()); });
    connect(&storage_, &Storage::recoverable, this, [this](const QString& file, const QString& description) {
        messages_->offer(
            recoveryOffer_ = description,
            {{Text::tr("Recover"), [this, file] { afterSaving([this, file] { storage_.recover(file); }); }},
             {Text::tr("Discard"), [this, file] { storage_.discardRecoverable(file); }}});
    });
    connect(&refreshing_, &LatestJob::failed, messages_, &MessageBar::inform);
    connect(&document_, &Document::inputsChanged, &refreshing_,
            &LatestJob::abandon);  // its before and after would be stale
    connect(&exporter_, &Exporter::failed, messages_, &MessageBar::inform);
    connect(&exporter_, &Exporter::reportWritten, this, [this](const QString& folder) {
        const auto opener = [](const QString& path) {
            return [path] { QDesktopServices::openUrl(QUrl::fromLocalFile(path)); };
        };
        messages_->offer(Text::tr("The report is in %1.").arg(QDir::toNativeSeparators(folder)),
                         {{Text::tr("Open report"), opener(QDir(folder).absoluteFilePath("report.pdf"))},
                          {Text::tr("Open folder"), opener(QDir(folder).absolutePath())}});
    });
    connect(&document_, &Document::lockWouldMove, this,
            [this](const QString& moves, const std::function<void()>& proceed) {
                askQuestion(this, Text::tr("This change would move a locked result."), moves,
                            {{Text::tr("Make the change"), proceed}});
            });
    connect(&exporter_, &Exporter::done, this,
            [this](const QString& message) { statusBar()->showMessage(message, 10000); });
    connect(workspace_, &Workspace::importWanted, this, [this](const QStringList& paths) {
        ImportWizard* wizard = makeWizard();
        wizard->addPaths(paths);
        wizard->open();
    });
    updateTitle();
}

// The widgets refer to the document, so they must go before it does.
MainWindow::~MainWindow() {
    document_.undoStack().disconnect();
    while (auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly))
        delete child;
}

QToolBar* MainWindow::makeToolbar() {
    auto* bar = new QToolBar(Text::tr("Toolbar"));
    bar->setMovable(false);
    const auto add = [&](const QString& icon) {
        auto* action = menuBar()->findChild<QAction*>(icon);
        action->setIcon(iconCalled(icon));
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setIconSize(QSize(5, 5) * fontMetrics().height() / 4);
        button->setFocusPolicy(Qt::TabFocus);
        button->setAccessibleName(action->iconText());
        bar->addWidget(button);
    };
    for (const char* icon : {"open", "import", "save", "undo", "redo"})
        add(icon);
    bar->addSeparator();
    QComboBox* scenario = scenarioChooser(document_);
    scenario->setMaximumWidth(13 * fontMetrics().height());
    bar->addWidget(scenario);
    bar->addWidget(headline_);
    bar->addSeparator();
    for (const char* icon : {"report", "search"})
        add(icon);
    return bar;
}

void MainWindow::showStart(bool shown) {
    screens_->setCurrentIndex(shown ? 1 : 0);
    toolbar_->setVisible(!shown);
    updateTitle();
    if (shown)
        start_->setFocus();
}

void MainWindow::reportFailedSave(const QString& message, bool asked) {
    messages_->inform(failedSaves_.emplace_back(message));
    if (asked)
        askQuestion(this, Text::tr("Your work was not saved."), message,
                    {{Text::tr("Save somewhere else…"), [this] { save(/*choosePath=*/true); }}});
}

void MainWindow::askToOpen() {
    openPaths(askOpenPaths(this, studyFiles()));
}

void MainWindow::updateTitle() {
    const QString name = storage_.name().replace("[*]", "[*][*]");
    setWindowTitle(screens_->currentWidget() == start_ ? "Gamma Workbench[*]" : name + "[*] – Gamma Workbench");
    setWindowModified(document_.isModified());
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    restoreGeometry(settings.value("layout/geometry").toByteArray());
    workspace_->open(settings.value("layout/page").toString());
}

void MainWindow::afterSaving(const std::function<void()>& proceed) {
    if (!document_.isModified()) {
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
                save(/*choosePath=*/false, proceed);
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

ImportWizard* MainWindow::makeWizard() {
    return new ImportWizard(document_, storage_, [this](const auto& proceed) { afterSaving(proceed); }, this);
}

void MainWindow::importTables(const std::vector<Source>& sources) {
    ImportWizard* wizard = makeWizard();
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
    if (document_.refusesAsReadOnly())
        return;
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

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!mayClose_ && (document_.isModified() || storage_.isSaving())) {
        event->ignore();
        const auto closeNow = [this] {
            mayClose_ = true;
            close();
        };
        storage_.isSaving() ? storage_.afterSave([this] { close(); }) : afterSaving(closeNow);
        return;
    }

    QSettings settings;
    settings.setValue("layout/geometry", saveGeometry());
    settings.setValue("layout/page", workspace_->currentId());
}

// Esc is no shortcut, because a shortcut would also fire when the key closes a list that has dropped down.
void MainWindow::keyPressEvent(QKeyEvent* event) {
    event->key() == Qt::Key_Escape ? document_.select({}) : QMainWindow::keyPressEvent(event);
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
