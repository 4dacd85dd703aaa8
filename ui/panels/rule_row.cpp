#include "panels/rule_row.h"

#include "base/text.h"
#include "panels/setting_editor.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/fold.h"
#include "widgets/labels.h"

#include <QFormLayout>

#include <algorithm>

namespace gw {

QLabel* figureLabel(const QString& text) {
    // The label has a fixed size, so that a new number does not make the panel lay itself out again.
    struct FixedSizeLabel : QLabel {
        void fit() { setFixedSize(fontMetrics().horizontalAdvance("−0.000"), fontMetrics().height()); }
        void changeEvent(QEvent* event) override {
            QLabel::changeEvent(event);
            if (event->type() == QEvent::FontChange)
                fit();
        }
    };
    auto* label = new FixedSizeLabel;
    label->fit();
    label->setText(text);
    label->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    return label;
}

RuleRow::RuleRow(const Toggle& toggle, Document& document)
    : toggle_(toggle), document_(document), box_(described(new QCheckBox(toggle.label), toggle.label, toggle.help)),
      count_(figureLabel()), effect_(figureLabel()) {
    box_->setObjectName("rule_" + toggle.id);
    count_->setObjectName("removed_" + toggle.id);
    effect_->setObjectName("effect_" + toggle.id);
    effect_->setForegroundRole(quietRole);
    effect_->setToolTip(plainTip(Text::tr("How far theta would move if this were switched.")));
    auto* below = new QWidget;
    auto* form = new QFormLayout(below);
    form->setContentsMargins(34, 1, 0, 3);
    form->setVerticalSpacing(2);
    for (const Setting* setting : toggle.settings) {
        // A setting with only two values needs no editor, because the tick already chooses between them.
        if (setting->on && (setting->type == Setting::Type::Flag || setting->choices.size() == 2))
            continue;
        if (setting->type == Setting::Type::List ||
            (toggle.settings.size() == 1 && setting->type == Setting::Type::Number)) {
            beside_ = makeEditor(*setting, document);
            beside_->setMaximumHeight(fontMetrics().height() + 6);
        } else {
            addEditorRow(*form, *details_.emplace_back(setting), document);
        }
    }
    fold_ = foldButton(below, {}, Text::tr("Shows this rule's settings."));
    fold_->setObjectName("fold_" + toggle.id);
    fold_->setFixedSize(14, fontMetrics().height() + 5);
    QSizePolicy keeping = fold_->sizePolicy();
    keeping.setRetainSizeWhenHidden(true);
    fold_->setSizePolicy(keeping);
    QList<QWidget*> line{fold_, box_, nullptr, count_, effect_};
    if (beside_ != nullptr)
        line.insert(3, beside_);
    QWidget* row = rowOf(line);
    row->layout()->setSpacing(3);
    stackIn(this, {row, below}, /*margin=*/0);
    fold_->setVisible(!details_.empty());

    connect(box_, &QCheckBox::clicked, this, &RuleRow::switchTo);
    connect(&document, &Document::changed, this, &RuleRow::showState);
    showState();
}

void RuleRow::switchTo(bool on) {
    const Scenario& scenario = document_.scenario();
    if (!on && toggle_.isOn(scenario)) {
        remembered_.clear();
        for (const Setting* setting : toggle_.settings)
            if (setting->off)
                remembered_.push_back({setting, scenario.value(*setting)});
    }
    const Scenario changed = toggle_.switched(scenario, on).with(on ? remembered_ : Assignments());
    opened_ = on && !toggle_.isOn(changed);
    document_.setScenario(changed, (on ? Text::tr("Tick %1") : Text::tr("Untick %1")).arg(toggle_.label));
    showState();
}

void RuleRow::showState() {
    const Scenario& scenario = document_.scenario();
    const bool on = (opened_ || toggle_.isOn(scenario)) && !lacksData_;
    box_->setChecked(on);
    box_->setEnabled(toggle_.rule->isOptional() && !lacksData_);
    if (beside_ != nullptr)
        beside_->setVisible(on);
    // A setting that the user has changed must not be folded out of sight.
    const bool unusual =
        on && !details_.empty() && (opened_ || std::ranges::any_of(details_, [&](const Setting* setting) {
                                        return scenario.value(*setting) != setting->fallback;
                                    }));
    if (std::exchange(wasUnusual_, unusual) != unusual && (unusual || !on))
        fold_->setChecked(unusual);
}

void RuleRow::showStep(const FunnelStep& step) {
    lacksData_ = !step.unavailable.isEmpty();
    QString tip = lacksData_ ? step.unavailable : Text::tr("Events that this rule is the first to remove.");
    if (step.blank > 0)
        tip += u' ' + Text::tr("Events that it could not judge, for want of a value: %1.").arg(formatCount(step.blank));
    std::size_t removed = step.removed;
    if (step.rule->selectsOnOutcome)
        removed = step.removedByBound.contains(toggle_.settings.front())
                      ? step.removedByBound.at(toggle_.settings.front())
                      : 0;
    count_->setText(step.active && !lacksData_ && toggle_.isOn(document_.scenario())
                        ? formatNumber(-static_cast<double>(removed), 0)
                        : QString());
    count_->setToolTip(plainTip(tip));
    box_->setToolTip(plainTip((toggle_.help + u' ' + step.unavailable).trimmed()));
    showState();
}

void RuleRow::showEffect(std::optional<double> effect) {
    const QString sign = effect >= 0.0005 ? "+" : "";
    effect_->setText(effect ? sign + formatNumber(*effect) : QString());
}

}  // namespace gw
