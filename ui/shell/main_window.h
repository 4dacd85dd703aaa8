#pragma once

#include "model/exporter.h"
#include "model/storage.h"

#include <QCloseEvent>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QMainWindow>
#include <QPointer>
#include <QStackedWidget>

namespace gw {

class HeadlineStrip;
class HelpWindow;
class ImportWizard;
class MessageBar;
class Workspace;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] Storage& storage() { return storage_; }
    [[nodiscard]] Exporter& exporter() { return exporter_; }
    [[nodiscard]] Workspace& workspace() { return *workspace_; }

    /// Restores the window's size and page from the last run.
    void restoreLayout();
    /// The start screen stands in front of the work until something is opened.
    void showStart(bool shown);

    /// Each of these offers to save any changes before it replaces them.
    void openPaths(const QStringList& paths);
    void askToOpen();
    void importTables(const std::vector<Source>& sources = {});

    /// Reads the source files again, and shows what would change.
    void refreshSources();
    void save(bool choosePath, const std::function<void()>& then = {});
    void showHelp(const QString& topic);

protected:
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void afterSaving(const std::function<void()>& proceed);
    void updateTitle();

    /// Makes an import wizard, which offers to save before it replaces the open work.
    ImportWizard* makeWizard();

    QToolBar* makeToolbar();
    void reportFailedSave(const QString& message, bool asked);

    Document document_;
    Storage storage_;
    Exporter exporter_;
    LatestJob refreshing_;

    bool mayClose_ = false;
    MessageBar* messages_;
    HeadlineStrip* headline_;
    Workspace* workspace_;
    QWidget* start_;
    QStackedWidget* screens_;
    QToolBar* toolbar_ = nullptr;
    QStringList failedSaves_;
    QString recoveryOffer_;
    QPointer<HelpWindow> help_;
};

/// Fills the menu bar.
void addMenus(MainWindow& window);

/// Visits each page, waits for its results, and saves the whole window as a PNG. Throws FileError.
void saveScreenshots(MainWindow& window, const QString& folder);

}  // namespace gw
