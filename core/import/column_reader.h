#pragma once

#include "base/cell.h"
#include "events/column_keys.h"
#include "import/guessing/survey.h"
#include "table/numbers.h"

#include <QtEndian>

#include <algorithm>
#include <unordered_map>

namespace gw {

/// Reads one column of one file. Tickers, dates and words recur, so each distinct text is read once.
class ColumnReader {
public:
    ColumnReader(const InputColumn& column, const Survey& survey, const Layout& layout, std::size_t index);

    /// Returns false if the cell is bad. A value label says what its number means, if this column can read it. `value`
    /// must be as the last call left it.
    Q_ALWAYS_INLINE bool read(const RawCell& cell, Cell& value, int& decimals) {
        if (double number = 0;
            takesNumbersAsWritten_ && cell.label.empty() && readShortDecimal(cell.text, number, decimals)) {
            value = number;
            return true;
        }
        // Most files give a share's rows together, and then `value` still holds its ticker.
        if (column_.kind == InputColumn::Kind::Ticker && last_ != nullptr && cell.label.empty() &&
            std::holds_alternative<QString>(value) && isSame(last_->first, cell.text))
            return true;
        if (RecentDate* recent = cell.label.empty() ? placeAmongRecent(cell.text) : nullptr)
            return readRecent(*recent, cell.text, value);
        return (!cell.label.empty() && readText(cell.label, /*typed=*/false, value, decimals)) ||
               readText(cell.text, cell.typed, value, decimals);
    }

    /// Why a cell is bad, to follow its text.
    [[nodiscard]] QString faultOf(const RawCell& cell) const;
    [[nodiscard]] static QString uncalculatedText();
    /// Notices about cells that were read in a way that the user should know of.
    [[nodiscard]] QStringList notices() const;
    /// Whether the column is franking given as an amount, which must still be divided by the dividend.
    [[nodiscard]] bool isFrankedAmount() const {
        return column_.key == column::frankingPct && column_.kind == InputColumn::Kind::Money;
    }

private:
    struct TextHash {
        using is_transparent = void;
        std::size_t operator()(std::string_view text) const { return std::hash<std::string_view>()(text); }
    };
    struct Word {
        std::optional<Cell> value;
        std::pair<const std::string, Word>* next = nullptr;  ///< what followed it last time, and so is likely to again
    };
    using Known = std::unordered_map<std::string, Word, TextHash, std::equal_to<>>;

    /// A date of 8 to 16 bytes, which its first and last eight identify.
    struct RecentDate {
        std::uint64_t head = 0;
        std::uint64_t tail = 0;
        std::size_t size = 0;
        QDate date;
    };
    static constexpr int recentDateBits = 12;
    static constexpr std::size_t recentDateCount = std::size_t{1} << recentDateBits;

    /// For a few bytes, a loop is quicker than a call to memcmp.
    static bool isSame(std::string_view a, std::string_view b) {
        return std::ranges::equal(a, b, [](char x, char y) { return x == y; });
    }
    static RecentDate keyOf(std::string_view text) {
        return {qFromUnaligned<std::uint64_t>(text.data()), qFromUnaligned<std::uint64_t>(&text[text.size() - 8]),
                text.size()};
    }
    /// Where this text would be if it had been read lately; null if such a text is never kept.
    RecentDate* placeAmongRecent(std::string_view text) {
        if (recentDates_.empty() || text.size() < 8 || text.size() > 16)
            return nullptr;
        // Consecutive ISO dates get consecutive places, which the processor fetches ahead of need.
        if (text.size() == 10 && text[4] == '-') {
            const auto twoDigits = [&](std::size_t at) {
                return static_cast<std::size_t>((10 * text[at]) + text[at + 1]);
            };
            return &recentDates_[((372 * twoDigits(2)) + (31 * twoDigits(5)) + twoDigits(8)) % recentDateCount];
        }
        const RecentDate key = keyOf(text);
        constexpr std::uint64_t goldenRatio = 0x9e3779b97f4a7c15;  // Knuth's multiplicative hash
        return &recentDates_[(((key.head * goldenRatio) ^ key.tail) * goldenRatio) >> (64 - recentDateBits)];
    }
    bool readRecent(RecentDate& recent, std::string_view text, Cell& value) {
        const RecentDate key = keyOf(text);
        if (recent.head != key.head || recent.tail != key.tail || recent.size != key.size)
            return readAndRemember(recent, text, value);
        value = recent.date;
        return true;
    }
    bool readAndRemember(RecentDate& recent, std::string_view text, Cell& value);

    const std::optional<Cell>& wordFor(std::string_view text);

    bool readText(std::string_view text, bool typed, Cell& value, int& decimals);
    bool readAmount(std::string_view text, bool typed, Cell& value, int& decimals);
    [[nodiscard]] std::optional<Cell> readWord(std::string_view text) const;

    InputColumn column_;
    QString heading_;
    DateStyle dates_;
    char decimalMark_;
    bool blankIsZero_;
    bool signIsFlag_;
    bool isTaxRate_;
    Unit unit_;
    std::vector<double> missingCodes_;
    Known known_;
    Known::value_type* last_ = nullptr;
    std::vector<RecentDate> recentDates_;  ///< empty unless the column holds dates
    bool takesNumbersAsWritten_ = false;

    std::size_t errors_ = 0;
    QString firstError_;
    bool metMidpoint_ = false;
};

}  // namespace gw
