#include "panels/inspector.h"

#include "base/text.h"
#include "dialogs/findings.h"
#include "pages/catalogue.h"
#include "pages/data/one_event.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/figure_view.h"
#include "widgets/fold.h"
#include "widgets/icons.h"
#include "widgets/labels.h"
#include "widgets/stale_veil.h"
#include "widgets/table_view.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>

#include <algorithm>

namespace gw {

Inspector::Inspector(Document& document)
    : document_(document), effectJob_(document.activity()), cardJob_(document.activity()), title_(headingLabel({})),
      effect_(plainLabel({}, /*wraps=*/true)),
      chooser_(described(makeCombo(), Text::tr("Selected events"), Text::tr("Which of the selected events to show."))),
      status_(plainLabel({}, /*wraps=*/true)), facts_(new TableView(Text::tr("The event's fields"))),
      prices_(new FigureView) {
    title_->setObjectName("selected");
    effect_->setObjectName("thetaWithout");
    QPushButton* exclude = makeButton(Text::tr("Exclude…"),
                                      Text::tr("Leaves these events out of the scenario, for a reason that you state."),
                                      [this] { excludeEvent(document_, this); });
    QPushButton* confirm =
        makeButton(Text::tr("Confirm…"), Text::tr("Records that you checked these events and found them right."),
                   [this] { confirmEvent(document_, this); });
    QPushButton* restore =
        makeButton(Text::tr("Restore"), Text::tr("Withdraws their exclusions, corrections and confirmations."),
                   [this] { restoreEvent(document_); });
    QToolButton* clear = iconButton("close", Text::tr("Select nothing"), Text::tr("Clears the selection (Esc)."),
                                    [this] { document_.select({}); });
    exclude->setObjectName("excludeEvent");
    confirm->setObjectName("confirmEvent");
    restore->setObjectName("restoreEvent");
    QWidget* details = makeDetails();
    fold_ = foldButton(details, Text::tr("Details"), Text::tr("Shows one event's prices and fields."));
    fold_->setObjectName("details");
    QBoxLayout* layout =
        stackIn(this, {rowOf({title_, nullptr, fold_, clear}), effect_, rowOf({exclude, confirm, restore}), details},
                /*margin=*/6);
    layout->setSpacing(3);
    layout->setStretch(3, 1);
    tintBackground(this, accentWash);
    hide();
    veil_ = new StaleVeil(details);
    connect(chooser_, &QComboBox::activated, this, [this](int index) {
        std::vector<int> serials = document_.selection();
        std::ranges::rotate(serials, serials.begin() + index);
        document_.select(serials);
    });
    connect(fold_, &QToolButton::toggled, this, &Inspector::refresh);
    connect(&document, &Document::selectionChanged, this, &Inspector::follow);
    connect(&document, &Document::inputsChanged, this, &Inspector::refresh);
    connect(&effectJob_, &LatestJob::failed, effect_, &QLabel::setText);
    connect(&cardJob_, &LatestJob::failed, status_, &QLabel::setText);
}

QWidget* Inspector::makeDetails() {
    chooser_->setObjectName("inspected");
    status_->setObjectName("eventStatus");
    facts_->horizontalHeader()->hide();
    facts_->setSelectionMode(QAbstractItemView::NoSelection);
    facts_->setMinimumHeight(5 * fontMetrics().height());
    prices_->setFixedHeight(10 * fontMetrics().height());
    QPushButton* correct =
        makeButton(Text::tr("Correct…"), Text::tr("Lays a corrected value over the imported one, which is kept."),
                   [this] { correctEvent(document_, this); });
    QToolButton* chart =
        iconButton("estimate", Text::tr("Chart"),
                   Text::tr("Opens this event's chart on a page, from which it can be pinned."), [this] {
                       if (document_.set(key::event, inspected_))
                           Q_EMIT pageWanted(page::oneEvent().id);
                   });
    return columnOf({rowOf({chooser_, correct, chart}, /*stretched=*/0), status_, prices_, facts_}, /*spacing=*/3);
}

void Inspector::follow() {
    const std::vector<int>& serials = document_.selection();
    setVisible(!serials.empty());
    title_->setText(serials.size() == 1 ? Text::tr("1 event selected")
                                        : Text::tr("%1 events selected").arg(formatCount(serials.size())));
    chooser_->clear();
    for (const int serial : std::span(serials).first(std::min<std::size_t>(serials.size(), 200)))
        chooser_->addItem(document_.project().data().events->withSerial(serial).name());
    if (std::exchange(wasSingle_, serials.size() == 1) != (serials.size() == 1))
        fold_->setChecked(wasSingle_);
    refresh();
}

void Inspector::refresh() {
    const std::vector<int>& serials = document_.selection();
    setSizePolicy(QSizePolicy::Preferred, fold_->isChecked() ? QSizePolicy::Preferred : QSizePolicy::Maximum);
    effectJob_.abandon();
    cardJob_.abandon();
    if (serials.empty())
        return;
    effect_->setEnabled(false);
    effectJob_.runLatest(
        Text::tr("Inspecting"),
        [project = document_.project(), serials](const Progress& progress) {
            return SelectionEffect(project.events(), *project.sample(progress), project.scenario(), serials, progress);
        },
        [this](const SelectionEffect& effect) { showEffect(effect); });
    if (!fold_->isChecked())
        return;
    veil_->setStale(true);
    cardJob_.runLatest(
        Text::tr("Inspecting"),
        [project = document_.project(), serial = serials.front()](const Progress& progress) {
            return eventCard(project, serial, progress);
        },
        [this](const EventCard& card) { showCard(card); });
}

void Inspector::showEffect(const SelectionEffect& effect) {
    QStringList lines{effect.inSample == 0
                          ? Text::tr("None is in the sample.")
                          : Text::tr("Theta without them (%1 in the sample):").arg(formatCount(effect.inSample))};
    const auto theta = [](const Estimate& fit) {
        return fit.theta ? formatNumber(fit.theta->value) : Text::tr("none");
    };
    for (const auto& [with, without] : effect.fits)
        lines.append(with.method.estimator->label + "  " + theta(with) + " → " + theta(without));
    if (effect.rerunsOutlierRules && effect.inSample > 0)
        lines.append(Text::tr("Here the outlier rules run again, as they would after excluding. A stability plot does "
                              "not run them again."));
    effect_->setText(lines.join(u'\n'));
    effect_->setEnabled(true);
}

void Inspector::showCard(const EventCard& card) {
    inspected_ = card.event.name();
    status_->setText((QStringList{card.status.left(400)} + card.notices).join(u'\n'));
    facts_->setGrid(gridOf(std::make_shared<const Table>(card.facts)));
    prices_->setVisible(card.prices.has_value());
    Figure prices = card.prices.value_or(Figure());
    if (prices.plots.size() > 1) {  // the volumes need the room of the event's own page
        prices.plots.front().x = prices.plots.back().x;
        prices.plots.resize(1);
    }
    prices_->setFigure(prices, document_.project().style);
    prices_->setAccessibleName(Text::tr("Price around the ex-date"));
    veil_->setStale(false);
}

}  // namespace gw
