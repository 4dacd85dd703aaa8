#pragma once

#include "dropoff/estimate.h"
#include "events/corrections.h"

namespace gw {

enum class Verdict : std::uint8_t { Open, Confirmed, Corrected, Excluded };

struct ReviewItem {
    const Event* event = nullptr;  ///< as imported
    QStringList why;
    Verdict verdict = Verdict::Open;
    QString finding;
    double residual = missing;  ///< from a robust fit, in scales
    double pull = missing;      ///< the least-squares theta with the event, less that without it
};

struct Review {
    SharedEvents imported;  ///< which the items point into
    /// The events are ranked by the size of their residual, and by that of their pull. Each stands by the better of its
    /// two ranks, so the worst outlier and the most influential event come first.
    std::vector<ReviewItem> queue;
    Estimate asImported;  ///< without corrections or exclusions
    Estimate corrected;   ///< with the corrections alone
    Estimate reviewed;    ///< with the exclusions too
};

/// The events worth checking against company filings. They are picked from the sample as imported, so that the queue
/// holds still while it is worked through.
[[nodiscard]] Review review(const SharedEvents& events, const std::vector<Correction>& corrections,
                            const Scenario& scenario, const Progress& progress = {});

[[nodiscard]] QString verdictName(Verdict verdict);

/// One event's part in the headline fit.
struct EventInfluence {
    double residual = 0;  ///< in scales
    double weight = 1;
    std::optional<double> thetaWithout;
    double thetaWith = 0;
};

/// Absent if the event is not in the sample, or there is no theta.
[[nodiscard]] std::optional<EventInfluence> influenceOf(const Sample& sample, const Scenario& scenario, int serial,
                                                        const Progress& progress = {});

}  // namespace gw
