#pragma once

#include "import/mapping/schema.h"

namespace gw {

/// No real heading is longer than this. Longer text is a note, and is cut to keep regular expressions quick.
inline constexpr qsizetype maxHeadingLength = 100;

/// What a heading says of a column.
struct HeadingMatch {
    static constexpr int weak = 1;      ///< such as "Type" or "ID"
    static constexpr int general = 2;   ///< such as "Stock" for a ticker
    static constexpr int specific = 3;  ///< such as "ASX code"
    static constexpr int exact = 4;     ///< the column's own key
    /// A heading that says "unadjusted" has `exact` added to its rank, so that it beats any that does not.
    static constexpr int highest = 2 * exact;

    int rank = 0;    ///< one of the ranks above, or 0 if the heading does not name the column
    QString unit;    ///< in which the vendor that uses this heading gives the column
    QString remark;  ///< an id for `remarkText`
};

[[nodiscard]] HeadingMatch matchHeading(const QString& heading, const InputColumn& column);

/// Whether a heading names anything that we know, in any table, used or not.
[[nodiscard]] bool isKnownField(const QString& heading);

/// The unit that a heading such as "Div (cents)" states, or that its vendor always uses; empty if there is none.
[[nodiscard]] QString unitInHeading(const QString& heading, const InputColumn& column);

/// The currency that a heading such as "Dividend (US cents)" states; empty if it states none.
[[nodiscard]] QString currencyInHeading(const QString& heading);

/// The notice for a `HeadingMatch::remark`. %1 stands for the column's heading.
[[nodiscard]] QString remarkText(const QString& remark);

}  // namespace gw
