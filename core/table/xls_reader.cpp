#include "base/error.h"
#include "base/text.h"
#include "table/biff_records.h"
#include "table/compound_file.h"
#include "table/file_format.h"
#include "table/limits.h"
#include "table/workbook_cells.h"

#include <QIODevice>

#include <algorithm>
#include <bit>

namespace gw {
namespace {

/// The types of record that matter here.
namespace biff {
constexpr unsigned formula = 0x06;
constexpr unsigned end = 0x0a;
constexpr unsigned dateMode = 0x22;
constexpr unsigned password = 0x2f;
constexpr unsigned codePage = 0x42;

constexpr unsigned sheet = 0x85;
constexpr unsigned shortNumbers = 0xbd;
constexpr unsigned richLabel = 0xd6;
constexpr unsigned style = 0xe0;
constexpr unsigned sharedStrings = 0xfc;
constexpr unsigned sharedLabel = 0xfd;
constexpr unsigned calculationEngine = 0x1c1;
constexpr unsigned number = 0x203;
constexpr unsigned label = 0x204;
constexpr unsigned flagOrError = 0x205;
constexpr unsigned formulaText = 0x207;
constexpr unsigned shortNumber = 0x27e;
constexpr unsigned format = 0x41e;
constexpr unsigned begin = 0x809;
}  // namespace biff

[[noreturn]] void refuseUnreadable(const Source& source) {
    throw FileError(Text::tr("%1 is damaged, has a password, or is not a workbook. Open it in a spreadsheet "
                             "and save it as xlsx.")
                        .arg(source.name()));
}

/// An "RK" number: 30 bits of an integer or of a double, perhaps in hundredths.
double shortNumber(std::uint32_t bits) {
    const double value = (bits & 2U) != 0 ? static_cast<std::int32_t>(bits) >> 2
                                          : std::bit_cast<double>(static_cast<std::uint64_t>(bits & ~3U) << 32U);
    return (bits & 1U) != 0 ? value / 100 : value;
}

std::string flagOrErrorText(std::uint32_t value, bool error) {
    static const std::map<std::uint32_t, std::string> errors{{0x00, "#NULL!"}, {0x07, "#DIV/0!"}, {0x0f, "#VALUE!"},
                                                             {0x17, "#REF!"},  {0x1d, "#NAME?"},  {0x24, "#NUM!"}};
    if (!error)
        return value != 0 ? "TRUE" : "FALSE";
    return errors.contains(value) ? errors.at(value) : "#N/A";
}

class BiffWorkbook {
public:
    BiffWorkbook(const Reading& reading, std::string_view stream)
        : reading_(reading), records_(stream, reading.source) {}

    TableFormat read() {
        readGlobals();
        format_.days = days_;
        readSheet(offsets_[chooseSheet(reading_, format_)]);
        handOver();
        return format_;
    }

private:
    struct Entry {
        enum class Kind : std::uint8_t { Number, Text, ZeroResult, EmptyResult };

        std::uint16_t row = 0;
        std::uint16_t column = 0;
        Shown shown = Shown::Plain;
        Kind kind = Kind::Number;
        double value = 0;  ///< of text, its place in `strings_`
    };

    void readGlobals() {
        if (records_.next() != biff::begin)
            refuseUnreadable(reading_.source);
        const bool old = records_.integer(2) < 0x600;
        if (old)
            records_.useCodePage(1252);
        std::map<std::uint32_t, QString> codes;
        std::vector<std::uint32_t> formatIds;
        for (unsigned type = 0; (type = records_.next()) != biff::end; reading_.progress.checkpoint()) {
            if (type == biff::password) {
                refuseUnreadable(reading_.source);
            } else if (type == biff::codePage && old) {
                records_.useCodePage(records_.integer(2));
            } else if (type == biff::dateMode && records_.integer(2) == 1) {
                days_ = DaySystem::From1904;
            } else if (type == biff::format) {
                const std::uint32_t id = records_.integer(2);
                codes[id] = records_.text(old ? 1 : 2);
            } else if (type == biff::style) {
                formatIds.push_back(records_.integer(4) >> 16U);
            } else if (type == biff::calculationEngine) {
                namesEngine_ = true;
            } else if (type == biff::sheet) {
                addSheet();
            } else if (type == biff::sharedStrings) {
                records_.skip(4);
                for (std::uint32_t count = records_.integer(4); count > 0; --count)
                    keep(workbookText(records_.text(2)));
            }
        }
        shared_ = strings_.size();
        for (const std::uint32_t id : formatIds)
            styles_.push_back(shownBy(static_cast<int>(id), codes[id]));
    }

