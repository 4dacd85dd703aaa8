#pragma once

#include "exhibit/exhibit.h"
#include "render/chart.h"

#include <QListWidget>
#include <QRect>

namespace gw {

/// The table of objections, two lines to a row, with each row's line of the forest plot beside it.
class ObjectionList : public QListWidget {
    Q_OBJECT

public:
    ObjectionList();
    /// The figure's points name the table's rows.
    void display(const Table& table, const Figure& figure, const HouseStyle& style);

Q_SIGNALS:
    void opened(const PageLink& link);

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool event(QEvent* event) override;

private:
    class Painter;
    struct Columns {
        QRect words;
        QRect theta;
        QRect move;
        QRect forest;
    };

    [[nodiscard]] Columns columnsIn(const QRect& row) const;
    [[nodiscard]] QString cell(int row, const QString& key) const;
    [[nodiscard]] Scale scaleFor(const QRect& forest) const;
    void paintHeading();
    void paintRow(QPainter& painter, const QRect& area, int row) const;
    void paintForest(QPainter& painter, const QRect& area, int row) const;

    Table table_;
    Plot plot_;
    HouseStyle style_;
};

}  // namespace gw
