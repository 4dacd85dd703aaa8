#pragma once

#include "table/vocabulary.h"

namespace gw {

/// What one heading over a wide table says: whose series it is, which field, or both.
struct SeriesHeading {
    enum class Form : std::uint8_t { None, Bare, Vendor };

    SeriesHeading() = default;
    SeriesHeading(const QString& cell, NameKind kind);

    QString text;
    QString name;  ///< a field's word has one too if it could be a ticker, as VOL could
    Form form = Form::None;
    QString field;
    QString unit;  ///< of an exchange rate
};

}  // namespace gw