    void addSheet() {
        const std::uint32_t offset = records_.integer(4);
        const bool hidden = (records_.integer(1) & 3U) != 0;
        if (records_.integer(1) != 0)  // a chart or a macro
            return;
        offsets_.push_back(offset);
        format_.sheets.append(records_.text(1));
        if (hidden)
            format_.hiddenSheets.append(format_.sheets.back());
    }

    double keep(std::string text) {
        reading_.progress.checkpoint();
        textBytes_ += static_cast<qint64>(text.size() + sizeof(std::string));
        checkWorkbookText(reading_.source, textBytes_);
        strings_.push_back(std::move(text));
        return static_cast<double>(strings_.size() - 1);
    }

    void readSheet(std::size_t offset) {
        records_.seek(offset);
        if (records_.next() != biff::begin)
            refuseWorkbook(reading_.source);
        // A chart on the sheet is nested in it, with cells of its own.
        for (int depth = 1; depth > 0; reading_.progress.checkpoint()) {
            const unsigned type = records_.next();
            depth += (type == biff::begin ? 1 : 0) - (type == biff::end ? 1 : 0);
            if (depth == 1)
                readCell(type);
        }
    }

    Entry& addEntry(std::uint32_t row, std::uint32_t column) {
        const std::size_t style = records_.integer(2);
        return entries_.emplace_back(Entry{static_cast<std::uint16_t>(row), static_cast<std::uint16_t>(column),
                                           style < styles_.size() ? styles_[style] : Shown::Plain});
    }

    void setText(Entry& entry, std::string text) {
        entry.kind = Entry::Kind::Text;
        entry.value = keep(std::move(text));
    }

    void readCell(unsigned type) {
        if (type == biff::formulaText && !entries_.empty() && std::exchange(awaitsText_, false)) {
            setText(entries_.back(), workbookText(records_.text(2)));
            calculated_ = true;
        }
        constexpr std::array cells{biff::formula, biff::shortNumbers, biff::richLabel,   biff::sharedLabel,
                                   biff::number,  biff::label,        biff::flagOrError, biff::shortNumber};
        if (std::ranges::count(cells, type) == 0)
            return;
        awaitsText_ = false;
        const std::uint32_t row = records_.integer(2);
        std::uint32_t column = records_.integer(2);
        Entry& entry = addEntry(row, column);
        if (type == biff::formula) {
            readFormula(entry);
        } else if (type == biff::number) {
            entry.value = records_.real();
        } else if (type == biff::label || type == biff::richLabel) {
            setText(entry, workbookText(records_.text(2)));
        } else if (type == biff::sharedLabel) {
            entry.kind = Entry::Kind::Text;
            entry.value = records_.integer(4);
            if (entry.value >= static_cast<double>(shared_))
                refuseWorkbook(reading_.source);
        } else if (type == biff::flagOrError) {
            const std::uint32_t value = records_.integer(1);
            setText(entry, flagOrErrorText(value, records_.integer(1) != 0));
        } else {
            entry.value = shortNumber(records_.integer(4));
            while (type == biff::shortNumbers && records_.left() >= 8) {
                Entry& more = addEntry(row, ++column);
                more.value = shortNumber(records_.integer(4));
            }
        }
    }

