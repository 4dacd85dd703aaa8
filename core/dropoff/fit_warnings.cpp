#include "dropoff/fit_warnings.h"

#include "base/text.h"
#include "dropoff/heavy_events.h"

#include <QLocale>

#include <algorithm>

namespace gw {
namespace {

using stats::Outcome;

bool hasAnyErrors(const Estimate& result) {
    return result.errorType || (result.theta && !result.theta->errors.empty());
}

void warnOfRivals(Estimate& result, const stats::Contrast& theta) {
    std::vector<double> values{theta.valueAt(result.fit.coefficients)};
    for (const stats::Vector& rival : result.fit.rivals)
        values.push_back(theta.valueAt(rival));
    const auto [low, high] = std::ranges::minmax(values);
    if (high - low > 0.002)
        result.warnings.append(Text::tr("Other solutions fit as well or nearly so, with theta from %1 to %2.")
                                   .arg(formatNumber(low), formatNumber(high)));
}

void warnOfFewFirms(Estimate& result, const FirmCount& firms) {
    if (firms.effective < 2)
        result.warnings.append(Text::tr("One firm carries theta: %1 supplies %2% of the information on it (%3). No "
                                        "clustered interval can be trusted.")
                                   .arg(firms.largest, formatNumber(100 * firms.largestShare, 0), firms.text()));
    else if (result.hasTooFewFirms())
        result.warnings.append(
            Text::tr(
                "Few firms carry theta (%1), so its clustered interval is too narrow. The jackknife allows for that.")
                .arg(firms.text()));
}

void warnOfErrors(Estimate& result, EventSpan events) {
    const ErrorType wanted = result.method.errors;
    const QString line = Text::tr("%1 of %2 events lie exactly on one line")
                             .arg(formatCount(result.onOneLine), formatCount(events.size()));
    if (result.fit.outcome == Outcome::ExactFit)
        result.warnings.append(Text::tr("The fit is exact: %1, so there are no errors or intervals.").arg(line));
    else if (result.onOneLine > 0)
        result.warnings.append(Text::tr("%1. Market prices do not behave so; they may have been filled in from the "
                                        "dividend, or left unchanged.")
                                   .arg(line));
    if (result.fit.hasSpread() && !hasAnyErrors(result) && result.method.fit.solver->classical != nullptr)
        result.warnings.append(Text::tr("Errors cannot be computed for this fit: too few events lie near the line."));
    else if (isClustered(wanted) && result.errorType == ErrorType::White && events.front()->firm == events.back()->firm)
        result.warnings.append(
            Text::tr("All events are from one firm, so errors cannot be clustered by firm. White errors are shown."));
    else if (wanted == ErrorType::FirmDate && result.errorType == ErrorType::Firm)
        result.warnings.append(
            Text::tr("There are too few firms or dates to cluster by both. Firm-clustered errors are shown."));
    if (result.firms)
        warnOfFewFirms(result, *result.firms);
    else if (result.errorType == ErrorType::Firm && result.covariance && result.covariance->degreesOfFreedom < 9)
        result.warnings.append(Text::tr("Errors clustered on fewer than ten firms are unreliable."));
    if (!result.converged())
        result.warnings.append(Text::tr("The fit did not converge, so its numbers are unreliable."));
}

QString firstNames(EventSpan events, std::size_t most) {
    QStringList names;
    std::ranges::transform(events.first(std::min(most, events.size())), std::back_inserter(names), &Event::name);
    if (events.size() > most)
        names.append(Text::tr("%1 more").arg(formatCount(events.size() - most)));
    return QLocale().createSeparatedList(names);
}

void warnOfHeavyEvents(Estimate& result, const FittedSample& fitted) {
    const std::optional<HeavyEvents> heavy = heavyEvents(fitted);
    if (!heavy)
        return;
    const QString share = formatNumber(100 * heavy->share, 0);
    const QString names = firstNames(heavy->events, /*most=*/8);
    QString warning =
        heavy->events.size() == 1
            ? Text::tr("One event, %1, carries %2% of this fit's weight, so the estimates and their intervals are "
                       "unreliable.")
                  .arg(names, share)
            : Text::tr("Just %1 of the %2 events carry %3% of this fit's weight, so the estimates and their intervals "
                       "are unreliable. They are %4.")
                  .arg(formatCount(heavy->events.size()), formatCount(fitted.events.size()), share, names);
    if (!heavy->nearlyStill.empty())
        warning += u' ' + Text::tr("The model divides by volatility, which is under a tenth of its median for %1. That "
                                   "is usual for a share that barely trades.")
                              .arg(firstNames(heavy->nearlyStill, /*most=*/3));
    result.warnings.append(warning);
}

void markAsNarrow(Estimate& result, Narrowness cause, const QString& warning) {
    result.narrowness = cause;
    result.narrownessWarning = warning;
    result.warnings.append(warning);
}

void warnOfRemovedOutliers(Estimate& result, const Procedure& procedure) {
    QStringList names;
    for (const QString& name : result.method.outcomeRules.byFit)
        names.append(Text::tr("\"%1\"").arg(name));
    if (names.isEmpty() || !result.errorType || (result.errorType == ErrorType::Bootstrap && procedure.hasRules()))
        return;
    // The jackknife is inconsistent for an estimate that jumps as an event crosses a bound (Shao and Wu 1989).
    if (result.errorType == ErrorType::Jackknife && procedure.hasRules()) {
        result.warnings.append(Text::tr("The jackknife is erratic when outliers are removed (by %1), so its intervals "
                                        "may be too narrow or too wide. Bootstrap errors are steadier.")
                                   .arg(QLocale().createSeparatedList(names)));
        return;
    }
    const QString warning =
        result.errorType == ErrorType::Bootstrap
            ? Text::tr("The intervals are too narrow. Outliers were removed from the whole sample (by %1), and the "
                       "bootstrap of a part of it cannot repeat that step.")
            : Text::tr("The intervals are too narrow, because outliers were removed (by %1) and these standard errors "
                       "ignore the uncertainty of that step. Bootstrap errors for the whole sample would include it.");
    markAsNarrow(result, Narrowness::RemovedOutliers, warning.arg(QLocale().createSeparatedList(names)));
}

void warnOfUnequalNoise(Estimate& result) {
    // An error that is this much too small makes a 95% interval miss about 8% of the time.
    constexpr double leastShareOfClustered = 0.9;
    if (result.isTooNarrow() || result.errorType != ErrorType::Classical || !result.theta ||
        !result.theta->errors.contains(ErrorType::Firm))
        return;
    const double classical = numberOf(errorOf(result.theta));
    const double clustered = result.theta->errors.at(ErrorType::Firm);
    if (!(classical < leastShareOfClustered * clustered))
        return;
    markAsNarrow(
        result, Narrowness::UnequalNoise,
        Text::tr("The intervals are probably too narrow. Classical errors treat all events as equally noisy and "
                 "unrelated, and here they are more than a tenth smaller than firm-clustered errors, which do not."));
}

void warnOfBias(Estimate& result) {
    const Method& method = result.method;
    if (method.outcomeRules.dropsAnyMove)
        result.warnings.append(Text::tr(
            "Removing every event whose price moved unusually favours the events that fell by about their cash "
            "dividend. That pulls cash towards 1 and theta towards 0, and the interval does not allow for it."));
    if (method.winsorise > 0)
        result.warnings.append(Text::tr("Winsorising clips real differences in the drop along with the noise, so it "
                                        "biases theta, and the interval does not allow for that."));
}

}  // namespace

void addWarnings(Estimate& result, const FittedSample& fitted) {
    warnOfErrors(result, fitted.events);
    if (fitted.regression.theta)
        warnOfRivals(result, *fitted.regression.theta);
    if (result.method.legacy.warnsLess)
        return;
    warnOfHeavyEvents(result, fitted);
    warnOfRemovedOutliers(result, fitted.procedure);
    warnOfUnequalNoise(result);
    warnOfBias(result);
}

}  // namespace gw
