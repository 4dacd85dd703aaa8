#pragma once

#include <QString>

/// The keys of the events table's columns, which `standardFields` describes. Files, conditions and saved projects hold
/// this text, so it never changes.
namespace gw::column {

inline const QString ticker = QStringLiteral("ticker");
inline const QString exDate = QStringLiteral("ex_date");
inline const QString dividend = QStringLiteral("dividend");
inline const QString frankingPct = QStringLiteral("franking_pct");
inline const QString cumPrice = QStringLiteral("cum_price");
inline const QString exPrice = QStringLiteral("ex_price");
inline const QString credit = QStringLiteral("credit");
inline const QString yieldPct = QStringLiteral("yield_pct");
inline const QString rawDropoff = QStringLiteral("raw_dropoff");
inline const QString marketReturn = QStringLiteral("market_return");
inline const QString volatility = QStringLiteral("volatility");
inline const QString cumExcessReturn = QStringLiteral("cum_excess_return");
inline const QString cumVolume = QStringLiteral("cum_volume");
inline const QString exVolume = QStringLiteral("ex_volume");
inline const QString marketCap = QStringLiteral("market_cap");
inline const QString indexMarketCap = QStringLiteral("index_market_cap");
inline const QString taxRate = QStringLiteral("tax_rate");
inline const QString currency = QStringLiteral("currency");
inline const QString securityType = QStringLiteral("security_type");
inline const QString dividendType = QStringLiteral("dividend_type");
inline const QString capitalChange = QStringLiteral("capital_change");
inline const QString announcement = QStringLiteral("announcement");
inline const QString source = QStringLiteral("source");
inline const QString listingOrder = QStringLiteral("listing_order");

/// Marks each row of a file of simulated events. It is not a field of an event.
inline const QString simulated = QStringLiteral("simulated");

}  // namespace gw::column
