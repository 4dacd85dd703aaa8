#pragma once

#include "dropoff/estimate.h"
#include "dropoff/studies/conventions.h"
#include "dropoff/studies/equality.h"

namespace gw {

struct PeriodOptions {
    PeriodKind kind = PeriodKind::Thirds;
    std::vector<QDate> starts;  ///< for Dates
    PeriodCash cash = PeriodCash::Shared;
    std::size_t wildDraws = Method().wildDraws;
};

struct Period {
    QDate from;  ///< its first and last days
    QDate to;
    std::size_t events = 0;
    Quantity theta;
    Cell cash;
    std::optional<FirmCount> firms;
};

struct SubPeriods {
    Estimate estimate;
    std::vector<Period> periods;
    PeriodCash cash = PeriodCash::Shared;  ///< how `periods` were fitted
    QStringList warnings;                  ///< of the periods that are fitted apart

    // Whether the thetas differ can turn on whether cash is allowed to differ too, so both tests are always made.
    EqualityTest withSharedCash;
    EqualityTest withOwnCash;
    EqualityTest equalCash;

    /// The test of equal thetas that goes with `periods`.
    [[nodiscard]] const EqualityTest& equalTheta() const {
        return cash == PeriodCash::Shared ? withSharedCash : withOwnCash;
    }
    /// Both tests of equal thetas, each with what it assumes of cash.
    [[nodiscard]] QString equalityText() const;
};

/// The days on which the company rate changed, and for Regimes the rules on credits too.
[[nodiscard]] std::vector<QDate> taxBreaks(PeriodKind kind);

/// One regression with a theta for each period, or one for each. Throws Unavailable.
[[nodiscard]] SubPeriods subPeriods(const Sample& sample, const Scenario& scenario, const PeriodOptions& options,
                                    const Progress& progress = {});

struct Window {
    QDate from;
    QDate to;
    Estimate estimate;
};

/// A separate fit for each window of `months`, moving on by three months. Throws Unavailable.
[[nodiscard]] std::vector<Window> rollingWindows(const Sample& sample, const Scenario& scenario, int months,
                                                 const Progress& progress = {});

/// ISO dates between commas, sorted. Throws SettingError.
[[nodiscard]] std::vector<QDate> parseDates(const QString& text);

/// The first and last ex-dates. Throws Unavailable if there are no events.
[[nodiscard]] std::pair<QDate, QDate> dateRange(EventSpan events);

}  // namespace gw
