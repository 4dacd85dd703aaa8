#include "dialogs/attention_list.h"

#include "base/text.h"
#include "model/exporter.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <QListWidget>
#include <QListWidgetItem>

#include <algorithm>

namespace gw {

AttentionList::AttentionList(Exporter& exporter)
    : heading_(warningLabel()), list_(described(new QListWidget, Text::tr("What needs attention"),
                                                Text::tr("Double-click a line to go where it is put right."))),
      update_(makeButton(Text::tr("Update all"),
                         Text::tr("Makes every stale exhibit again from today's data and scenarios."),
                         [&exporter] { exporter.updateExhibits(); })) {
    setObjectName("attention");
    update_->setObjectName("updateAll");
    list_->setWordWrap(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setType(heading_, TypeSize::Body, /*bold=*/true);
    stackIn(this, {rowOf({heading_, update_}, /*stretched=*/0), list_}, /*margin=*/0)->setSpacing(3);
    connect(list_, &QListWidget::itemActivated, this,
            [this](const QListWidgetItem* item) { Q_EMIT pageWanted(item->data(Qt::UserRole).toString()); });
    hide();
}

void AttentionList::display(const std::vector<Attention>& items) {
    list_->clear();
    for (const Attention& item : items)
        (new QListWidgetItem("• " + item.text, list_))->setData(Qt::UserRole, item.page);
    list_->setFixedHeight((std::min(3, list_->count()) * 2 * fontMetrics().lineSpacing()) + 8);
    heading_->setText(Text::tr("Needs attention before filing (%1)").arg(items.size()));
    update_->setVisible(std::ranges::any_of(items, &Attention::isStale));
    setVisible(!items.empty());
}

}  // namespace gw
