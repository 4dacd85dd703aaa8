#pragma once

#include "model/document.h"
#include <QLabel>
#include <QPushButton>

namespace gw {

/// What can be done with the row in hand: adopt its choices, which until then are only previewed, or select every
/// removal down to it.
class RowActions : public QWidget {
public:
    explicit RowActions(Document& document);
    /// With no table or no row, it hides.
    void offer(const Table* table, int row);

private:
    Document& document_;
    Assignments choices_;
    std::vector<int> path_;
    QLabel* text_;
    QPushButton* adopt_;
    QPushButton* down_;
};

}  // namespace gw
