#include "import/mapping_form.h"

#include "base/cell.h"
#include "base/text.h"
#include "import/mapping/options.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>

#include <algorithm>

namespace gw {
namespace {

std::vector<AnyImportOption> optionsAboveColumns() {
    return {option::sheet, option::layout, option::series, option::headerRow};
}

std::vector<AnyImportOption> optionsBelowColumns() {
    return {option::dateOrder,   option::nearDate,  option::daySystem, option::missingCodes,
            option::decimalMark, option::separator, option::encoding};
}

}  // namespace

MappingForm::MappingForm(const Schema& schema)
    : schema_(schema), grid_(new QGridLayout(this)), summary_(plainLabel({}, /*wraps=*/true)),
      showAll_(described(new QCheckBox(Text::tr("Show every option")), Text::tr("Show every option"),
                         Text::tr("Shows how each column and each notation was read, so that you can change it."))) {
    showAll_->setObjectName("showAll");
    grid_->addWidget(summary_, 0, LabelColumn, 1, -1);
    grid_->addWidget(showAll_, 1, LabelColumn, 1, -1);
    connect(showAll_, &QCheckBox::toggled, this, &MappingForm::showRows);
    grid_->setVerticalSpacing(3);
    grid_->setColumnStretch(ValueColumn, 3);
    grid_->setColumnStretch(UnitColumn, 2);
    for (const AnyImportOption& option : optionsAboveColumns())
        addOption(option);
    for (const InputColumn& column : schema.columns) {
        addOption(option::sourceOf(column));
        if (!column.units().empty())
            addOption(option::unitOf(column), UnitColumn);
        addOption(option::blankOf(column));
    }
    for (const AnyImportOption& option : optionsBelowColumns())
        addOption(option);
    grid_->setRowStretch(grid_->rowCount(), 1);
}

void MappingForm::addOption(const AnyImportOption& option, GridColumn column) {
    const OptionFacts<QString> facts = option.facts();
    if (facts.label.isEmpty() || !option.appliesTo(schema_))
        return;
    const QString& key = option.key();
    QComboBox* combo = options_[key] = described(makeCombo(), facts.label, facts.help);
    combo->setObjectName(key);
    combo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const bool required =
        std::ranges::any_of(schema_.columns, [&](const InputColumn& c) { return c.key == key && c.required; });
    if (column == ValueColumn)
        grid_->addWidget(plainLabel(required ? facts.label + " *" : facts.label), grid_->rowCount(), LabelColumn);
    grid_->addWidget(combo, grid_->rowCount() - 1, column);
    connect(combo, &QComboBox::activated, this, [this, key, combo](int index) {
        const QVariant value = combo->itemData(index);
        Q_EMIT edited(key, index == 0 ? std::nullopt
                                      : std::optional(value.isValid() ? value.toString() : combo->itemText(index)));
    });
    const bool typed = facts.choices.empty() && !facts.isListedByFile;
    combo->setEditable(typed);  // what is typed becomes an item, with no data, and is activated
    if (typed)
        combo->setCompleter(nullptr);
}

void MappingForm::showRows() {
    for (int row = 2; row < grid_->rowCount(); ++row) {
        QList<QWidget*> widgets;
        for (const GridColumn column : {LabelColumn, ValueColumn, UnitColumn})
            if (const QLayoutItem* item = grid_->itemAtPosition(row, column))
                widgets.append(item->widget());
        const bool isWanted =
            std::ranges::any_of(widgets, [&](const QWidget* widget) { return wanted_.contains(widget->objectName()); });
        for (QWidget* widget : widgets)
            widget->setVisible(isWanted || showAll_->isChecked());
    }
}

void MappingForm::showOnly(const Mapping& given) {
    // A row that is in view stays while its files are read again, so that it keeps the focus.
    if (!isEnabled()) {
        wanted_.clear();
        summary_->clear();
    }
    for (const auto& [key, value] : given.options)
        wanted_.append(key);
    wanted_.removeDuplicates();
    showRows();
}

QString MappingForm::labelOf(const QString& option) const {
    return options_.contains(option) ? options_.at(option)->accessibleName() : option;
}

void MappingForm::reveal(const QString& option) {
    if (auto* scroll = qobject_cast<QScrollArea*>(parentWidget()->parentWidget());
        scroll != nullptr && options_.contains(option))
        scroll->ensureWidgetVisible(options_.at(option));
}

void MappingForm::fill(const AnyImportOption& option, const Survey& survey, const Mapping& given, const Items& fromFile,
                       const QString& detected) {
    const QString& key = option.key();
    if (!options_.contains(key))
        return;
    const OptionFacts<QString> facts = option.facts();
    Items items;
    for (const TypedChoice<QString>& choice : facts.choices)
        items.emplace_back(choice.id, choice.label);
    for (const QString& suggestion : facts.suggestions)
        items.emplace_back(suggestion, suggestion);
    items.insert(items.end(), fromFile.begin(), fromFile.end());
    const QString guess = survey.resolved.has(option) ? survey.resolved.text(option) : detected;
    QComboBox* combo = options_.at(key);
    const bool open = std::ranges::count(survey.questions, key, &Question::option) > 0;
    const auto guessed = std::ranges::find(items, guess, &Items::value_type::first);
    const QString shown = guessed != items.end() ? guessed->second : guess;
    combo->clear();
    if (open && !given.has(option))
        combo->addItem(Text::tr("choose…"));
    else
        combo->addItem(given.has(option) || shown.isEmpty() ? Text::tr("automatic") : Text::tr("%1 (auto)").arg(shown));
    for (const auto& [value, label] : items)
        combo->addItem(label, value);
    if (given.has(option) && combo->findData(given.text(option)) < 0)
        combo->addItem(given.text(option), given.text(option));
    combo->setCurrentIndex(given.has(option) ? combo->findData(given.text(option)) : 0);
    if (combo->lineEdit() != nullptr)
        combo->lineEdit()->setCursorPosition(0);
    combo->setStyleSheet(open ? "QComboBox { font-weight: bold; color: " + warningColour(*this).name() + " }"
                              : QString());
}

void MappingForm::display(const Survey& survey, const Mapping& given) {
    const Layout& layout = survey.lead();
    // What the file adds to the declarations, by option: values to list, and the value in use if none was resolved.
    std::map<QString, Items> listed;
    std::map<QString, QString> detected{
        {option::sheet.key(), layout.reshaping ? QString() : layout.format.sheet},
        {option::layout.key(), option::layout.encode(TableShape::Long)},
        {option::daySystem.key(), option::daySystem.encode(survey.dateStyle(layout).days)},
        {option::decimalMark.key(),
         option::decimalMark.encode(std::ranges::count(survey.decimalMarks, ',') > 0 ? ',' : '.')},
        {option::separator.key(), option::separator.encode(layout.format.separator)},
        {option::encoding.key(), layout.format.encoding.isEmpty() ? "UTF-8" : layout.format.encoding}};

    Items& sheets = listed[option::sheet.key()];
    for (const QString& sheet : layout.format.sheets)
        sheets.emplace_back(sheet, sheet);
    options_.at(option::sheet.key())->setEnabled(!sheets.empty());

    constexpr std::size_t maxHeaderRowsListed = 40;
    Items& rows = listed[option::headerRow.key()];
    rows.emplace_back("0", Text::tr("none"));
    for (const PreviewRow& row :
         std::span(layout.preview).first(std::min<std::size_t>(maxHeaderRowsListed, layout.preview.size())))
        rows.emplace_back(QString::number(row.number), QString::number(row.number));
    listed[option::nearDate.key()] = {{option::fromFileName, Text::tr("the file's name")},
                                      {option::fromTitle, Text::tr("the title above the table")}};

    Items places{{QString(), Text::tr("none")}};
    for (qsizetype i = 0; i < layout.headings.size(); ++i)
        places.emplace_back(layout.headings.count(layout.headings[i]) == 1 ? layout.headings[i]
                                                                           : u'#' + QString::number(i + 1),
                            layout.headings[i]);
    places.insert(places.end(), {{option::fromFileName, Text::tr("the file's name")},
                                 {option::fromTitle, Text::tr("the title above the table")}});
    for (std::size_t c = 0; c < schema_.columns.size(); ++c) {
        const InputColumn& column = schema_.columns[c];
        listed[option::sourceOf(column).key()] = places;
        detected[option::blankOf(column).key()] = option::blankOf(column).encode(BlankCell::Missing);
        if (!column.units().empty())
            options_.at(option::unitOf(column).key())->setEnabled(layout.bindings[c].isBound());
    }
    for (const AnyImportOption& option : importOptionsOf(schema_))
        fill(option, survey, given, listed[option.key()], detected[option.key()]);
    wanted_.clear();
    for (const Question& question : survey.questions)
        wanted_.append(question.option);
    summary_->setText(survey.questions.empty()
                          ? Text::tr("These files need no further answers. The preview shows how they will be read.")
                          : Text::tr("The files leave something open. Answer each option that is marked below."));
    showOnly(given);
}

}  // namespace gw
