#pragma once

#include "dropoff/estimate.h"

namespace gw {

enum class PeriodKind : std::uint8_t { Thirds, Regimes, Dates };

struct PeriodOptions {
    PeriodKind kind = PeriodKind::Thirds;
    std::vector<QDate> starts;  ///< for Dates
};

struct Period {
    QDate from;  ///< its first and last days
    QDate to;
    std::size_t events = 0;
    Quantity theta;
    Cell cash;  ///< the same for all periods, except in the gross form
};

struct SubPeriods {
    Estimate estimate;
    std::vector<Period> periods;
    std::optional<stats::TestResult> equality;  ///< Wald's test that the thetas are the same
};

/// One regression with a theta for each period. Throws Unavailable.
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
