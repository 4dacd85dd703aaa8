#pragma once

#include "base/error.h"
#include "settings/setting.h"

#include <QHash>
#include <QString>

#include <optional>

namespace gw {

/// What vendors call things. All of it is data, in resources/vendors.

/// Lower case, letters and digits only.
[[nodiscard]] QString plainHeading(const QString& heading);

enum class WordKind : std::uint8_t {
    Missing,
    Error,           ///< how a vendor's error message begins
    Scale,           ///< "M", and its power of ten
    Franking,        ///< "fully franked", and its percentage
    FrankingRemark,  ///< words that may stand beside a percentage
    Currency,
    Choice,       ///< a type of dividend or security, and our word for it
    NotDividend,  ///< a type of corporate action that pays nothing
    OtherField,   ///< a heading that we know and do not use
    NameLabel,    ///< heads a row of companies' names
    UnitLabel,
    Hint,        ///< part of a heading that suggests a column
    Table,       ///< part of a file's name that suggests a table
    NotTicker,   ///< capitals that stand beside tickers, and are seldom one
    SplitField,  ///< heads the splits in a daily history
    TypeFiller,  ///< may stand among the words for a type of dividend
};

/// Each word, in lower case, with its meaning. Only those for missing values, errors and currencies keep punctuation.
[[nodiscard]] const QHash<QString, QString>& wordsOf(WordKind kind);
/// Absent if the text is no such word.
[[nodiscard]] std::optional<QString> meaningOf(WordKind kind, const QString& text);

enum class NameKind : std::uint8_t { Ticker, Index, Currency };

struct VendorName {
    QString name;  ///< "BHP" of "BHP.AX", or "USD" of "A$1=USD"
    QString unit;  ///< for a currency, which way round it is quoted
};

/// Absent unless the text is in one of the vendors' forms.
[[nodiscard]] std::optional<VendorName> vendorName(NameKind kind, const QString& text);

}  // namespace gw
