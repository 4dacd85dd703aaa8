#include "import/mapping_form.h"

#include "base/text.h"
#include "events/fields.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QScrollArea>

#include <algorithm>

namespace gw {

MappingForm::MappingForm(const Schema& schema) : schema_(schema), grid_(new QGridLayout(this)) {
    grid_->setVerticalSpacing(3);
    grid_->setColumnStretch(1, 3);
    grid_->setColumnStretch(2, 2);
    addOption("sheet", Text::tr("Sheet"), Text::tr("Which sheet of the workbook holds the table."), 1);
    if (schema.id != "events" && std::ranges::any_of(schema.columns, &InputColumn::isNumeric)) {
        addOption("layout", Text::tr("Layout"),
                  Text::tr("A long table has a row for each share and day. A wide one has a column, block or sheet for "
                           "each share."),
                  1);
        addOption("series", Text::tr("Series"), Text::tr("Type a name to read only that series of a wide table."), 1,
                  true);
    }
    addOption("header_row", Text::tr("Header row"),
              Text::tr("The row with the columns' names. Rows above it are ignored."), 1);
    for (const InputColumn& column : schema.columns) {
        if (column.key == "simulated" || column.key == "listing_order")
            continue;
        const Field* field = findField(column.key);
        const QString help = (field != nullptr ? field->help + u' ' : QString()) +
                             Text::tr("Choose its column. You can also type A|B for the first of two that has a value, "
                                      "or =VALUE for a constant.");
        addOption(column.key, column.label, help, 1, true);
        if (!column.units().empty())
            addOption(column.key + ".unit", Text::tr("%1: unit").arg(column.label),
                      Text::tr("What the column's numbers are in."), 2);
        if (column.key == "franking_pct")
            addOption("franking_pct.blank", Text::tr("Blank franking"),
                      Text::tr("Some sources leave the franking of an unfranked dividend blank."), 1);
    }
    addOption("date_order", Text::tr("Date order"), Text::tr("How to read dates such as 6/10/09."), 1);
    addOption("near", Text::tr("Dates are near"),
              Text::tr("For dates with no year: each takes the year that puts it nearest to this date."), 1, true);
    addOption(
        "date_system", Text::tr("Day numbers from"),
        Text::tr(
            "Excel counts days from 1900, or on older Macs from 1904. SAS and Stata count from 1960, and R from 1970."),
        1);
    addOption("missing", Text::tr("Missing codes"),
              Text::tr("Numbers that stand for no value, with commas between them."), 1, true);
    addOption("decimal", Text::tr("Decimal mark"), Text::tr("Whether a half is written 0.5 or 0,5."), 1);
    addOption("separator", Text::tr("Separator"), Text::tr("What stands between the cells of a text file."), 1);
    addOption("encoding", Text::tr("Encoding"),
              Text::tr("Change this if accents or symbols look wrong in the preview."), 1, true);
    grid_->setRowStretch(grid_->rowCount(), 1);
}

QComboBox* MappingForm::addOption(const QString& key, const QString& label, const QString& help, int column,
                                  bool typed) {
    QComboBox* combo = options_[key] = described(makeCombo(), label, help);
    combo->setObjectName(key);
    combo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const bool required =
        std::ranges::any_of(schema_.columns, [&](const InputColumn& c) { return c.key == key && c.required; });
    if (column == 1)
        grid_->addWidget(plainLabel(required ? label + " *" : label), grid_->rowCount(), 0);
    grid_->addWidget(combo, grid_->rowCount() - 1, column);
    connect(combo, &QComboBox::activated, this, [this, key, combo](int index) {
        const QVariant value = combo->itemData(index);
        Q_EMIT edited(key, index == 0 ? std::nullopt
                                      : std::optional(value.isValid() ? value.toString() : combo->itemText(index)));
    });
    combo->setEditable(typed);  // what is typed becomes an item, with no data, and is activated
    if (typed)
        combo->setCompleter(nullptr);
    return combo;
}

QString MappingForm::labelOf(const QString& option) const {
    return options_.contains(option) ? options_.at(option)->accessibleName() : option;
}

void MappingForm::reveal(const QString& option) {
    if (auto* scroll = qobject_cast<QScrollArea*>(parentWidget()->parentWidget());
        scroll != nullptr && options_.contains(option))
        scroll->ensureWidgetVisible(options_.at(option));
}

void MappingForm::fill(const QString& key, const Items& items, const QString& guess, const Survey& survey,
                       const Mapping& given) {
    if (!options_.contains(key))
        return;
    QComboBox* combo = options_.at(key);
    const bool open = std::ranges::count(survey.questions, key, &Question::option) > 0;
    const auto guessed = std::ranges::find(items, guess, &Items::value_type::first);
    const QString shown = guessed != items.end() ? guessed->second : guess;
    combo->clear();
    if (open && !given.has(key))
        combo->addItem(Text::tr("choose…"));
    else
        combo->addItem(given.has(key) || shown.isEmpty() ? Text::tr("automatic") : Text::tr("%1 (auto)").arg(shown));
    for (const auto& [value, label] : items)
        combo->addItem(label, value);
    if (given.has(key) && combo->findData(given.value(key)) < 0)
        combo->addItem(given.value(key), given.value(key));
    combo->setCurrentIndex(given.has(key) ? combo->findData(given.value(key)) : 0);
    if (combo->lineEdit() != nullptr)
        combo->lineEdit()->setCursorPosition(0);
    combo->setStyleSheet(open ? "QComboBox { font-weight: bold; color: " + warningColour(*this).name() + " }"
                              : QString());
}

void MappingForm::display(const Survey& survey, const Mapping& given) {
    const Layout& layout = survey.layouts.front();
    const auto show = [&](const QString& key, const Items& items, const QString& detected = {}) {
        fill(key, items, survey.resolved.has(key) ? survey.resolved.value(key) : detected, survey, given);
    };
    Items sheets;
    for (const QString& sheet : layout.format.sheets)
        sheets.emplace_back(sheet, sheet);
    show("sheet", sheets);
    options_.at("sheet")->setEnabled(!sheets.empty());
    show("layout", {{"long", Text::tr("long")}, {"wide", Text::tr("wide")}}, "long");
    show("series", {});
    show("missing", {});
    Items rows{{"0", Text::tr("none")}};
    for (const PreviewRow& row : std::span(layout.preview).first(std::min<std::size_t>(40, layout.preview.size())))
        rows.emplace_back(QString::number(row.number), QString::number(row.number));
    show("header_row", rows);

    Items places{{QString(), Text::tr("none")}};
    for (qsizetype i = 0; i < layout.headings.size(); ++i)
        places.emplace_back(layout.headings.count(layout.headings[i]) == 1 ? layout.headings[i]
                                                                           : u'#' + QString::number(i + 1),
                            layout.headings[i]);
    places.insert(places.end(),
                  {{"@file", Text::tr("the file's name")}, {"@title", Text::tr("the title above the table")}});
    for (std::size_t c = 0; c < schema_.columns.size(); ++c) {
        const InputColumn& column = schema_.columns[c];
        show(column.key, places);
        Items units;
        for (const Unit& unit : column.units())
            units.emplace_back(unit.id, unit.label);
        show(column.key + ".unit", units);
        if (!units.empty())
            options_.at(column.key + ".unit")->setEnabled(layout.bindings[c].isBound());
    }
    show("franking_pct.blank", {{"missing", Text::tr("unknown")}, {"zero", Text::tr("unfranked")}}, "missing");
    show("date_order", {{"dmy", Text::tr("day, month, year")},
                        {"mdy", Text::tr("month, day, year")},
                        {"ymd", Text::tr("year, month, day")}});
    const QString suggestion = exactText(cellOf(survey.suggestedNear));
    show("near", suggestion.isEmpty() ? Items() : Items{{suggestion, suggestion}});
    show("date_system",
         {{"1900", "1900, Excel"},
          {"1904", "1904, Excel"},
          {"1960", "1960, SAS/Stata"},
          {"1970", "1970, R"},
          {"yymmdd", Text::tr("year, month, day")}},
         given.valuesFor("date_system").value(static_cast<int>(survey.dateStyle(layout).days)));
    show("decimal", {{"point", Text::tr("point")}, {"comma", Text::tr("comma")}},
         std::ranges::count(survey.decimalMarks, ',') > 0 ? "comma" : "point");
    show("separator",
         {{"comma", Text::tr("comma")},
          {"semicolon", Text::tr("semicolon")},
          {"tab", Text::tr("tab")},
          {"bar", "|"},
          {"space", Text::tr("space")}},
         separatorName(layout.format.separator));
    show("encoding",
         {{"UTF-8", "UTF-8"}, {"UTF-16", "UTF-16"}, {"windows-1252", "windows-1252"}, {"GB18030", "GB18030"}},
         layout.format.encoding.isEmpty() ? "UTF-8" : layout.format.encoding);
}

}  // namespace gw
