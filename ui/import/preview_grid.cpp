#include "import/preview_grid.h"

#include "base/cell.h"

#include <memory>
#include <utility>

namespace gw {

Grid previewGrid(const Schema& schema, const Layout* layout, std::vector<PreviewRow> rows) {
    constexpr qsizetype maxCellLength = 36;
    const auto shown = std::make_shared<const std::vector<PreviewRow>>(std::move(rows));
    Grid grid{.rows = shown->size(),
              .cell =
                  [shown](std::size_t row, std::size_t column) {
                      return cellOf(
                          (*shown)[row].cells.value(static_cast<qsizetype>(column)).simplified().left(maxCellLength));
                  },
              .look =
                  [shown, header = layout != nullptr ? layout->headerRow : 0](std::size_t row) {
                      const qint64 number = (*shown)[row].number;
                      if (number == header)
                          return Grid::Look::Bold;
                      return number < header ? Grid::Look::Faint : Grid::Look::Plain;
                  },
              .rowHeading = [shown](std::size_t row) { return QString::number((*shown)[row].number); }};
    for (const PreviewRow& row : *shown)
        while (std::ssize(grid.columns) < row.cells.size())
            grid.columns.push_back({.heading = u'#' + QString::number(grid.columns.size() + 1)});
    for (std::size_t c = 0; layout != nullptr && c < layout->bindings.size(); ++c)
        for (const std::size_t position : layout->bindings[c].positions)
            if (position < grid.columns.size())
                grid.columns[position].heading += u' ' + schema.columns[c].label;
    return grid;
}

}  // namespace gw
