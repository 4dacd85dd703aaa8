#pragma once

#include "base/cell.h"
#include "events/column_keys.h"
#include "import/guessing/survey.h"
#include "table/numbers.h"

#include <unordered_map>

namespace gw {

/// Reads one column of one file. Tickers, dates and words recur, so each distinct text is read once.
class ColumnReader {
public:
    ColumnReader(const InputColumn& column, const Survey& survey, const Layout& layout, std::size_t index);

    /// Returns false if the cell is bad. A value label says what its number means, if this column can read it. `value`
    /// must be as the last call left it.
    bool read(const RawCell& cell, Cell& value, int& decimals) {
        if (double number = 0;
            takesNumbersAsWritten_ && cell.label.empty() && readShortDecimal(cell.text, number, decimals)) {
            value = number;
            return true;
        }
        // Most files give a share's rows together, and then `value` still holds its ticker.
        if (isTicker_ && last_ != nullptr && cell.label.empty() && last_->first == cell.text &&
            std::holds_alternative<QString>(value))
            return true;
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
    bool takesNumbersAsWritten_ = false;
    bool isTicker_ = column_.kind == InputColumn::Kind::Ticker;
    std::size_t errors_ = 0;
    QString firstError_;
    bool metMidpoint_ = false;
};

}  // namespace gw
