#include "panels/rule_row.h"

#include "panels/setting_editor.h"
#include "widgets/boxes.h"
#include "widgets/labels.h"

#include <QCheckBox>

namespace gw {

RuleRow::RuleRow(const Rule& rule, Document& document)
    : rule_(rule), document_(document), box_(described(new QCheckBox(rule.label), rule.label, rule.help)),
      count_(plainLabel()), details_(new QWidget) {
    box_->setObjectName("rule_" + rule.id);
    count_->setObjectName("removed_" + rule.id);
    count_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    count_->setMinimumWidth(fontMetrics().horizontalAdvance(Text::tr("no data")) + 2);
    QList<QWidget*> line{box_, nullptr};
    QBoxLayout* below = stackIn(details_, {}, 1);
    below->setContentsMargins(22, 0, count_->minimumWidth() + 6, 2);
    for (const Setting* declared : rule.settings) {
        const Setting& setting = *declared;
        // The tick says all that a two-way setting could.
        const bool twoWay = setting.on && (setting.type == Setting::Type::Flag || setting.choices.size() == 2);
        const bool beside = line.size() == 2 && (rule.settings.size() == 1 || setting.type == Setting::Type::Choice ||
                                                 setting.type == Setting::Type::List);
        if (twoWay)
            continue;
        if (beside) {
            line.append(makeEditor(setting, document));
            line.back()->setMaximumHeight(fontMetrics().height() + 7);
        } else {
            below->addWidget(makeLabelledEditor(setting, document));
        }
    }
    stackIn(this, {rowOf(line << count_), details_}, 0);
    connect(box_, &QCheckBox::clicked, this, &RuleRow::toggle);
    connect(&document, &Document::changed, this, &RuleRow::showState);
    showState();
}

void RuleRow::toggle(bool on) {
    const Scenario& scenario = document_.scenario();
    if (!on && rule_.isActive(scenario)) {
        remembered_.clear();
        for (const Setting* setting : rule_.settings)
            if (setting->off)
                remembered_.push_back({setting, scenario.value(*setting)});
    }
    const Scenario changed = rule_.switched(scenario, on).with(on ? remembered_ : Assignments());
    opened_ = on && !rule_.isActive(changed);
    document_.setScenario(changed, (on ? Text::tr("Tick %1") : Text::tr("Untick %1")).arg(rule_.label));
    showState();
}

void RuleRow::showState() {
    const bool on = (opened_ || rule_.isActive(document_.scenario())) && !lacksData_;
    box_->setChecked(on);
    box_->setEnabled(rule_.isOptional() && !lacksData_);
    details_->setVisible(on && details_->layout()->count() > 0);
}

void RuleRow::showStep(const FunnelStep& step) {
    QString tip =
        step.unavailable.isEmpty() ? Text::tr("Events that this rule is the first to remove.") : step.unavailable;
    if (step.blank > 0)
        tip += u' ' + Text::tr("Events that it could not judge, for want of a value: %1.").arg(formatCount(step.blank));
    if (!step.unavailable.isEmpty())
        count_->setText(Text::tr("no data"));
    else
        count_->setText(step.active ? formatNumber(-static_cast<double>(step.removed), 0) : QString());
    count_->setToolTip(plainTip(tip));
    lacksData_ = !step.unavailable.isEmpty();
    box_->setToolTip(plainTip((rule_.help + u' ' + step.unavailable).trimmed()));
    showState();
}

}  // namespace gw
