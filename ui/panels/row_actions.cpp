#include "panels/row_actions.h"

#include "base/text.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

namespace gw {

RowActions::RowActions(Document& document)
    : document_(document), text_(plainLabel({}, /*wraps=*/true)),
      adopt_(makeButton(
          Text::tr("&Adopt"), Text::tr("Puts these choices in the scenario. Undo goes back."),
          [this] { document_.setScenario(document_.scenario().with(choices_), Text::tr("Adopt these choices")); })),
      down_(makeButton(Text::tr("Select &down to here"),
                       Text::tr("Selects the events of this step and of every step before it."),
                       [this] { document_.select(path_); })) {
    tintBackground(this, accentWash);
    text_->setObjectName("preview");
    adopt_->setObjectName("adopt");
    down_->setObjectName("downToHere");
    stackIn(this, {rowOf({text_, adopt_, down_}, /*stretched=*/0)}, /*margin=*/3)->setContentsMargins(8, 3, 3, 3);
    hide();
}

void RowActions::offer(const Table* table, int row) {
    const bool chosen = table != nullptr && row >= 0 && row < std::ssize(table->rows);
    choices_ = chosen ? table->rows[row].adopts : Assignments();
    std::erase_if(choices_, [&](const Assignment& choice) {
        return document_.scenario().value(*choice.setting) == choice.value;
    });
    path_.clear();
    for (int step = row; chosen && table->isPath && step >= 0 && !table->rows[step].events.empty(); --step)
        path_.insert(path_.begin(), table->rows[step].events.begin(), table->rows[step].events.end());
    adopt_->setVisible(!choices_.empty());
    down_->setVisible(!path_.empty());
    setVisible(!choices_.empty() || !path_.empty());
    if (!chosen)
        return;

    QStringList changes;
    for (const auto& [setting, value] : choices_)
        changes.append(Text::tr("%1: %2").arg(setting->label, setting->shortName(value)));
    QString text = path_.empty() ? Text::tr("Preview of %1.").arg(changes.join("; "))
                                 : Text::tr("Events removed by this step: %1.").arg(formatCount(path_.size()));
    for (std::size_t column = 0; column < table->columns.size(); ++column)
        if (const Column& each = table->columns[column]; each.key == "theta" || each.key == "gamma")
            text += u' ' + Text::tr("%1 is then %2.").arg(each.heading, table->textAt(row, column));
    text_->setText(text);
}

}  // namespace gw
