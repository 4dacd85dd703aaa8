#pragma once

#include "pages/event_views.h"
#include "pages/page.h"

#include <QMenu>

class QLabel;

namespace gw {

class StaleVeil;
class TableView;

/// Every event, to search, filter and sort.
class EventsPage : public Page {
    Q_OBJECT

public:
    explicit EventsPage(Exporter& exporter);
    void addExports(QMenu& menu) override;

protected:
    void refresh() override;

private:
    void display(EventList list);
    void followSelection();
    [[nodiscard]] ExhibitEdits edits() const;
    [[nodiscard]] QString editKey() const;
    void offerColumns(QMenu& menu);
    void hideColumns();
    void askForFilter(int column);
    void setFilters(QStringList filters);
    void showFilters();
    void copyAll();

    EventQuery query_{.sampleOnly = true};
    std::shared_ptr<const EventList> list_;
    TableView* table_;
    QLabel* count_;
    QWidget* filters_;
    StaleVeil* veil_;
};

}  // namespace gw
