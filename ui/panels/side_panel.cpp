#include "panels/side_panel.h"

#include "base/text.h"
#include "dropoff/studies/what_if.h"
#include "panels/choosers.h"
#include "panels/rule_row.h"
#include "panels/setting_editor.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/fold.h"
#include "widgets/icons.h"
#include "widgets/labels.h"

#include <QFormLayout>

#include <algorithm>
#include <map>

namespace gw {
namespace {

QLabel* sectionLabel(const QString& text) {
    QLabel* label = typedLabel(text, TypeSize::Small, /*bold=*/true);
    label->setForegroundRole(quietRole);
    label->setContentsMargins(0, 4, 0, 1);
    return label;
}

}  // namespace

SidePanel::SidePanel(Document& document)
    : document_(document), effects_(document.activity()), usable_(columnOf({}, /*spacing=*/0)),
      unusable_(columnOf({}, /*spacing=*/0)),
      unusableFold_(foldButton(unusable_, "…",
                               Text::tr("Shows the rules that these data cannot support. Each says what it needs."))) {
    QWidget* preset =
        rowOf({plainLabel(Text::tr("Preset")), presetChooser(document),
               iconButton("report", Text::tr("Presets and papers"),
                          Text::tr("Sets each choice of the paper beside ours."), [this] { Q_EMIT papersWanted(); })},
              /*stretched=*/1);
    auto* all = new QWidget;
    stackIn(all, {preset, makeRules(), makeMethod(), nullptr}, /*margin=*/6);
    stackIn(this, {scrolling(all)}, /*margin=*/0);
    idle_.setSingleShot(true);
    idle_.setInterval(300);
    connect(&idle_, &QTimer::timeout, this, &SidePanel::computeEffects);
    connect(&document, &Document::changed, this,
            [this, all] { all->setEnabled(!document_.project().current().locked); });
    connect(&document, &Document::inputsChanged, this, [this] {
        effects_.abandon();
        idle_.start();
        for (RuleRow* row : rows_)
            row->showEffect({});
    });
}

QWidget* SidePanel::makeRules() {
    for (const QString name : {"all", "basic", "outliers", "left"}) {
        counts_[name] = figureLabel();
        counts_[name]->setObjectName("count_" + name);
    }
    QWidget* basic = columnOf({}, /*spacing=*/0);
    QWidget* outliers = columnOf({}, /*spacing=*/0);
    for (const Toggle& toggle : toggles()) {
        rows_.push_back(new RuleRow(toggle, document_));
        QWidget* home = toggle.rule->selectsOnOutcome ? outliers : usable_;
        (toggle.rule->isOptional() ? home : basic)->layout()->addWidget(rows_.back());
    }
    QLabel* effect = figureLabel("Δθ");
    effect->setForegroundRole(quietRole);
    effect->setToolTip(plainTip(Text::tr("How far theta would move if each rule were switched.")));
    QToolButton* always =
        foldButton(basic, Text::tr("Basic rules"), Text::tr("Shows the rules that every study needs."));
    always->setObjectName("basicRules");
    unusableFold_->setObjectName("rulesWithoutData");
    const auto line = [](QWidget* name, QLabel* count, QLabel* last) {
        QWidget* row = rowOf({name, nullptr, count, last});
        row->layout()->setSpacing(3);
        return row;
    };
    return columnOf({line(sectionLabel(Text::tr("SAMPLE")), counts_["all"], effect),
                     line(always, counts_["basic"], figureLabel()), basic, usable_, unusableFold_, unusable_,
                     line(sectionLabel(Text::tr("OUTLIERS")), counts_["outliers"], figureLabel()), outliers,
                     line(headingLabel(Text::tr("Final sample")), counts_["left"], figureLabel())},
                    /*spacing=*/1);
}

QWidget* SidePanel::makeMethod() {
    constexpr std::size_t alwaysShown = 6;
    const auto form = [this](std::span<const Setting* const> settings) {
        auto* holder = new QWidget;
        auto* rows = new QFormLayout(holder);
        rows->setContentsMargins(0, 0, 0, 0);
        rows->setVerticalSpacing(2);
        for (const Setting* setting : settings)
            addEditorRow(*rows, *setting, document_);
        return holder;
    };
    const auto rest = std::span(methodSettings()).subspan(alwaysShown);
    QWidget* usual = form(std::span(methodSettings()).first(alwaysShown));
    QWidget* further = form(rest);
    QToolButton* more = foldButton(further, Text::tr("More"), Text::tr("Shows the method's other settings."));
    more->setObjectName("more");
    // A setting that the user has changed must not be folded out of sight.
    connect(&document_, &Document::changed, more, [this, more, rest] {
        const auto changed = std::ranges::count_if(
            rest, [&](const Setting* s) { return document_.scenario().value(*s) != s->fallback; });
        more->setText(changed == 0 ? Text::tr("More") : Text::tr("More (%1 changed)").arg(changed));
    });
    connect(more, &QToolButton::clicked, further, [further](bool open) {
        if (open)
            reveal(*further->findChild<QWidget*>(key::seed->key));
    });
    return columnOf({rowOf({sectionLabel(Text::tr("METHOD")), nullptr, more}), usual, further}, /*spacing=*/2);
}

void SidePanel::showFunnel(const Headline& headline) {
    std::map<QString, double> removed;
    for (const FunnelStep& step : headline.funnel) {
        removed["basic"] -= step.rule->isOptional() ? 0 : static_cast<double>(step.removed);
        removed["outliers"] -= step.rule->selectsOnOutcome ? static_cast<double>(step.removed) : 0;
    }
    for (const auto& [name, count] : removed)
        counts_[name]->setText(formatNumber(count, 0));
    counts_["all"]->setText(formatCount(headline.events));
    counts_["left"]->setText(formatCount(headline.estimate.events));
    std::vector<bool> lacking;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        const FunnelStep& step = *std::ranges::find(headline.funnel, toggles()[i].rule, &FunnelStep::rule);
        rows_[i]->showStep(step);
        lacking.push_back(!step.unavailable.isEmpty());
    }
    if (std::exchange(lacking_, lacking) != lacking)
        fileRows(lacking);
}

void SidePanel::fileRows(const std::vector<bool>& lacking) {
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        if (const Rule& rule = *toggles()[i].rule; rule.isOptional() && !rule.selectsOnOutcome) {
            rows_[i]->parentWidget()->layout()->removeWidget(rows_[i]);
            (lacking[i] ? unusable_ : usable_)->layout()->addWidget(rows_[i]);
        }
    }
    unusableFold_->setText(Text::tr("Rules that need other data (%1)").arg(unusable_->layout()->count()));
    unusableFold_->setAccessibleName(unusableFold_->text());
    unusableFold_->setVisible(unusable_->layout()->count() > 0);
}

void SidePanel::computeEffects() {
    if (!document_.activity().isIdle() || !isVisible()) {
        idle_.start();
        return;
    }
    effects_.runLatest(
        Text::tr("Trying each rule"),
        [project = document_.project()](const Progress& progress) {
            return toggleEffects(project.events(), project.scenario(), progress);
        },
        [this](const std::vector<std::optional<double>>& effects) {
            for (std::size_t i = 0; i < rows_.size(); ++i)
                rows_[i]->showEffect(effects[i]);
        });
}

}  // namespace gw
