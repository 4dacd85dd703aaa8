#pragma once

#include "pages/page.h"

#include <QLabel>
#include <QPushButton>
#include <QSplitter>

namespace gw {

class FigureGallery;
class RowActions;
class SheetExhibits;
class SheetTables;
class StaleVeil;
class TableView;

/// Shows one of the catalogue's sheets: its question and answer, its controls, its figures, and its tables and editable
/// inputs.
class SheetPage : public Page {
    Q_OBJECT

public:
    SheetPage(Exporter& exporter, const PageKind& kind);

    void addExports(QMenu& menu) override;
    /// The sheet on display; null unless it is complete and up to date.
    [[nodiscard]] const Sheet* sheet() const;

protected:
    void refresh() override;
    bool eventFilter(QObject* body, QEvent* event) override;
    /// Called with each draft, and with the finished sheet.
    virtual void displayed(const Sheet& /*sheet*/) {}
    /// Called when a figure's point for that row of the linked table is clicked, or the row itself is activated.
    virtual void linkedRowOpened(int /*row*/) {}
    [[nodiscard]] SheetTables& tables() const { return *tables_; }

    void addControl(QWidget* control);
    /// Adds a panel to the left of the figures and tables.
    void addBeside(QWidget* panel);
    /// Shows `view` in place of the figures and the first table.
    void replaceFront(QWidget* view);
    void follow(const PageLink& link);
    /// The view of the table whose rows the figures' points refer to; null until that table exists.
    [[nodiscard]] TableView* linkedView() const;

private:
    void connectParts();
    void display(Sheet sheet, std::optional<Project> source = std::nullopt);
    void showExhibits();
    void showHeadlineRow();
    void explain(const QString& reason);
    void shareSpace();
    void pick(const std::vector<Point>& points, bool added);
    void choose(std::size_t table);
    void followSelection();
    void popUp(QPoint place, const std::function<void(QMenu&)>& fill);

    SheetExhibits* exhibits_;
    HouseStyle style_;
    QWidget* controls_;
    QLabel* answer_;
    QLabel* notices_;
    QLabel* message_;
    QPushButton* retry_;
    FigureGallery* figures_;
    SheetTables* tables_;
    RowActions* actions_;
    QWidget* upper_;
    QWidget* lower_;
    QSplitter* splitter_;
    QWidget* body_;  ///< scrolls the splitter
    StaleVeil* veil_;
    bool hasFront_ = false;
    bool dividedByHand_ = false;
};

}  // namespace gw
