#pragma once

#include "model/document.h"

#include <QLabel>
#include <QPushButton>

namespace gw {

/// What can be done with the row in hand: adopt its choices, which until then are only previewed. For a step of a
/// path it says how many events have gone.
class RowActions : public QWidget {
public:
    explicit RowActions(Document& document);
    /// Shows the actions for a row. With no table or no row, the widget hides.
    void offer(const Table* table, int row);

private:
    Document& document_;
    Assignments choices_;

    QLabel* text_;
    QPushButton* adopt_;
};

}  // namespace gw
