#include "base/error.h"
#include "base/text.h"
#include "gamma/assumptions.h"
#include "import/layout/preview.h"
#include "table/numbers.h"
#include "table/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>
#include <numeric>

namespace gw {
namespace {

using Rows = std::vector<PreviewRow>;

bool isYear(const QString& text) {
    static const QRegularExpression form(R"(^\d{4}-\d\d$)");
    return exactText(InputField{.type = InputField::Type::Year}.read(text)).contains(form);
}

/// The power of ten that turns amounts in the unit that a text states into $ million; absent if it states none.
std::optional<int> toMillions(const QString& text) {
    static const std::vector<std::pair<int, QRegularExpression>> units{
        {3, QRegularExpression(R"(billion|\$ ?bn?\b)")},
        {0, QRegularExpression(R"(million|\$ ?['’]?mn?\b)")},
        {-3, QRegularExpression(R"(thousand|\$ ?['’]?000|\$ ?k\b)")},
        {-6, QRegularExpression(R"(^a?\$$|\(a?\$\)|in dollars)")}};
    for (const auto& [power, pattern] : units)
        if (text.toLower().contains(pattern))
            return power;
    return std::nullopt;
}

/// Finds an input table among a file's rows, and reads it.
class InputReader {
public:
    InputReader(const InputTable& table, const Source& source, Rows rows)
        : table_(table), name_(source.name()), rows_(std::move(rows)) {
        const auto isLine = [](const PreviewRow& row) { return filled(row) == 1; };
        for (auto row = rows_.begin(); row != rows_.end() && isLine(*row); ++row)
            title_ += row->cells.join(u' ').simplified() + u' ';
        if (!findHeader(rows_) && findHeader(transposed())) {
            std::ranges::for_each(rows_, [&](const PreviewRow& row) {
                if (isLine(row))
                    leaveOut(row);
            });
            rows_ = transposed();
        }
        findColumns();
    }

    Entries read() {
        Entries entries;
        for (auto row = rows_.begin() + (header_ ? *header_ + 1 : 0); row != rows_.end(); ++row) {
            std::vector<Cell> record;
            record.reserve(columns_.size());
            for (std::size_t f = 0; f < columns_.size(); ++f)
                record.push_back(table_.fields[f].read(row->cells.value(columns_[f])));
            if (isNote(*row, record))
                leaveOut(*row);
            else
                entries.push_back(std::move(record));
        }
        for (std::size_t f = 0; table_.isInMillions && f < columns_.size(); ++f)
            convert(f, entries);
        const auto year = [](const std::vector<Cell>& record) { return exactText(record.front()); };
        if (hasYears() && std::ranges::is_sorted(entries, std::greater(), year))
            std::ranges::reverse(entries);
        return entries;
    }

    [[nodiscard]] const QStringList& notices() const { return notices_; }

private:
    [[nodiscard]] bool hasYears() const {
        return table_.shape == InputTable::Shape::List && table_.fields.front().type == InputField::Type::Year;
    }

    /// For each field, the column of a row that names it, or −1.
    [[nodiscard]] std::vector<qsizetype> headingsIn(const PreviewRow& row) const {
        std::vector<qsizetype> columns;
        for (const InputField& field : table_.fields) {
            const auto names = [&](const QString& cell) {
                const QString heading = plainHeading(cell);
                return plainHeading(cell.section(u'(', 0, 0).section(u'$', 0, 0)) == plainHeading(field.label) ||
                       heading == plainHeading(field.label) || heading.startsWith(plainHeading(field.key)) ||
                       (field.type == InputField::Type::Year && heading == "financialyear");
            };
            const auto found = std::ranges::find_if(row.cells, names);
            columns.push_back(found == row.cells.end() ? -1 : found - row.cells.begin());
        }
        return columns;
    }

    bool findHeader(const Rows& rows) {
        const auto found = std::ranges::find_if(rows, [&](const PreviewRow& row) {
            return std::ssize(table_.fields) - std::ranges::count(headingsIn(row), -1) >= 2;
        });
        header_ = found == rows.end() ? std::nullopt : std::optional(found - rows.begin());
        return header_.has_value();
    }

    /// Titles and notes, which fill one cell, are left behind.
    [[nodiscard]] Rows transposed() const {
        Rows columns;
        qsizetype place = 0;
        for (const PreviewRow& row : rows_) {
            if (filled(row) == 1)
                continue;
            columns.resize(std::max<std::size_t>(columns.size(), row.cells.size()));
            for (qsizetype c = 0; c < row.cells.size(); ++c) {
                columns[c].cells.resize(place);
                columns[c].cells.append(row.cells[c]);
            }
            ++place;
        }
        std::erase_if(columns, [](const PreviewRow& column) { return filled(column) == 0; });
        return columns;
    }

