#pragma once

#include "dropoff/studies/what_if.h"
#include "model/document.h"
#include "pages/event_views.h"

#include <QComboBox>
#include <QLabel>
#include <QToolButton>

namespace gw {

class FigureView;
class StaleVeil;
class TableView;

/// The selected events: theta without them, what can be done with them, and the details of one. It shows only with a
/// selection.
class Inspector : public QWidget {
    Q_OBJECT

public:
    explicit Inspector(Document& document);

Q_SIGNALS:
    void pageWanted(const QString& id);

private:
    QWidget* makeDetails();
    void follow();
    void refresh();
    void showEffect(const SelectionEffect& effect);
    void showCard(const EventCard& card);

    Document& document_;
    LatestJob effectJob_;
    LatestJob cardJob_;
    QLabel* title_;
    QLabel* effect_;
    QComboBox* chooser_;
    QLabel* status_;
    TableView* facts_;
    FigureView* prices_;
    QToolButton* fold_;
    StaleVeil* veil_;
    QString inspected_;
    bool wasSingle_ = false;
};

}  // namespace gw
