#pragma once

#include "dropoff/estimate.h"

/// Tests that theta, or cash, is the same in several groups or periods. F is Wald's statistic. The F distribution
/// gives it a p-value that is far too small when there are many groups, so p comes from the wild cluster bootstrap.
namespace gw {

struct EqualityTest {
    /// "The test of equal thetas gives F = 1.65 and p = 0.220.", or why there is no test.
    [[nodiscard]] QString statement() const;
    /// The statement, and what it means.
    [[nodiscard]] QString text() const { return (statement() + u' ' + meaning()).trimmed(); }

    /// What the p-value means, in a sentence; empty if there is no test.
    [[nodiscard]] QString meaning() const;

    Term::Role of = Term::Role::Theta;
    std::optional<stats::TestResult> result;
    ErrorType errorType = ErrorType::Firm;  ///< behind F
    std::size_t compared = 0;
    QString obstacle;  ///< why there is no result
};

/// A part of a sample, and its own fit.
struct FittedPart {
    QString name;
    EventSpan events;
    const Estimate* estimate = nullptr;
};

/// Across parts that were fitted apart. It allows for firms that are in several of them.
[[nodiscard]] EqualityTest testEquality(Term::Role of, const std::vector<FittedPart>& parts, const Progress& progress);

/// Across the thetas of one fit, which has a theta for each of `parts`.
[[nodiscard]] EqualityTest testEqualPeriods(EventSpan events, const Estimate& fit, const std::vector<FittedPart>& parts,
                                            const Progress& progress);

}  // namespace gw
