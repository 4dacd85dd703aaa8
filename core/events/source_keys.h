#pragma once

#include <QString>

// The names of the tables that can be imported, and of their columns beyond those in column_keys.h. They are declared
// here, not beside the importer's schemas, because the simulators write these tables too. The text never changes.

namespace gw::tableId {

inline const QString events = QStringLiteral("events");
inline const QString dividends = QStringLiteral("dividends");
inline const QString prices = QStringLiteral("prices");
inline const QString index = QStringLiteral("index");
inline const QString marketCaps = QStringLiteral("market_caps");
inline const QString capitalChanges = QStringLiteral("capital_changes");
inline const QString announcements = QStringLiteral("announcements");
inline const QString exchangeRates = QStringLiteral("exchange_rates");
inline const QString secondDividends = QStringLiteral("second_dividends");
inline const QString firmTable = QStringLiteral("firm_table");
inline const QString findings = QStringLiteral("findings");

}  // namespace gw::tableId

namespace gw::column {

// The columns of the source tables.
inline const QString frankingCredit = QStringLiteral("franking_credit");
inline const QString grossDividend = QStringLiteral("gross_dividend");
inline const QString date = QStringLiteral("date");
inline const QString close = QStringLiteral("close");
inline const QString volume = QStringLiteral("volume");
inline const QString adjustedClose = QStringLiteral("adjusted_close");
inline const QString level = QStringLiteral("level");
inline const QString priceSensitive = QStringLiteral("price_sensitive");
inline const QString audPerUnit = QStringLiteral("aud_per_unit");

// The columns of the table of findings.
inline const QString action = QStringLiteral("action");
inline const QString correctedColumn = QStringLiteral("column");
inline const QString importedValue = QStringLiteral("imported");
inline const QString correctedValue = QStringLiteral("value");
inline const QString reason = QStringLiteral("reason");

}  // namespace gw::column