    /// Its stored result: a number, or a mark that says what else it is.
    void readFormula(Entry& entry) {
        enum Mark : std::uint8_t { String, Flag, Error, Empty };
        entry.value = records_.real();
        const bool recalculates = (records_.integer(2) & 3U) != 0;
        const auto bits = std::bit_cast<std::uint64_t>(entry.value);
        const std::uint64_t mark = bits & 0xffU;
        if (bits >> 48U != 0xffff) {
            entry.kind = entry.value == 0 && recalculates ? Entry::Kind::ZeroResult : Entry::Kind::Number;
            calculated_ = calculated_ || entry.kind == Entry::Kind::Number;
            return;
        }
        awaitsText_ = mark == String;
        calculated_ = calculated_ || mark == Flag || mark == Error;
        if (mark == Flag || mark == Error)
            setText(entry, flagOrErrorText((bits >> 16U) & 0xffU, mark == Error));
        else
            entry.kind = Entry::Kind::EmptyResult;
    }

    /// Programs that write formulas without working them out store 0 or empty text for every one.
    [[nodiscard]] bool isUncalculated(const Entry& entry) const {
        return !calculated_ &&
               (entry.kind == Entry::Kind::ZeroResult || (entry.kind == Entry::Kind::EmptyResult && !namesEngine_));
    }

    void handOver() {
        std::ranges::stable_sort(entries_, {}, &Entry::row);
        RowBuilder row(reading_);
        for (auto entry = entries_.begin(); entry != entries_.end();) {
            const std::uint16_t number = entry->row;
            row.start(number + 1);
            for (; entry != entries_.end() && entry->row == number; ++entry) {
                if (isUncalculated(*entry))
                    row.setText(entry->column, std::string(uncalculated));
                else if (entry->kind == Entry::Kind::EmptyResult)
                    continue;
                else if (entry->kind != Entry::Kind::Text)
                    setWorkbookNumber(row, entry->column, entry->value, entry->shown, days_);
                else if (const std::string& text = strings_[static_cast<std::size_t>(entry->value)]; !text.empty())
                    row.setText(entry->column, text);
            }
            if (!row.finish())
                return;
        }
    }

    const Reading& reading_;
    BiffRecords records_;
    TableFormat format_;
    DaySystem days_ = DaySystem::From1900;
    std::vector<std::size_t> offsets_;  ///< of each worksheet
    std::vector<Shown> styles_;
    std::deque<std::string> strings_;  ///< the shared ones first
    std::size_t shared_ = 0;
    qint64 textBytes_ = 0;
    std::vector<Entry> entries_;  ///< records need not come in order of row
    bool awaitsText_ = false;
    bool namesEngine_ = false;  ///< whether the file says which program last calculated it, as a spreadsheet's does
    bool calculated_ = false;   ///< whether any formula has a true result, which clears those whose result is 0
};

TableFormat readXls(const Reading& reading) {
    if (reading.device.size() > limits::xlsBytes)
        throw FileError(Text::tr("%1 is larger than the limit of %2 MiB for xls. Save it as xlsx or CSV.")
                            .arg(reading.source.name(), QString::number(limits::xlsBytes >> 20)));
    QByteArray file = reading.device.readAll();
    const std::optional<std::string> stream = compoundStream({file.constData(), static_cast<std::size_t>(file.size())},
                                                             {"Workbook", "WORKBOOK", "workbook", "Book", "BOOK"});
    file = {};
    if (!stream)
        refuseUnreadable(reading.source);
    return readBiff(reading, *stream);
}

bool isCompoundFile(QIODevice& device) {
    return device.peek(4) == "\xd0\xcf\x11\xe0";
}

}  // namespace

TableFormat readBiff(const Reading& reading, std::string_view stream) {
    return BiffWorkbook(reading, stream).read();
}

FileFormat xlsFormat() {
    return {.name = "Excel 97-2003", .suffixes = {"xls"}, .recognises = isCompoundFile, .read = readXls};
}

}  // namespace gw
