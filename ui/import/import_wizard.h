#pragma once

#include "model/storage.h"

#include <QDialog>

class QCheckBox;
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
    ImportWizard(Document& document, Storage& storage, QWidget* parent);
    ~ImportWizard() override;
    Q_DISABLE_COPY_MOVE(ImportWizard)

    // To the table that is showing.
    void addPaths(const QStringList& paths);
    void addSources(const std::vector<Source>& sources);

    /// Shows a table by its schema's id, switching to compiling if it is a source table.
    TablePanel& showTable(const QString& id);

private:
    [[nodiscard]] std::vector<TablePanel*> panelsInUse() const;
    [[nodiscard]] TablePanel& currentPanel() const;
    void showState();
    void run();

    Document& document_;
    Storage& storage_;
    Activity activity_;
    LatestJob job_;
    QComboBox* mode_;
    QListWidget* tables_;
    QStackedWidget* stack_;
    std::vector<TablePanel*> panels_;
    QCheckBox* keepWork_;
    QLabel* status_;
    QPushButton* import_;
};

}  // namespace gw
