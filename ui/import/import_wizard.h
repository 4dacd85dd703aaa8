#pragma once

#include "import/guessing/table_sorting.h"
#include "model/storage.h"

#include <QDialog>
#include <QDragEnterEvent>
#include <QDropEvent>

class QComboBox;
class QLabel;
class QListWidget;
class QPushButton;
class QStackedWidget;

namespace gw {

class TablePanel;

/// From the files that users have to events: one ready-made table, or the source tables to compile one from.
/// The open work is untouched until an import has wholly succeeded.
class ImportWizard : public QDialog {
    Q_OBJECT

public:
    /// Runs its argument once the open work may be replaced, if it may.
    using Guard = std::function<void(const std::function<void()>&)>;

    ImportWizard(Document& document, Storage& storage, Guard beforeReplacing, QWidget* parent);
    ~ImportWizard() override;
    Q_DISABLE_COPY_MOVE(ImportWizard)

    /// Each file goes to the table that it looks like.
    void addPaths(const QStringList& paths);
    void addSources(const std::vector<Source>& sources);
    /// Starts from the files that the open project was made from or, if it has none, from empty source tables.
    void recallSources();

    /// Shows a table by its schema's id, switching to compiling if it is a source table.
    TablePanel& showTable(const QString& id);

    /// Asks first, if files were added.
    void reject() override;

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] TablePanel& panelFor(const QString& id) const;
    void distribute(SourcesByTable sorted);
    void askHowToImport();
    [[nodiscard]] std::vector<TablePanel*> panelsInUse() const;
    [[nodiscard]] TablePanel& currentPanel() const;
    void showState();
    void run(bool keepWork);

    Document& document_;
    Storage& storage_;
    Activity activity_;
    Guard beforeReplacing_;
    LatestJob job_;
    LatestJob sorting_;
    QComboBox* mode_;
    QListWidget* tables_;
    QStackedWidget* stack_;
    std::vector<TablePanel*> panels_;
    QLabel* sorted_;
    QLabel* status_;
    QPushButton* import_;
};

}  // namespace gw
