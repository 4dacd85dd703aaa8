#include "gamma/assumptions.h"

#include "base/lookup.h"
#include "gamma/evidence.h"
#include "gamma/input_tables.h"
#include "table/numbers.h"
#include "table/resource_table.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

using FieldType = InputField::Type;

std::optional<int> startOf(const QString& text) {
    static const QRegularExpression form(
        R"(^(?:FY ?)?((?:19|20)\d\d) ?[-–—‑/] ?(?:\d\d)?(\d\d) ?(?:\(?[a-z]\)?|\(\d\)|\*+)?$)");
    const QRegularExpressionMatch match = form.match(text);
    const int start = match.captured(1).toInt();
    return match.hasMatch() && (start + 1) % 100 == match.captured(2).toInt() ? std::optional(start) : std::nullopt;
}

QString faultIn(const InputField& field, const Cell& cell) {
    if (isEmpty(cell))
        return field.optional ? QString() : Text::tr("A value is needed.");
    const double number = numberOf(cell);
    switch (field.type) {
    case FieldType::Text:
        return {};
    case FieldType::Year:
        return startOf(exactText(cell)) ? QString() : Text::tr("Write a financial year, such as 2011-12.");
    case FieldType::Choice: {
        QStringList ids;
        std::ranges::transform(field.choices, std::back_inserter(ids), &Choice::id);
        return ids.contains(exactText(cell)) ? QString() : Text::tr("Choose one of %1.").arg(ids.join(", "));
    }
    case FieldType::Share:
        return number >= 0 && number <= 1 ? QString()
                                          : Text::tr("Write a fraction from 0 to 1, or a percentage with its sign.");
    case FieldType::TaxRate:
        return number >= 0 && number < 1 ? QString() : Text::tr("A tax rate must be at least 0 and below 100%.");
    case FieldType::Positive:
        return number > 0 && number < 1e15 ? QString() : Text::tr("Write a number above zero.");
    case FieldType::Number:
        break;
    }
    return std::abs(number) < 1e15 ? QString() : Text::tr("Write a number.");
}

}  // namespace

QString InputField::nameOf(const QString& id) const {
    const auto found = std::ranges::find(choices, id, &Choice::id);
    return found == choices.end() ? id : found->label;
}

Cell InputField::read(const QString& text) const {
    const QString value = text.trimmed();
    if (const std::optional<int> start = startOf(value); start && type == FieldType::Year)
        return financialYear(*start);
    if (type >= FieldType::Year)
        return cellOf(value);
    const std::optional<WrittenNumber> number = readNumber(value.toStdString(), '.');
    if (!number || number->mark == UnitMark::Cents)
        return meansMissing(value.toStdString()) ? Cell() : Cell(value);
    return number->mark == UnitMark::Percent ? (QString::number(number->value, 'f', 14) + "e-2").toDouble()
                                             : number->value;
}

std::vector<FieldProblem> InputTable::problems(const Entries& entries) const {
    std::vector<FieldProblem> found;
    for (std::size_t record = 0; record < entries.size(); ++record)
        for (std::size_t field = 0; field < fields.size(); ++field)
            if (QString fault = faultIn(fields[field], entries[record][field]); !fault.isEmpty())
                found.push_back({record, field, std::move(fault)});
    if (found.empty() && check)
        check(Records(*this, entries), found);
    return found;
}

QString InputTable::describe(const FieldProblem& problem) const {
    const QString& field = fields[problem.field].label;
    return shape == Shape::Form
               ? Text::tr("%1, %2: %3").arg(title, field, problem.text)
               : Text::tr("%1, row %2, %3: %4").arg(title, QString::number(problem.record + 1), field, problem.text);
}

std::size_t Records::field(const QString& key) const {
    return static_cast<std::size_t>(std::ranges::find(table_->fields, key, &InputField::key) - table_->fields.begin());
}

int Records::year(const QString& key, std::size_t record) const {
    return startOf(text(key, record)).value_or(0);
}

const Entries& Assumptions::entries(const QString& table) const {
    const auto found = changed_.find(table);
    return found != changed_.end() ? found->second : inputTable(table).published;
}

const InputTable::Example* Assumptions::exampleIn(const QString& table) const {
    for (const InputTable::Example& example : inputTable(table).examples)
        if (example.entries == entries(table))
            return &example;
    return nullptr;
}

