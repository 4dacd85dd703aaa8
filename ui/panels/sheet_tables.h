#pragma once

#include "model/exporter.h"
#include "widgets/table_view.h"

#include <QLabel>
#include <QTabWidget>

class QMenu;

namespace gw {

class StaleVeil;

/// A sheet's tables under tabs, and after them the inputs that its page lets the user edit.
class SheetTables : public QTabWidget {
    Q_OBJECT

public:
    SheetTables(const QStringList& inputs, Exporter& exporter);

    /// Shows `view` in place of the first table.
    void setFront(QWidget* view);
    void display(const std::shared_ptr<const Sheet>& sheet);
    void setStale(bool stale);
    /// The view of the table at this index; null if the sheet has no such table.
    [[nodiscard]] TableView* view(std::size_t table) const { return table < shown_ ? parts_[table].view : nullptr; }
    /// The height needed to show all of the current tab.
    [[nodiscard]] int heightWanted() const;
    [[nodiscard]] int heightOfNote() const;

Q_SIGNALS:
    void rowsChosen(std::size_t table);
    void rowActivated(std::size_t table, int row);
    void copyWanted(std::size_t table);
    void menuWanted(std::size_t table, QPoint onScreen);
    void columnsWanted(std::size_t table, QMenu& menu);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Part {
        TableView* view = nullptr;
        QLabel* note = nullptr;
        StaleVeil* veil = nullptr;
    };

    void addPart();
    void offerColumns();

    std::vector<Part> parts_;
    std::size_t shown_ = 0;
    QWidget* front_ = nullptr;
};

}  // namespace gw
