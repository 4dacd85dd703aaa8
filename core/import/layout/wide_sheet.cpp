#include "import/layout/wide_sheet.h"

#include "events/column_keys.h"
#include "events/source_keys.h"
#include "import/layout/column_remarks.h"
#include "import/layout/data_rows.h"
#include "import/layout/headings.h"
#include "import/layout/proportion.h"
#include "import/layout/series_headings.h"
#include "table/numbers.h"
#include "table/tickers.h"

#include <algorithm>

namespace gw {
namespace {

using NameForm = SeriesHeading::Form;
using HeadingRow = std::vector<SeriesHeading>;

/// Vendors' heading blocks are shorter than this, so any rows further above the data are titles.
constexpr std::size_t maxHeadingRows = 20;
/// This many rows of data are enough to tell a column of dates from one of numbers.
constexpr std::size_t dateProbeRows = 6;
/// Unlabelled words in capitals are taken for tickers only if this many are as long as an ASX code.
constexpr Proportion minAsxCodeShare(1, 2);
/// Unlabelled tickers lie within this many rows of the data, with only fields and units between.
constexpr std::size_t maxNameRowDistance = 3;
/// A field of this table counts for this many of any other table's in finding the row of fields.
constexpr int ownFieldScore = 10;
/// A notice names only the first few skipped columns, so that it fits on a line.
constexpr qsizetype maxSkippedNamed = 4;
/// A sheet of foreign shares would otherwise give a notice for every column.
constexpr qsizetype maxSheetNotices = 5;

class WideSheetFinder {
public:
    WideSheetFinder(const std::vector<PreviewRow>& rows, const Schema& schema)
        : rows_(rows), schema_(schema), kind_(schema.find(column::ticker) ? NameKind::Ticker : NameKind::Index) {
        if (schema.find(column::audPerUnit))
            kind_ = NameKind::Currency;
    }

    std::optional<WideSheet> find(const QString& sheet, bool forced) {
        first_ = firstDataRow(rows_);
        if (first_ == 0 || first_ == rows_.size())
            return std::nullopt;
        for (const PreviewRow& row : std::span(rows_).first(first_).last(std::min(first_, maxHeadingRows))) {
            sheet_.width = std::max(sheet_.width, static_cast<std::size_t>(row.cells.size()));
            headings_.emplace_back();
            for (const QString& cell : row.cells)
                headings_.back().emplace_back(cell, kind_);
        }
        for (HeadingRow& row : headings_)
            row.resize(sheet_.width);
        findDates();
        if (std::ranges::count(isDate_, true) == 0)
            return std::nullopt;
        sheet_.lastHeadingRow = rows_[first_ - 1].number;
        findNameRow();
        findFieldRow();
        const std::optional<std::size_t> own = ownNameColumn();
        if (own || !nameRow_)
            useSheetOrAnyName(sheet, own, forced);
        if (!nameRow_)
            return std::nullopt;
        collectSeries(own);
        return sheet_.series.empty() ? std::nullopt : std::optional(sheet_);
    }

private:
    [[nodiscard]] QString cellAt(std::size_t row, std::size_t position) const {
        return rows_[row].cells.value(static_cast<qsizetype>(position));
    }

    [[nodiscard]] bool names(const QString& heading, InputColumn::Kind kind) const {
        return !heading.isEmpty() && std::ranges::any_of(schema_.columns, [&](const InputColumn& column) {
            return column.kind == kind && matchHeading(heading, column).rank > HeadingMatch::weak;
        });
    }

    void findDates() {
        bool leading = true;
        for (std::size_t position = 0; position < sheet_.width; ++position) {
            const bool headed = names(headings_.back()[position].field, InputColumn::Kind::Date) &&
                                headings_.back()[position].form == NameForm::None;
            const DayNumbers dayNumbers = headed || leading ? DayNumbers::Allowed : DayNumbers::Refused;
            int dates = 0;
            int others = 0;
            for (std::size_t row = first_; row < std::min(rows_.size(), first_ + dateProbeRows); ++row)
                if (const QString cell = cellAt(row, position); !meansMissing(cell.toStdString()))
                    ++(isDateCell(cell, dayNumbers) ? dates : others);
            isDate_.push_back((dates > 0 && (dates >= others || leading)) || (headed && others == 0));
            isBlank_.push_back(dates + others == 0 && std::ranges::all_of(headings_, [&](const HeadingRow& row) {
                                   return row[position].text.isEmpty();
                               }));
            leading = leading && isBlank_.back();
        }
        label_ = static_cast<std::size_t>(std::ranges::find(isBlank_, false) - isBlank_.begin());
    }

