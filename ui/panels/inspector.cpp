#include "panels/inspector.h"

#include "dialogs/findings.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/figure_view.h"
#include "widgets/labels.h"
#include "widgets/stale_veil.h"
#include "widgets/table_view.h"

#include <QHeaderView>

namespace gw {

Inspector::Inspector(Document& document)
    : document_(document), job_(document.activity()),
      hint_(plainLabel(Text::tr("Click an event in a table or a chart to see its fields and its pull on theta, and to "
                                "correct or exclude it."),
                       true)),
      card_(new QWidget), chooser_(described(makeCombo(), Text::tr("Selected events"),
                                             Text::tr("A step of a stability plot may select more than one event."))),
      status_(plainLabel({}, true)), facts_(new TableView(Text::tr("The event's fields"))), prices_(new FigureView) {
    chooser_->setObjectName("inspected");
    status_->setObjectName("eventStatus");
    facts_->horizontalHeader()->hide();
    facts_->horizontalHeader()->setStretchLastSection(true);
    facts_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    facts_->setSelectionMode(QAbstractItemView::NoSelection);
    prices_->setFixedHeight(200);
    QPushButton* exclude =
        makeButton(Text::tr("Exclude…"),
                   Text::tr("Leaves this event or its firm out of the scenario, for a reason that you state."),
                   [this] { excludeEvent(document_, this); });
    QPushButton* correct =
        makeButton(Text::tr("Correct…"), Text::tr("Lays a corrected value over the imported one, which is kept."),
                   [this] { correctEvent(document_, this); });
    QPushButton* restore =
        makeButton(Text::tr("Restore"), Text::tr("Withdraws this event's exclusions, corrections and confirmation."),
                   [this] { restoreEvent(document_); });
    exclude->setObjectName("excludeEvent");
    restore->setObjectName("restoreEvent");
    for (QPushButton* button : {exclude, correct, restore})
        button->setMinimumWidth(button->fontMetrics().horizontalAdvance(button->text()) + 10);
    stackIn(card_, {chooser_, status_, facts_, prices_, rowOf({exclude, correct, restore})}, 0)->setSpacing(4);
    hint_->setAlignment(Qt::AlignTop);
    QBoxLayout* layout = stackIn(this, {headingLabel(Text::tr("EVENT")), hint_, card_}, 6);
    layout->setStretch(1, 1);
    layout->setStretch(2, 1);
    card_->hide();
    veil_ = new StaleVeil(card_);
    connect(chooser_, &QComboBox::activated, this, [this](int index) {
        std::vector<int> serials = document_.selection();
        std::ranges::rotate(serials, serials.begin() + index);
        document_.select(serials);
    });
    connect(&document, &Document::selectionChanged, this, &Inspector::refresh);
    connect(&document, &Document::inputsChanged, this, &Inspector::refresh);
    connect(&job_, &LatestJob::failed, status_, &QLabel::setText);
}

void Inspector::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

void Inspector::refresh() {
    const std::vector<int>& serials = document_.selection();
    hint_->setVisible(serials.empty());
    card_->setVisible(!serials.empty());
    if (serials.empty() || !isVisible()) {
        job_.abandon();
        return;
    }
    chooser_->clear();
    for (const int serial : serials)
        chooser_->addItem(document_.project().data().events->withSerial(serial).name());
    veil_->setStale(true);
    job_.runLatest(
        Text::tr("Inspecting"),
        [project = document_.project(), serial = serials.front()](const Progress& progress) {
            return eventCard(project, serial, progress);
        },
        [this](const EventCard& card) { display(card); });
}

void Inspector::display(const EventCard& card) {
    status_->setText(card.status.left(400));
    facts_->setGrid(gridOf(std::make_shared<const Table>(card.facts)));
    facts_->setColumnWidth(1, 1);  // the labels keep their width, and the values take the rest
    prices_->setVisible(card.prices.has_value());
    prices_->setFigure(card.prices.value_or(Figure()), document_.project().style);
    prices_->setAccessibleName(Text::tr("Price and volume around the ex-date"));
    veil_->setStale(false);
}

}  // namespace gw
