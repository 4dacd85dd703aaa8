#pragma once

#include "widgets/grid_model.h"

#include <QKeyEvent>
#include <QTableView>

namespace gw {

class TableView : public QTableView {
    Q_OBJECT

public:
    /// The gap in pixels between a column's edge and its text.
    static constexpr int indent = 8;

    explicit TableView(const QString& name);

    void setGrid(Grid grid);
    [[nodiscard]] GridModel& gridModel() { return model_; }
    [[nodiscard]] int currentRow() const { return selectionModel()->hasSelection() ? currentIndex().row() : -1; }

    /// The selected rows, in ascending order.
    [[nodiscard]] std::vector<int> selectedRows() const;
    // Selecting rows from code does not emit `rowsChosen`.
    void showRow(int row);  ///< −1 for none
    void showRows(const std::vector<int>& rows);
    /// Scrolls to this row, now and when the view is resized, unless the user has selected others; −1 for none.
    void keepInView(int row);
    /// The height needed to show every row.
    [[nodiscard]] int heightWanted() const;

Q_SIGNALS:
    void rowsChosen();           ///< by the mouse or the arrow keys
    void rowActivated(int row);  ///< by a click or Enter
    void copyWanted();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    void fitColumns();

    GridModel model_;
    std::vector<int> natural_;  ///< the width that each column would like
    bool wrapped_ = false;
    std::vector<std::pair<QString, qsizetype>>
        measured_;  ///< each column's heading and longest length, when last sized
    bool measuredBold_ = false;
    bool quiet_ = false;
    int keptRow_ = -1;
};

}  // namespace gw
