#pragma once

#include "model/document.h"
#include "pages/event_views.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace gw {

class FigureView;
class StaleVeil;
class TableView;

/// The selected event: its fields, its influence and the prices around it.
class Inspector : public QWidget {
public:
    explicit Inspector(Document& document);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void display(const EventCard& card);

    Document& document_;
    LatestJob job_;
    QLabel* hint_;
    QWidget* card_;
    QComboBox* chooser_;
    QLabel* status_;
    TableView* facts_;
    FigureView* prices_;
    StaleVeil* veil_;
};

}  // namespace gw