bool Assumptions::isPublished(const QString& table) const {
    return !changed_.contains(table) || exampleIn(table) != nullptr;
}

void Assumptions::set(const QString& table, Entries entries) {
    const InputTable& declared = inputTable(table);
    if (declared.shape != InputTable::Shape::List)
        entries.resize(declared.published.size());
    for (std::vector<Cell>& record : entries)
        record.resize(declared.fields.size());
    if (entries == declared.published)
        changed_.erase(table);
    else
        changed_[table] = std::move(entries);
}

void Assumptions::merge(const QString& table, const Entries& added) {
    Entries merged = inputTable(table).shape == InputTable::Shape::List ? entries(table) : Entries();
    const std::ptrdiff_t known = std::ssize(merged);
    for (const std::vector<Cell>& record : added) {
        const auto same = std::find_if(merged.begin(), merged.begin() + known,
                                       [&](const std::vector<Cell>& old) { return old.front() == record.front(); });
        if (same != merged.begin() + known)
            *same = record;
        else
            merged.push_back(record);
    }
    set(table, std::move(merged));
}

void Assumptions::assign(const QString& assignment) {
    const QString name = assignment.section(u'=', 0, 0);
    QStringList names;
    for (const InputTable& table : inputTables()) {
        for (std::size_t f = 0; f < table.fields.size() && table.shape == InputTable::Shape::Form; ++f) {
            names.append(table.id + u'.' + table.fields[f].key);
            if (names.back() != name)
                continue;
            Entries form = entries(table.id);
            form[0][f] = table.fields[f].read(assignment.section(u'=', 1));
            set(table.id, std::move(form));
            return;
        }
    }
    throw SettingError(Text::tr("There is no input \"%1\". Did you mean %2?").arg(name, nearest(name, names)));
}

QString Assumptions::textOf(const QString& table) const {
    QString text;
    for (const std::vector<Cell>& record : entries(table))
        for (const Cell& cell : record)
            text += exactText(cell) + u'\t';
    return text;
}

Records Assumptions::checked(const QString& table) const {
    const InputTable& declared = inputTable(table);
    const std::vector<FieldProblem> found = declared.problems(entries(table));
    if (found.empty())
        return {declared, entries(table)};
    throw Unavailable(declared.describe(found.front()));
}

QJsonObject Assumptions::toJson() const {
    QJsonObject json;
    for (const InputTable& table : inputTables()) {
        QJsonArray records;
        for (const std::vector<Cell>& entry : entries(table.id)) {
            QJsonObject record;
            for (std::size_t f = 0; f < entry.size(); ++f)
                record[table.fields[f].key] = cellJson(entry[f]);
            records.append(record);
        }
        json[table.id] = records;
    }
    return json;
}

Assumptions Assumptions::fromJson(const QJsonObject& json) {
    Assumptions assumptions;
    for (const QString& id : json.keys()) {
        Entries entries;
        for (const auto record : json[id].toArray()) {
            entries.emplace_back();
            for (const InputField& field : inputTable(id).fields)
                entries.back().push_back(cellFromJson(record.toObject().value(field.key)));
        }
        assumptions.set(id, std::move(entries));
    }
    return assumptions;
}

const std::vector<InputTable>& inputTables() {
    static const std::vector<InputTable> tables = [] {
        std::vector<InputTable> all;
        for (const auto declare : {distributionTables, gammaTables, returnTables, evidenceTables, exampleTables})
            std::ranges::move(declare(), std::back_inserter(all));
        for (InputTable& table : all) {
            table.published = publishedFigures(table, table.id);
            for (const ResourceRow& row : resourceTable("inputs/" + table.id + ".csv"))
                table.locators.push_back(row.text("source") == u"An illustration" ? QString() : row.text("source"));
        }
        return all;
    }();
    return tables;
}

const InputTable& inputTable(const QString& id) {
    return findNamed(inputTables(), id, Text::tr("There is no table \"%1\". Did you mean %2?"));
}

QString financialYear(int start) {
    return QString::number(start) + u'-' + QString::number(start + 1).right(2);
}

Entries publishedFigures(const InputTable& table, const QString& name) {
    Entries entries;
    for (const ResourceRow& row : resourceTable("inputs/" + name + ".csv")) {
        entries.emplace_back();
        for (const InputField& field : table.fields)
            entries.back().push_back(field.read(row.text(field.key)));
    }
    return entries;
}

}  // namespace gw
