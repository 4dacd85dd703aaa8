#pragma once

#include "events/event_set.h"
#include "settings/setting.h"

#include <functional>

/// The terms that the user adds to the regression with the `terms` setting. terms.cpp turns them into regressors.
namespace gw {

struct ChosenTerm {
    enum class Kind : std::uint8_t {
        PerShare,  ///< a fixed amount for each share, such as a cost
        Cash,      ///< the value of cash varies with the column
        Credit,    ///< theta varies with the column
        Price,     ///< the ex-day's return varies with the column
    };

    /// As the setting spells it: "per_share" or "cash:yield".
    [[nodiscard]] QString id() const;
    /// "yield", "size", or a column's own heading.
    [[nodiscard]] QString columnLabel() const;
    /// "cash varying with yield"
    [[nodiscard]] QString phrase() const;

    Kind kind = Kind::PerShare;
    QString column;  ///< `yield`, `size`, or a column's key; empty for an amount per share

    // `withColumns` fills in one of these two.
    std::function<double(const Event&)> valueOf;  ///< missing where an event has no number
    QString obstacle;                             ///< why these data cannot supply the column
};

using ChosenTerms = std::vector<ChosenTerm>;

/// With cash, theta, an intercept and three periods, this many still fit in a design.
inline constexpr std::size_t mostChosenTerms = 6;

/// Reads terms that are parted by commas or by plus signs. "none" has none. Throws SettingError.
[[nodiscard]] ChosenTerms parseTerms(const QString& text);
/// The text that `parseTerms` reads back.
[[nodiscard]] QString termsText(const ChosenTerms& terms);
/// The terms in words; empty if there are none.
[[nodiscard]] QString termsPhrase(const ChosenTerms& terms);
/// Finds each term's column among the events'.
[[nodiscard]] ChosenTerms withColumns(ChosenTerms terms, const EventSet& events);
/// The columns of these events that a term can vary with.
[[nodiscard]] std::vector<Choice> termColumns(const EventSet& events);

}  // namespace gw
