#include "widgets/grid_model.h"

#include "widgets/colours.h"
#include "widgets/labels.h"

#include <QApplication>

#include <algorithm>

namespace gw {

Grid gridOf(const std::shared_ptr<const Table>& table) {
    return {
        .columns = table->columns,
        .rows = table->rows.size(),
        .cell = [table](std::size_t row, std::size_t column) { return table->rows[row].cells[column]; },
        .decimals = [table](std::size_t row, std::size_t column) { return table->decimalsAt(row, column); },
        .look = [table](std::size_t row) { return table->rows[row].emphasis ? Grid::Look::Bold : Grid::Look::Plain; }};
}

void GridModel::setGrid(Grid grid) {
    const bool sameShape = grid.rows == grid_.rows && grid.columns.size() == grid_.columns.size() && grid.rows > 0 &&
                           !grid.columns.empty();
    if (!sameShape)
        beginResetModel();
    grid_ = std::move(grid);
    numeric_.assign(grid_.columns.size(), false);
    for (std::size_t column = 0; column < numeric_.size(); ++column)
        for (std::size_t row = 0; row < std::min(grid_.rows, Grid::sampledRows) && !numeric_[column]; ++row)
            numeric_[column] = std::holds_alternative<double>(grid_.cell(row, column));
    if (sameShape) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        Q_EMIT headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
    } else {
        endResetModel();
    }
}

QString GridModel::textAt(std::size_t row, std::size_t column) const {
    return displayText(grid_.columns[column].shown(grid_.cell(row, column)),
                       grid_.decimals ? grid_.decimals(row, column) : grid_.columns[column].decimals);
}

QVariant GridModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const auto row = static_cast<std::size_t>(index.row());
    const auto column = static_cast<std::size_t>(index.column());
    const Grid::Look look =
        grid_.look && (role == Qt::FontRole || role == Qt::ForegroundRole) ? grid_.look(row) : Grid::Look::Plain;
    if (role == Qt::DisplayRole)
        return textAt(row, column);
    if (role == Qt::ToolTipRole)
        return plainTip(exactText(grid_.columns[column].shown(grid_.cell(row, column))));
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (numeric_[column] ? Qt::AlignRight : Qt::AlignLeft));
    if (role == Qt::ForegroundRole && look == Grid::Look::Faint)
        return quietColour(QApplication::palette());
    if (role != Qt::FontRole || look != Grid::Look::Bold)
        return {};
    QFont bold;
    bold.setBold(true);
    return bold;
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical)
        return role == Qt::DisplayRole && grid_.rowHeading && section < rowCount() ? grid_.rowHeading(section)
                                                                                   : QVariant();
    if (section < 0 || section >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (numeric_[section] ? Qt::AlignRight : Qt::AlignLeft));
    if (role == Qt::ToolTipRole)
        return plainTip(grid_.columns[section].help);
    return role == Qt::DisplayRole ? grid_.columns[section].heading : QVariant();
}

}  // namespace gw