    /// The row most of whose cells are names: in a vendor's form if any is, and otherwise codes near the data.
    void findNameRow() {
        std::tuple<bool, bool, int> best;
        for (std::size_t r = 0; r < headings_.size(); ++r) {
            const QString& label = headings_[r][label_].text;
            int named = 0;
            int others = 0;
            int asxCodes = 0;
            bool vendor = false;
            for (std::size_t position = 0; position < sheet_.width; ++position) {
                const SeriesHeading& cell = headings_[r][position];
                const bool counts = cell.form != NameForm::None;
                named += counts ? 1 : 0;
                asxCodes += counts && cell.name.size() == asxCodeLength ? 1 : 0;
                vendor = vendor || cell.form == NameForm::Vendor;
                others += !counts && !cell.text.isEmpty() && !isDate_[position] && !isErrorText(cell.text.toStdString())
                              ? 1
                              : 0;
            }
            const bool labelled = isDate_[label_] && names(label, InputColumn::Kind::Ticker);
            const bool plausible =
                vendor
                    ? named >= others
                    : named > others &&
                          (labelled || (Proportion(asxCodes, named) >= minAsxCodeShare &&
                                        (r + maxNameRowDistance >= headings_.size() || kind_ == NameKind::Currency)));
            if (const std::tuple score(vendor, labelled, named); plausible && score >= best) {
                best = score;
                nameRow_ = r;
            }
        }
    }

    void findFieldRow() {
        int most = 0;
        for (std::size_t r = 0; r < headings_.size(); ++r) {
            int score = 0;
            for (std::size_t position = 0; position < sheet_.width && r != nameRow_; ++position)
                // "AUD/NZD Exchange Rate" describes a series, and does not head one of its fields.
                if (const QString& field = headings_[r][position].field;
                    !isDate_[position] && !field.isEmpty() && headings_[r][position].form == NameForm::None)
                    score += std::ranges::any_of(schema_.columns,
                                                 [&](const InputColumn& c) { return matchHeading(field, c).rank > 0; })
                                 ? ownFieldScore
                                 : static_cast<int>(kind_ != NameKind::Currency);
            if (score > 0 && score >= most) {
                most = score;
                fieldRow_ = r;
            }
        }
    }

    /// The column that names each row's share or currency, as an ordinary table has.
    [[nodiscard]] std::optional<std::size_t> ownNameColumn() const {
        const InputColumn::Kind kind =
            kind_ == NameKind::Currency ? InputColumn::Kind::Currency : InputColumn::Kind::Ticker;
        const InputColumn& column = schema_.columns.front();
        for (std::size_t position = 0; fieldRow_ && column.kind == kind && position < sheet_.width; ++position)
            if (!isDate_[position] && matchHeading(headings_[*fieldRow_][position].text, column).rank > 0)
                return position;
        return std::nullopt;
    }

    void useSheetOrAnyName(const QString& sheet, std::optional<std::size_t> own, bool forced) {
        nameRow_.reset();
        const SeriesHeading title(sheet, kind_);
        if (title.form != NameForm::None && (title.form == NameForm::Vendor || title.name == sheet) && fieldRow_ &&
            (!own || readTicker(cellAt(first_, *own).toStdString()) == title.name)) {
            nameRow_ = headings_.size();
            headings_.emplace_back(sheet_.width)[label_] = title;
            sheet_.namedBySheet = true;
            return;
        }
        for (std::size_t r = 0; r < headings_.size() && !own; ++r)
            if (isDate_[label_] && kind_ == NameKind::Ticker &&
                meaningOf(WordKind::NameLabel, headings_[r][label_].text))
                nameRow_ = r;
        if (!nameRow_ && forced && !own)
            nameRow_ =
                fieldRow_ == headings_.size() - 1 && headings_.size() > 1 ? headings_.size() - 2 : headings_.size() - 1;
        if (!nameRow_)
            return;
        if (fieldRow_ == nameRow_)
            fieldRow_.reset();
        for (std::size_t position = 0; position < sheet_.width; ++position) {
            SeriesHeading& cell = headings_[*nameRow_][position];
            if (!isDate_[position] && !isErrorText(cell.text.toStdString())) {
                cell.field = fieldAfterDash(cell.text);
                cell.name = cell.field.isEmpty() ? cell.text : cell.text.section(" - ", 0, -2);
            }
        }
        sheet_.notices.append(
            Text::tr("Each series' heading is taken as its ticker, so the other tables must use the same names."));
    }

    /// Datastream writes "BHP GROUP - UNADJUSTED PRICE".
    static QString fieldAfterDash(const QString& text) {
        return text.contains(" - ") && isKnownField(text.section(" - ", -1)) ? text.section(" - ", -1) : QString();
    }

    [[nodiscard]] QString fieldAt(std::size_t position, const SeriesHeading& owner, const QString& toTheLeft) const {
        QString field;
        for (const HeadingRow& row : headings_)
            field = field.isEmpty() ? fieldAfterDash(row[position].text) : field;
        if (fieldRow_) {
            const QString& own = headings_[*fieldRow_][position].text;
            // A merged cell over several shares leaves blanks after its first.
            return own.isEmpty() && !isDate_[position] ? toTheLeft : own;
        }
        if (!owner.unit.isEmpty())
            return owner.unit == "units-per-aud" ? "units_per_aud" : column::audPerUnit;
        return field.isEmpty() || owner.text.contains(u'(') ? owner.field : field;
    }