    void findColumns() {
        columns_.resize(table_.fields.size());
        std::iota(columns_.begin(), columns_.end(), 0);
        if (header_)
            columns_ = headingsIn(rows_[*header_]);
        // The years may have any heading, or none.
        for (auto row = rows_.begin(); hasYears() && columns_.front() < 0 && row != rows_.end(); ++row)
            if (const auto year = std::ranges::find_if(std::as_const(row->cells), isYear); year != row->cells.cend())
                columns_.front() = year - row->cells.cbegin();
        for (std::size_t f = 0; f < columns_.size(); ++f)
            if (columns_[f] < 0 && !table_.fields[f].optional)
                throw FileError(Text::tr("%1 has no column \"%2\".").arg(name_, table_.fields[f].key));
    }

    /// A row with a year is never a note, so that a fault in it is reported.
    [[nodiscard]] bool isNote(const PreviewRow& row, const std::vector<Cell>& record) const {
        const QString first = exactText(record.front());
        const bool hasNumber =
            std::ranges::any_of(record, [](const Cell& cell) { return std::holds_alternative<double>(cell); });
        if (hasYears())
            return !isYear(first) && (!hasNumber || plainHeading(first).startsWith("total"));
        return table_.shape != InputTable::Shape::List && filled(row) == 1 && !hasNumber;
    }

    void leaveOut(const PreviewRow& row) {
        const auto isUnit = [](const QString& cell) { return toMillions(cell).has_value(); };
        const bool adjoinsHeader = header_ && *header_ + 1 < std::ssize(rows_) && &row == &rows_[*header_ + 1];
        if (adjoinsHeader && filled(row) > 1 && std::ranges::any_of(row.cells, isUnit))
            return;
        if (const QString text = row.cells.join(u' ').simplified();
            table_.isInMillions && !title_.contains(text) && toMillions(text).value_or(0) != 0)
            throw FileError(Text::tr("%1: the note \"%2\" gives a unit, and it is not clear for which amounts. Put the "
                                     "unit in their heading, and delete the note.")
                                .arg(name_, text.left(maxQuotedLength)));
        notices_.append(Text::tr("%1: \"%2\" is not a row of data, and was left out.")
                            .arg(name_, row.cells.join(u' ').simplified().left(maxQuotedLength)));
    }

    /// The unit may be in the heading, in the row above or below it, or in the title.
    void convert(std::size_t field, Entries& entries) {
        if (!header_ || columns_[field] < 0 || table_.fields[field].type >= InputField::Type::Year)
            return;
        std::optional<int> power;
        for (const std::ptrdiff_t row : {*header_, *header_ + 1, *header_ - 1})
            if (const QString text =
                    row >= 0 && row < std::ssize(rows_) ? rows_[row].cells.value(columns_[field]) : QString();
                !power && readNumber(text.toStdString(), '.').value_or(WrittenNumber()).value == 0)
                power = toMillions(text);
        const int exponent = power ? *power : toMillions(title_).value_or(0);
        if (exponent == 0)
            return;
        for (std::vector<Cell>& record : entries)
            if (auto* amount = std::get_if<double>(&record[field]))
                *amount = timesPowerOfTen(*amount, exponent);
        notices_.append(Text::tr("%1: \"%2\" was converted to $ million from the unit that the file states.")
                            .arg(name_, table_.fields[field].label));
    }

    const InputTable& table_;
    QString name_;
    Rows rows_;
    QString title_;
    std::optional<std::ptrdiff_t> header_;
    std::vector<qsizetype> columns_;  ///< of each field, or −1
    QStringList notices_;
};

}  // namespace

Entries InputTable::import(const Source& source, QStringList* notices) const {
    constexpr std::size_t mostRecords = 5000;
    Rows rows = previewRows(source, {}, 1, mostRecords + 1);
    if (rows.empty() || rows.size() > mostRecords)
        throw FileError(Text::tr("%1 must have from 1 to %2 rows.").arg(source.name(), formatCount(mostRecords)));
    InputReader reader(*this, source, std::move(rows));
    Entries entries = reader.read();
    if (notices != nullptr)
        *notices += reader.notices();
    if (entries.empty() && !reader.notices().isEmpty())
        throw FileError(Text::tr("%1 has no rows of the table \"%2\".").arg(source.name(), title));
    if (shape != Shape::List && entries.size() != published.size())
        throw FileError(Text::tr("%1 has %2 rows, and this table takes %3.")
                            .arg(source.name(), formatCount(entries.size()), formatCount(published.size())));
    if (shape == Shape::FixedList) {
        const auto place = [&](const std::vector<Cell>& record) {
            return std::ranges::find_if(published, [&](const std::vector<Cell>& own) { return own[0] == record[0]; }) -
                   published.begin();
        };
        std::ranges::stable_sort(entries, {}, place);
        for (std::size_t record = 0; record < entries.size(); ++record)
            if (entries[record][0] != published[record][0])
                throw FileError(Text::tr("%1 has no row \"%2\".").arg(source.name(), exactText(published[record][0])));
    }
    return entries;
}

}  // namespace gw
