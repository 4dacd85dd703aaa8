#include "panels/side_panel.h"

#include "dropoff/applied.h"
#include "dropoff/estimate_settings.h"
#include "dropoff/presets.h"
#include "panels/rule_row.h"
#include "panels/setting_editor.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <QFormLayout>
#include <QScrollArea>
#include <QScrollBar>
#include <QTimer>

namespace gw {
namespace {

QFormLayout* compactForm(QWidget* parent) {
    auto* form = new QFormLayout(parent);
    form->setContentsMargins(0, 0, 0, 0);
    form->setVerticalSpacing(3);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return form;
}

void addSettings(QFormLayout& form, std::span<const Setting* const> settings, Document& document) {
    for (const Setting* declared : settings) {
        const Setting& setting = *declared;
        QWidget* editor = makeEditor(setting, document);
        QLabel* mark = plainLabel();
        mark->setObjectName("unapplied_" + setting.key);
        mark->setStyleSheet("color: " + quietColour(editor->palette()).name());
        QWidget* row = rowOf({editor, mark});
        qobject_cast<QBoxLayout*>(row->layout())->setStretch(0, 1);
        setting.type == Setting::Type::Flag ? form.addRow(row) : form.addRow(setting.label, row);
        QObject::connect(&document, &Document::changed, mark, [&, mark] {
            const std::optional<Unapplied> unapplied =
                whyUnapplied(setting, *document.project().data().events, document.scenario());
            mark->setVisible(unapplied.has_value());
            mark->setText(unapplied ? unapplied->mark() : QString());
            mark->setToolTip(plainTip(unapplied.value_or(Unapplied()).reason));
        });
    }
}

QString scenarioLabel(const NamedScenario& named, const Project& project) {
    QStringList marks;
    if (named.locked)
        marks.append(Text::tr("locked"));
    if (named.name == project.baseline)
        marks.append(Text::tr("baseline"));
    return marks.isEmpty() ? named.name : named.name + " (" + marks.join(", ") + u')';
}

constexpr std::size_t alwaysShown = 4;  // of the method's settings

}  // namespace

SidePanel::SidePanel(Document& document) : document_(document), total_(headingLabel({})), left_(headingLabel({})) {
    // Rules that cannot be unticked, and locked scenarios, must still be readable.
    QPalette readable = palette();
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        readable.setColor(QPalette::Disabled, role, quietColour(readable));
    setPalette(readable);
    QWidget* choosers = makeChoosers();
    auto* rules = new QWidget;
    QBoxLayout* column = stackIn(rules, {rowOf({headingLabel(Text::tr("SAMPLE")), nullptr, total_})}, 1);
    column->setContentsMargins(0, 0, 4, 0);
    for (const Rule& rule : sampleRules())
        column->addWidget(rules_.emplace_back(new RuleRow(rule, document)));
    column->addWidget(rowOf({headingLabel(Text::tr("Final sample")), nullptr, left_}));
    column->addStretch(1);
    auto* further = new QWidget;
    addSettings(*compactForm(further), std::span(methodSettings()).subspan(alwaysShown), document);
    further->hide();

    auto* scroll = new QScrollArea;
    scroll->setWidget(rules);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setMinimumWidth(300);
    QWidget* method = makeMethod(further);
    stackIn(this, {choosers, scroll, method}, 6)->setStretch(1, 1);
    connect(&document, &Document::changed, this, [this, rules, method] {
        rules->setEnabled(!document_.project().current().locked);
        method->setEnabled(rules->isEnabled());
    });
}

QWidget* SidePanel::makeChoosers() {
    auto* scenario = described(makeCombo(), Text::tr("Scenario"),
                               Text::tr("A named set of rules, method and exclusions. The Scenario menu adds more."));
    auto* preset =
        described(makeCombo(), Text::tr("Preset"),
                  Text::tr("Sets the rules and method to those of a published study. Your exclusions stay."));
    scenario->setObjectName("scenario");
    preset->setObjectName("preset");
    preset->setPlaceholderText(Text::tr("your own settings"));
    for (const Preset& known : presets()) {
        preset->addItem(known.label());
        preset->setItemData(preset->count() - 1, plainTip(known.help), Qt::ToolTipRole);
    }
    connect(scenario, &QComboBox::activated, this, [this](int index) {
        if (static_cast<std::size_t>(index) != document_.project().currentIndex)
            document_.edit(Text::tr("Switch scenario"),
                           [index](Project& project) { project.currentIndex = static_cast<std::size_t>(index); });
    });
    connect(preset, &QComboBox::activated, this, [this](int index) {
        document_.setScenario(withPreset(document_.scenario(), presets()[index]), presets()[index].label());
    });
    connect(&document_, &Document::changed, this, [this, scenario, preset] {
        const Project& project = document_.project();
        while (scenario->count() > std::ssize(project.scenarios))
            scenario->removeItem(scenario->count() - 1);
        for (int i = 0; i < std::ssize(project.scenarios); ++i) {
            const QString label = scenarioLabel(project.scenarios[i], project);
            if (i == scenario->count())
                scenario->addItem(label);
            else if (scenario->itemText(i) != label)
                scenario->setItemText(i, label);
            scenario->setItemData(i, plainTip(project.scenarios[i].note), Qt::ToolTipRole);
        }
        scenario->setCurrentIndex(static_cast<int>(project.currentIndex));
        const auto same = std::ranges::find_if(presets(), [&](const Preset& known) {
            return differences(withPreset(project.scenario(), known), project.scenario()).empty();
        });
        const std::optional<PresetUse> use =
            same == presets().end() ? std::nullopt
                                    : std::optional(PresetUse(*same, *project.data().events, project.scenario()));
        preset->setPlaceholderText(use ? use->name : Text::tr("your own settings"));
        preset->setToolTip(plainTip(
            (QStringList{preset->accessibleDescription()} + (use ? use->departures : QStringList())).join(u'\n')));
        preset->setCurrentIndex(use && use->departures.isEmpty() ? static_cast<int>(same - presets().begin()) : -1);
        preset->update();
    });
    auto* choosers = new QWidget;
    QFormLayout* form = compactForm(choosers);
    form->addRow(Text::tr("Scenario"), scenario);
    form->addRow(Text::tr("Preset"), preset);
    return choosers;
}

QWidget* SidePanel::makeMethod(QWidget* further) {
    QPushButton* more = makeButton(Text::tr("More"), Text::tr("Shows the method's other settings."),
                                   [further] { further->setVisible(further->isHidden()); });
    more->setObjectName("more");
    more->setCheckable(true);
    more->setMaximumHeight(fontMetrics().height() + 6);
    // A changed setting must not hide unseen.
    connect(&document_, &Document::changed, more, [this, more] {
        const auto changed =
            std::ranges::count_if(std::span(methodSettings()).subspan(alwaysShown),
                                  [&](const Setting* s) { return document_.scenario().value(*s) != s->fallback; });
        more->setText(changed == 0 ? Text::tr("More") : Text::tr("More (%1 changed)").arg(changed));
    });
    auto* usual = new QWidget;
    addSettings(*compactForm(usual), std::span(methodSettings()).first(alwaysShown), document_);
    auto* method = new QWidget;
    stackIn(method, {rowOf({headingLabel(Text::tr("METHOD")), nullptr, more}), usual, further}, 0)->setSpacing(3);
    return method;
}

void SidePanel::showFunnel(const Headline& headline) {
    total_->setText(formatCount(headline.events));
    left_->setText(formatCount(headline.estimate.events));
    for (std::size_t i = 0; i < rules_.size(); ++i)
        rules_[i]->showStep(headline.funnel[i]);
}

}  // namespace gw