    void add(const SeriesHeading& owner, std::optional<std::size_t> sharedDate, const QString& field,
             std::size_t position) {
        const auto key = std::pair(owner.name, sharedDate);
        const auto known = places_.find(key);
        const auto isTaken = [&](const SeriesColumns& series) {
            return std::ranges::count(series.fields, field, &std::pair<QString, std::size_t>::first) > 0;
        };
        if (known == places_.end() || isTaken(sheet_.series[known->second])) {
            places_[key] = sheet_.series.size();
            sheet_.series.push_back({owner.name, sharedDate});
        }
        sheet_.series[places_[key]].fields.emplace_back(field, position);
    }

    /// Goes across the columns. A name covers the blanks to its right, and a column of dates that no name covers serves
    /// the series after it.
    void collectSeries(std::optional<std::size_t> own) {
        const HeadingRow& named = headings_[nameRow_.value_or(0)];
        SeriesHeading owner;
        std::optional<std::size_t> sharedDate;
        const bool datesComeLast = isDate_.back() && std::ranges::count(isDate_, true) == 1;
        if (datesComeLast)
            sharedDate = sheet_.width - 1;
        QString field;
        QStringList skipped;
        for (std::size_t position = 0; position < sheet_.width; ++position) {
            const SeriesHeading& cell = named[position];
            const bool isName = !cell.name.isEmpty() && (cell.form != NameForm::None || !isDate_[position]);
            const bool leadsIn = isDate_[position] && !isName &&
                                 (owner.name.isEmpty() || !fieldRow_ || datesComeLast ||
                                  (position + 1 < sheet_.width && !named[position + 1].text.isEmpty()));
            if (isName || leadsIn || (isBlank_[position] && !sheet_.namedBySheet) || !cell.text.isEmpty() ||
                (!fieldRow_ && position > 0 && !isDate_[position - 1]))
                owner = isName ? cell : SeriesHeading();
            if (isDate_[position] && (leadsIn || isName))
                sharedDate = leadsIn ? std::optional(position) : std::nullopt;
            if (leadsIn || isBlank_[position] || position == own)
                continue;
            field = fieldAt(position, owner, field);
            if (owner.name.isEmpty())
                skipped.append(skippedText(position));
            else
                add(owner, sharedDate,
                    isDate_[position] && (!fieldRow_ || field.isEmpty()) ? QStringLiteral("Date") : field, position);
            noteCurrency(owner, position);
        }
        noteTitlesAndSkipped(skipped);
    }

    void noteTitlesAndSkipped(const QStringList& skipped) {
        for (const HeadingRow& row : headings_)
            sheet_.titles.append(row[label_].text);
        if (!skipped.isEmpty())
            sheet_.notices.append(Text::tr("Columns that name no series, and were skipped: %1 (%2).")
                                      .arg(formatCount(skipped.size()), skipped.mid(0, maxSkippedNamed).join("; ")));
    }

    [[nodiscard]] QString skippedText(std::size_t position) const {
        const QString value = cellAt(first_, position);
        return (u'#' + QString::number(position + 1) + u' ' + headings_[nameRow_.value_or(0)][position].text +
                (isErrorText(value.toStdString()) ? ", " + value.left(maxQuotedLength) : QString()))
            .trimmed();
    }

    void noteCurrency(const SeriesHeading& owner, std::size_t position) {
        for (const HeadingRow& row : headings_)
            if (kind_ == NameKind::Ticker && !owner.name.isEmpty() && sheet_.notices.size() < maxSheetNotices &&
                meaningOf(WordKind::UnitLabel, row[label_].text))
                if (const QString code = meaningOf(WordKind::Currency, row[position].text).value_or("AUD");
                    code != "AUD")
                    sheet_.notices.append(foreignPricesText(owner.name, code));
    }

    const std::vector<PreviewRow>& rows_;
    const Schema& schema_;
    NameKind kind_;
    std::size_t first_ = 0;  ///< the first row of data
    std::size_t label_ = 0;  ///< the first column, which labels the rows of headings
    std::vector<HeadingRow> headings_;
    std::vector<bool> isDate_;
    std::vector<bool> isBlank_;
    std::optional<std::size_t> nameRow_;
    std::optional<std::size_t> fieldRow_;
    std::map<std::pair<QString, std::optional<std::size_t>>, std::size_t> places_;  ///< in `sheet_.series`
    WideSheet sheet_;
};

}  // namespace

std::optional<WideSheet> findWideSheet(const std::vector<PreviewRow>& rows, const Schema& schema, const QString& sheet,
                                       bool forced) {
    return WideSheetFinder(rows, schema).find(sheet, forced);
}

}  // namespace gw
