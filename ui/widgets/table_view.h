#pragma once

#include "exhibit/exhibit.h"

#include <QAbstractTableModel>
#include <QKeyEvent>
#include <QTableView>

namespace gw {

/// A read-only grid whose cells are fetched as they are shown.
struct Grid {
    enum class Look : std::uint8_t { Plain, Bold, Faint };

    std::vector<Column> columns;
    std::size_t rows = 0;
    std::function<Cell(std::size_t, std::size_t)> cell;
    std::function<int(std::size_t, std::size_t)> decimals;
    std::function<Look(std::size_t)> look;
    std::function<QString(std::size_t)> rowHeading;  ///< optional
};

[[nodiscard]] Grid gridOf(const std::shared_ptr<const Table>& table);

class GridModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// A grid of the same shape keeps the view's selection and scroll position.
    void setGrid(Grid grid);
    [[nodiscard]] const Grid& grid() const { return grid_; }
    [[nodiscard]] QString textAt(std::size_t row, std::size_t column) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(grid_.rows);
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(grid_.columns.size());
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    Grid grid_;
    std::vector<bool> numeric_;
};

class TableView : public QTableView {
    Q_OBJECT

public:
    explicit TableView(const QString& name);

    void setGrid(Grid grid);
    [[nodiscard]] GridModel& gridModel() { return model_; }
    [[nodiscard]] int currentRow() const { return selectionModel()->hasSelection() ? currentIndex().row() : -1; }

    /// Without emitting `rowChosen`; −1 for none.
    void showRow(int row);

Q_SIGNALS:
    void rowChosen(int row);     ///< by the mouse or the arrow keys
    void rowActivated(int row);  ///< by a click or Enter
    void copyWanted();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    GridModel model_;
    std::vector<std::pair<QString, qsizetype>>
        measured_;  ///< each column's heading and longest length, when last sized
    bool quiet_ = false;
};

}  // namespace gw
