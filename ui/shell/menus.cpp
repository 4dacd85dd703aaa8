#include "base/files.h"
#include "dialogs/file_choosers.h"
#include "dialogs/findings.h"
#include "dialogs/report_dialog.h"
#include "dropoff/presets.h"
#include "dropoff/rules/size.h"
#include "pages/page.h"
#include "project/exchange.h"
#include "shell/appearance.h"
#include "shell/language.h"
#include "shell/main_window.h"
#include "shell/search.h"
#include "shell/workspace.h"
#include "widgets/controls.h"
#include "widgets/labels.h"
#include "widgets/transfer.h"

#include <QAction>
#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QFileInfo>
#include <QInputDialog>
#include <QJsonObject>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>

namespace gw {
namespace {

QAction* addItem(QMenu* menu, const QString& text, const std::function<void()>& act, const QKeySequence& keys = {}) {
    QAction* action = menu->addAction(text, menu, act);
    action->setShortcut(keys);
    return action;
}

void addFileMenu(MainWindow& window, QMenu* menu) {
    addItem(menu, Text::tr("S&tart screen"), [&] { window.showStart(true); });
    addItem(menu, Text::tr("&Open…"), [&] { window.askToOpen(); }, QKeySequence::Open)->setObjectName("open");
    QMenu* recent = menu->addMenu(Text::tr("Open &recent"));
    QObject::connect(menu, &QMenu::aboutToShow, recent, [&window, recent] {
        recent->clear();
        for (const QString& path : Storage::recentFiles())
            addItem(recent, withoutMnemonic(path), [&window, path] { window.openPaths({path}); });
        recent->setEnabled(!recent->isEmpty());
    });
    addItem(menu, Text::tr("Open the &demonstration data"), [&] { window.openPaths({"demo"}); });
    addItem(
        menu, Text::tr("&Import or compile…"), [&] { window.importTables(); }, Qt::CTRL | Qt::Key_I)
        ->setObjectName("import");
    addItem(
        menu, Text::tr("Import from the &clipboard…"), [&] { window.importTables({clipboardSource()}); },
        Qt::CTRL | Qt::SHIFT | Qt::Key_V);
    addItem(menu, Text::tr("Re&fresh from sources…"), [&] { window.refreshSources(); }, Qt::Key_F5);
    menu->addSeparator();
    addItem(
        menu, Text::tr("&Save"), [&] { window.save(/*choosePath=*/false); }, QKeySequence::Save)
        ->setObjectName("save");
    addItem(menu, Text::tr("Save &as…"), [&] { window.save(/*choosePath=*/true); }, Qt::CTRL | Qt::SHIFT | Qt::Key_S);
    menu->addSeparator();
    addItem(menu, Text::tr("&Quit"), [&] { window.close(); }, Qt::CTRL | Qt::Key_Q);
}

void addEditMenu(MainWindow& window, QMenu* menu) {
    Document& document = window.document();
    QAction* undo = document.undoStack().createUndoAction(menu, Text::tr("&Undo"));
    QAction* redo = document.undoStack().createRedoAction(menu, Text::tr("&Redo"));
    undo->setObjectName("undo");
    redo->setObjectName("redo");
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu->addActions({undo, redo});
    menu->addSeparator();
    const QList<QAction*> findings{
        addItem(menu, Text::tr("Con&firm the selection…"), [&] { confirmEvent(document, &window); }),
        addItem(menu, Text::tr("&Correct event…"), [&] { correctEvent(document, &window); }),
        addItem(
            menu, Text::tr("E&xclude the selection…"), [&] { excludeEvent(document, &window); }, Qt::CTRL | Qt::Key_E),
        addItem(menu, Text::tr("Re&store the selection"), [&] { restoreEvent(document); }),
        addItem(menu, Text::tr("Select &nothing\tEsc"), [&] { document.select({}); })};
    const auto enable = [&document, findings] {
        for (QAction* action : findings)
            action->setEnabled(!document.selection().empty());
    };
    QObject::connect(&document, &Document::selectionChanged, menu, enable);
    enable();
}

void askText(MainWindow& window, const QString& title, const QString& prompt, const QString& start,
             const std::function<void(Project&, const QString&)>& apply, bool lines = false) {
    auto* dialog = new QInputDialog(&window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setOption(QInputDialog::UsePlainTextEditForTextInput, lines);
    dialog->setWindowTitle(title);
    dialog->setLabelText(prompt);
    dialog->setTextValue(start);
    QObject::connect(dialog, &QInputDialog::textValueSelected, &window, [&window, title, apply](const QString& text) {
        window.document().edit(title, [&](Project& project) { apply(project, text); });
    });
    dialog->open();
}

void addScenarioFiles(MainWindow& window, QMenu* menu) {
    Document& document = window.document();
    addItem(menu, Text::tr("&Import scenario…"), [&] {
        for (const QString& path : askOpenPaths(&window, FileType{Text::tr("Scenarios"), {"json"}}))
            window.exporter().read([path](const Progress&) -> std::function<void(Project&)> {
                return [path, scenario = scenarioFromJson(readJsonFile(path), path)](Project& project) {
                    project.add(scenario);
                    project.audit.push_back(
                        AuditEntry::now("import", QFileInfo(path).fileName(), Text::tr("Scenario")));
                };
            });
    });
    addItem(menu, Text::tr("&Export scenario…"), [&] {
        const NamedScenario scenario = document.project().current();
        if (const QString path = askSavePath(&window, "scenario", {FileType{Text::tr("Scenarios"), {"json"}}});
            !path.isEmpty())
            window.exporter().write(scenario.name, path,
                                    [=](const Progress&) { writeFile(path, scenarioJson(scenario)); });
    });
}

void addScenarioMenu(MainWindow& window, QMenu* menu) {
    Document& document = window.document();
    addItem(
        menu, Text::tr("&Duplicate"),
        [&] {
            document.edit(Text::tr("Duplicate"), [](Project& project) {
                project.add({project.current().name, project.scenario(), project.current().note});
            });
        },
        Qt::CTRL | Qt::Key_D);
    addItem(
        menu, Text::tr("&Rename…"),
        [&] {
            askText(window, Text::tr("Rename"), Text::tr("Name"), document.project().current().name,
                    [](Project& project, const QString& name) { project.renameCurrent(name); });
        },
        Qt::Key_F2);
    addItem(menu, Text::tr("&Note…"), [&] {
        askText(
            window, Text::tr("Note"), Text::tr("What this scenario is for"), document.project().current().note,
            [](Project& project, const QString& note) { project.scenarios[project.currentIndex].note = note; },
            /*lines=*/true);
    });
    QAction* lock = addItem(
        menu, Text::tr("&Locked"),
        [&] {
            document.edit(Text::tr("Lock"), [](Project& project) {
                project.scenarios[project.currentIndex].locked = !project.current().locked;
            });
        },
        Qt::CTRL | Qt::Key_L);
    QAction* baseline = addItem(
        menu, Text::tr("Pinned as &baseline"),
        [&] {
            document.edit(Text::tr("Baseline"), [](Project& project) {
                project.baseline = project.baseline == project.current().name ? QString() : project.current().name;
            });
        },
        Qt::CTRL | Qt::Key_B);
    lock->setCheckable(true);
    baseline->setCheckable(true);
    QObject::connect(&document, &Document::changed, menu, [&document, lock, baseline] {
        lock->setChecked(document.project().current().locked);
        baseline->setChecked(document.project().baseline == document.project().current().name);
    });
    addItem(menu, Text::tr("Dele&te"), [&] { document.edit(Text::tr("Delete"), &Project::removeCurrent); });
    menu->addSeparator();
    QMenu* fresh = menu->addMenu(Text::tr("New from a &preset"));
    fresh->setToolTipsVisible(true);
    for (const Preset& preset : presets())
        addItem(fresh, preset.label(), [&] {
            document.edit(preset.label(), [&](Project& project) {
                project.add({preset.label(), withPreset(project.scenario(), preset)});
            });
        })->setToolTip(preset.help);
    addScenarioFiles(window, menu);
}

void addExportMenu(MainWindow& window, QMenu* menu) {
    QAction* report = addItem(
        menu, Text::tr("&Report and replication bundle…"), [&] { askForReport(window.exporter(), &window); },
        Qt::CTRL | Qt::Key_R);
    report->setObjectName("report");
    QObject::connect(menu, &QMenu::aboutToShow, menu, [&window, menu, report] {
        report->setParent(window.menuBar());
        menu->removeAction(report);
        clearMenu(*menu);
        window.workspace().currentPage()->addExports(*menu);
        menu->addSeparator();
        menu->addAction(report);
    });
}

void addAppearance(QMenu* menu) {
    addItem(menu, Text::tr("L&arger text"), [] { chooseTextSize(textSize() + 10); }, QKeySequence::ZoomIn);
    addItem(menu, Text::tr("Small&er text"), [] { chooseTextSize(textSize() - 10); }, QKeySequence::ZoomOut);
    addItem(menu, Text::tr("&Usual size of text"), [] { chooseTextSize(100); }, Qt::CTRL | Qt::Key_0);
    QMenu* themes = menu->addMenu(Text::tr("&Theme"));
    auto* group = new QActionGroup(themes);
    for (const auto& [theme, name] : {std::pair(Theme::Desktop, Text::tr("As the desktop")),
                                      {Theme::Light, Text::tr("Light")},
                                      {Theme::Dark, Text::tr("Dark")}}) {
        QAction* action = group->addAction(addItem(themes, name, [chosen = theme] { chooseTheme(chosen); }));
        action->setCheckable(true);
        action->setChecked(theme == chosenTheme());
    }
}

void addViewMenu(MainWindow& window, QMenu* menu) {
    addItem(
        menu, Text::tr("&Search…"), [&] { searchEverything(window); }, Qt::CTRL | Qt::Key_K)
        ->setObjectName("search");
    addItem(menu, Text::tr("&Next page"), [&] { window.workspace().step(1); }, Qt::CTRL | Qt::Key_PageDown);
    addItem(menu, Text::tr("&Previous page"), [&] { window.workspace().step(-1); }, Qt::CTRL | Qt::Key_PageUp);
    addItem(
        menu, Text::tr("Go to the list of pa&ges"), [&] { window.findChild<QWidget*>("pages")->setFocus(); },
        Qt::Key_F4);
    addItem(
        menu, Text::tr("Go to the page's ta&ble"), [&] { window.workspace().currentPage()->setFocus(); }, Qt::Key_F6);
    addItem(menu, Text::tr("Go to the &rules"), [&] { window.workspace().goTo(*key::minSizePct); }, Qt::Key_F7);
    addItem(menu, Text::tr("Go to the &method"), [&] { window.workspace().goTo(*key::model); }, Qt::Key_F8);
    addItem(
        menu, Text::tr("&Cancel background work"), [&] { window.document().activity().cancelAll(); },
        Qt::CTRL | Qt::Key_Period);
    menu->addSeparator();
    addAppearance(menu);
    QMenu* choices = menu->addMenu(Text::tr("&Language"));
    auto* group = new QActionGroup(choices);
    for (const Choice& language : languages()) {
        QAction* action = group->addAction(addItem(choices, language.label, [&window, language] {
            chooseLanguage(language.id);
            Q_EMIT window.storage().notice(Text::tr("The language will change when the workbench is next started."));
        }));
        action->setCheckable(true);
        action->setChecked(language.id == chosenLanguage());
    }
}

void addHelpMenu(MainWindow& window, QMenu* menu) {
    addItem(menu, Text::tr("Help on this &page"), [&] { window.showHelp(window.workspace().currentId()); }, Qt::Key_F1);
    addItem(menu, Text::tr("&Getting started"), [&] { window.showHelp("getting-started.md"); });
    addItem(menu, Text::tr("G&lossary"), [&] { window.showHelp("glossary.md"); });
    addItem(menu, Text::tr("&About"), [&] {
        QMessageBox::about(&window, "Gamma Workbench",
                           Text::tr("Gamma Workbench %1 values Australian franking credits.\nIt is free software under "
                                    "the GNU GPL, version 3 or later, and has no warranty.")
                               .arg(GAMMA_VERSION));
    });
}

}  // namespace

void addMenus(MainWindow& window) {
    QMenuBar* bar = window.menuBar();
    addFileMenu(window, bar->addMenu(Text::tr("&File")));
    addEditMenu(window, bar->addMenu(Text::tr("&Edit")));
    addScenarioMenu(window, bar->addMenu(Text::tr("&Scenario")));
    addExportMenu(window, bar->addMenu(Text::tr("E&xport")));
    addViewMenu(window, bar->addMenu(Text::tr("&View")));
    addHelpMenu(window, bar->addMenu(Text::tr("&Help")));
}

}  // namespace gw
