#pragma once

#include "base/missing.h"

#include <QDate>
#include <QString>
#include <QStringList>

#include <cstdint>
#include <span>
#include <vector>

namespace gw {

enum class SecurityType : std::uint8_t { Unknown, Ordinary, Stapled, Trust, Etf, Cdi, Foreign, Other };
enum class DividendType : std::uint8_t { Unknown, Ordinary, Special, CapitalReturn, Scrip };
enum class Announcement : std::uint8_t { Unknown, None, Cum, Ex, Both };
enum class VendorMatch : std::uint8_t { Unknown, Matched, FirstOnly, SecondOnly };

/// One dividend. The cum day is the last trading day before the ex-date.
struct Event {
    QString ticker;
    QDate exDate;
    double dividend = missing;     ///< dollars a share
    double frankingPct = missing;  ///< 0 to 100
    double cumPrice = missing;
    double exPrice = missing;
    double marketReturn = missing;  ///< the index's, on the ex-date
    double volatility = missing;    ///< SD of daily excess returns
    double cumExcessReturn = missing;
    double cumVolume = missing;
    double exVolume = missing;
    double marketCap = missing;
    double indexMarketCap = missing;
    double taxRate = missing;        ///< a fraction; if missing, the ex-date's company rate applies
    double capitalChange = missing;  ///< 1 or 0
    double listingOrder = missing;   ///< which of several files listed it, where that settles a relisting
    double declared = missing;       ///< a foreign dividend in its own currency, if it was compiled
    QString currency;
    SecurityType securityType = SecurityType::Unknown;
    DividendType dividendType = DividendType::Unknown;
    Announcement announcement = Announcement::Unknown;
    VendorMatch source = VendorMatch::Unknown;
    bool hasOrdinaryPart = false;  ///< a special dividend merged with an ordinary one
    QStringList extras;            ///< the file's other columns

    int serial = 0;  ///< its place among the events as imported; corrections do not change it
    int firm = 0;    ///< the rank of its ticker

    /// T/(1 − T): the credit on a fully franked dollar.
    [[nodiscard]] double fullCreditRate() const;
    [[nodiscard]] double credit() const { return dividend * frankingPct / 100 * fullCreditRate(); }
    [[nodiscard]] double yield() const { return dividend / cumPrice; }
    [[nodiscard]] bool isForeign() const { return !currency.isEmpty() && currency != u"AUD"; }

    /// "BHP 2013-03-04"
    [[nodiscard]] QString name() const;
};

/// Events in order of ticker and ex-date, owned by an EventSet or a Sample.
using EventSpan = std::span<const Event* const>;

[[nodiscard]] std::vector<const Event*> pointersTo(std::span<const Event> events);

struct TaxRegime {
    QDate start;
    double rate;
};

/// Australian company tax rates under imputation, oldest first.
[[nodiscard]] std::span<const TaxRegime> taxRegimes();
[[nodiscard]] double companyTaxRate(QDate date);

[[nodiscard]] inline double creditRate(double taxRate) {
    return taxRate / (1 - taxRate);
}

}  // namespace gw
