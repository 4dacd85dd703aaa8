#include "panels/check_list.h"

#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/flow_layout.h"
#include "widgets/labels.h"

#include <QLabel>

namespace gw {

CheckList::CheckList() {
    setAccessibleName(Text::tr("Data checks"));
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(16 * fontMetrics().height());
}

void CheckList::display(std::vector<CheckResult> results) {
    std::ranges::stable_sort(results, std::greater(), [](const CheckResult& r) {
        return std::tuple(r.isOpen(), r.remedied || !r.accepted.isEmpty(), r.outcome.level == Level::Note,
                          r.outcome.level != Level::Skipped);
    });
    QList<QWidget*> cards;
    for (const CheckResult& result : results)
        cards.append(makeCard(result));
    auto* list = new QWidget;
    stackIn(list, cards << nullptr, /*margin=*/2)->setSpacing(4);
    // A button in the old widget may have triggered this call, so that widget must outlive the call.
    if (QWidget* old = takeWidget())
        old->deleteLater();
    setWidget(list);
}

QWidget* CheckList::makeCard(const CheckResult& result) {
    const bool open = result.isOpen();
    auto* card = new QFrame;
    card->setObjectName("check_" + result.id);
    card->setToolTip(plainTip(result.help));
    tintBackground(card, open ? cautionWash : QColor(128, 128, 128, 18));
    QLabel* status = plainLabel((open ? "⚠ " : "") + result.status());
    status->setObjectName("status_" + result.id);
    status->setForegroundRole(open ? warningRole : quietRole);
    QList<QWidget*> parts{rowOf({headingLabel(result.title), nullptr, status}),
                          plainLabel(result.outcome.message, /*wraps=*/true)};
    auto* buttons = new QWidget;
    auto* flow = new FlowLayout(buttons);
    const auto offer = [&](const QString& name, const QString& text, const QString& help, auto signal) {
        QPushButton* button = makeButton(text, help, [this, result, signal] { (this->*signal)(result); });
        button->setObjectName(name + u'_' + result.id);
        flow->addWidget(button);
    };
    if (!result.accepted.isEmpty()) {
        parts.append(plainLabel(Text::tr("Accepted: %1").arg(result.accepted), /*wraps=*/true));
        offer("reopen", Text::tr("Reopen"), Text::tr("Withdraws your acceptance, so that the warning shows again."),
              &CheckList::reopeningWanted);
    } else if (!result.outcome.remedy.isEmpty()) {
        parts.append(plainLabel(Text::tr("Remedy: %1").arg(result.outcome.remedy), /*wraps=*/true));
        offer("remedy", Text::tr("Apply the remedy…"),
              Text::tr("Shows what it would change, before it changes anything."), &CheckList::remedyWanted);
    }
    if (open)
        offer("accept", Text::tr("Leave the data as they are…"),
              Text::tr("Accepts the warning and changes nothing, for a reason that goes in the report."),
              &CheckList::acceptanceWanted);
    if (result.remedied)
        offer("withdraw", Text::tr("Withdraw the remedy…"), Text::tr("Goes back to the data as they were read."),
              &CheckList::withdrawalWanted);
    stackIn(card, parts << buttons, /*margin=*/5)->setSpacing(3);
    buttons->setVisible(flow->count() > 0);
    return card;
}

}  // namespace gw
