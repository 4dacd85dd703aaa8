#pragma once

#include "import/mapping/schema.h"

namespace gw {

/// What a heading says of a column.
struct HeadingMatch {
    static constexpr int weak = 1;  ///< such as "Type" or "ID"
    static constexpr int exact = 4;

    int rank = 0;    ///< 0 if it does not name it; a specific heading outranks a general one
    QString unit;    ///< in which that vendor gives it
    QString remark;  ///< an id for `remarkText`
};

[[nodiscard]] HeadingMatch matchHeading(const QString& heading, const InputColumn& column);

/// Whether a heading names anything that we know, in any table, used or not.
[[nodiscard]] bool isKnownField(const QString& heading);

/// The unit that a heading such as "Div (cents)" states, or that its vendor always uses; empty if there is none.
[[nodiscard]] QString unitInHeading(const QString& heading, const InputColumn& column);

/// The currency that a heading such as "Dividend (US cents)" states; empty if it states none.
[[nodiscard]] QString currencyInHeading(const QString& heading);

/// What a user should know of such a column. %1 is its heading.
[[nodiscard]] QString remarkText(const QString& remark);

}  // namespace gw
