#include "panels/row_actions.h"

#include "base/text.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

namespace gw {

RowActions::RowActions(Document& document)
    : document_(document), text_(plainLabel({}, /*wraps=*/true)),
      adopt_(makeButton(Text::tr("&Adopt"), Text::tr("Puts these choices in the scenario. Undo goes back."), [this] {
          document_.setScenario(document_.scenario().with(choices_), Text::tr("Adopt these choices"));
      })) {
    tintBackground(this, accentWash);
    text_->setObjectName("preview");
    adopt_->setObjectName("adopt");

    stackIn(this, {rowOf({text_, adopt_}, /*stretched=*/0)}, /*margin=*/3)->setContentsMargins(8, 3, 3, 3);
    hide();
}

void RowActions::offer(const Table* table, int row) {
    const bool chosen = table != nullptr && row >= 0 && row < std::ssize(table->rows);
    choices_ = chosen ? table->rows[row].adopts : Assignments();
    std::erase_if(choices_, [&](const Assignment& choice) {
        return document_.scenario().value(*choice.setting) == choice.value;
    });
    const std::size_t gone = chosen && table->isPath ? table->eventsAt(row).size() : 0;
    adopt_->setVisible(!choices_.empty());

    setVisible(!choices_.empty() || gone > 0);
    if (!chosen)
        return;

    QStringList changes;
    for (const auto& [setting, value] : choices_)
        changes.append(Text::tr("%1: %2").arg(setting->label, setting->shortName(value)));
    QString text =
        gone == 0
            ? Text::tr("Preview of %1.").arg(changes.join("; "))
            : Text::tr("Events removed up to and including this step, and now selected: %1.").arg(formatCount(gone));
    for (std::size_t column = 0; column < table->columns.size(); ++column)
        if (const Column& each = table->columns[column]; each.key == "theta" || each.key == "gamma")
            text += u' ' + Text::tr("%1 is then %2.").arg(each.heading, table->textAt(row, column));
    text_->setText(text);
}

}  // namespace gw
