#pragma once

#include "pages/catalogue.h"
#include "pages/page.h"

#include <QMenu>

class QLabel;
class QPushButton;
class QSplitter;
class QTabWidget;

namespace gw {

class FigureView;
class StaleVeil;
class TableView;

/// Shows one of the catalogue's sheets: its controls, its figures, and under them its tables and editable inputs.
class SheetPage : public Page {
    Q_OBJECT

public:
    SheetPage(Exporter& exporter, const PageKind& kind);

    void addExports(QMenu& menu) override;

    /// Null unless what is shown is complete and up to date.
    [[nodiscard]] const Sheet* sheet() const { return source_ ? sheet_.get() : nullptr; }

protected:
    void refresh() override;

    /// Goes before the Export button.
    void addControl(QWidget* control);
    /// Goes to the left of the figures and tables.
    void addBeside(QWidget* panel);
    /// Shows `view` in place of the figures and the first table.
    void replaceFront(QWidget* view);
    /// Called with each draft, and with the finished sheet.
    virtual void displayed(const Sheet& /*sheet*/) {}
    void follow(const PageLink& link);
    /// Of the table whose rows the figures' points name; null before there is one.
    [[nodiscard]] TableView* linkedView() const {
        return sheet_->linkedIndex() < tables_.size() ? tables_[sheet_->linkedIndex()].first : nullptr;
    }

private:
    void display(Sheet sheet);
    void explain(const QString& reason);
    void showFigures();
    void showTables();
    void choose(std::size_t table, int row);
    void adopt(std::size_t table, int row);
    void followSelection();
    void addFigureExports(QMenu& menu, const Figure& figure);
    void addTableExports(QMenu& menu, const Table& table);
    void offerMenu(QWidget* widget, const std::function<void(QMenu&)>& fill);

    const PageKind& kind_;
    std::shared_ptr<const Sheet> sheet_;
    std::optional<Project> source_;  ///< what the sheet was made from
    HouseStyle style_;
    QWidget* controls_;
    QWidget* exportButton_;
    QLabel* notices_;
    QLabel* message_;
    QPushButton* retry_;
    QSplitter* splitter_;
    QWidget* figureRow_;
    QWidget* front_ = nullptr;
    QLabel* answer_;
    QTabWidget* tabs_;
    std::vector<FigureView*> figures_;
    std::vector<std::pair<TableView*, QLabel*>> tables_;
    std::vector<StaleVeil*> veils_;
};

}  // namespace gw
