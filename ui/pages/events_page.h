#pragma once

#include "pages/event_views.h"
#include "pages/page.h"

#include <QMenu>

class QLabel;

namespace gw {

class StaleVeil;
class TableView;

/// Every event, searchable and sortable.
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
    void copyAll();

    EventQuery query_;
    std::shared_ptr<const EventList> list_;
    TableView* table_;
    QLabel* count_;
    StaleVeil* veil_;
};

}  // namespace gw
