#pragma once

#include "exhibit/exhibit.h"

#include <QAbstractTableModel>

#include <functional>
#include <memory>

namespace gw {

/// A read-only grid whose cells are fetched as they are shown.
struct Grid {
    /// How many rows are looked at to judge a column.
    static constexpr std::size_t sampledRows = 300;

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

    [[nodiscard]] bool isNumeric(std::size_t column) const { return numeric_[column]; }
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

}  // namespace gw
