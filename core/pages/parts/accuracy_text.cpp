#include "pages/parts/accuracy_text.h"

#include "base/error.h"
#include "base/text.h"
#include "dropoff/rules/outlier.h"

#include <cmath>

namespace gw {
namespace {

QString averageOf(const Accuracy& accuracy) {
    return formatNumber(accuracy.truth + accuracy.bias().value, 2);
}

}  // namespace

QString accuracySentence(const Accuracy& accuracy) {
    const QString planted =
        (givesTheta(accuracy.method.form) ? Text::tr("a theta of %1") : Text::tr("a gross coefficient of %1"))
            .arg(formatNumber(accuracy.truth, 2));
    if (accuracy.intervals == 0)
        return Text::tr("With %1 planted, this method finds %2 on average. It gives no interval.")
            .arg(planted, averageOf(accuracy));
    return Text::
        tr("With %1 planted, this method finds %2 on average, and its %3% interval holds the truth %4% of the time.")
            .arg(planted, averageOf(accuracy), QString::number(100 * accuracy.method.confidence),
                 formatNumber(100 * accuracy.coverage().value, 0));
}

QString plantingText(const Calibration& calibration) {
    const QString made =
        calibration.usesOrdinaryDays
            ? Text::tr("Each of %1 trial samples has this study's own firms and dividends, with the price changes of a "
                       "day chosen at random from 21 to 60 trading days before or after each ex-date.")
            : Text::tr("These data have no daily prices, so each of %1 trial samples has this study's own firms and "
                       "dividends, with noise made from the residuals of the headline fit by flipping the signs of "
                       "each firm's at random.");
    return made.arg(formatCount(calibration.draws)) + u' ' +
           Text::tr("A fall in price of %1 for each dollar of dividend and %2 for each dollar of credit was added, and "
                    "the rules on outliers, the estimator and its errors were then run as usual.")
               .arg(formatNumber(calibration.planted.cash), formatNumber(calibration.planted.theta));
}

QString plantingLimits(const Calibration& calibration) {
    return calibration.usesOrdinaryDays
               ? Text::tr("Some of any bias may lie in the data, since franked and unfranked shares need not have the "
                          "same returns on ordinary days. Ordinary days may also be quieter than ex-dates.")
               : Text::tr("Flipped residuals are symmetric, so they cannot reveal a bias that comes from lopsided "
                          "returns, or from a difference between franked and unfranked shares. Daily prices would "
                          "allow a sterner test.");
}

QString poorAccuracyText(const Accuracy& accuracy) {
    QStringList faults;
    if (accuracy.isClearlyBiased())
        faults.append(Text::tr("The method is clearly biased on these data: in trials where the true value was known "
                               "to be %2, it found %1 on average.")
                          .arg(averageOf(accuracy), formatNumber(accuracy.truth, 2)));
    if (accuracy.coversPoorly())
        faults.append(Text::tr("The method's %1% interval cannot be relied on for these data: in trials where the true "
                               "value was known, it held that value only %2% of the time.")
                          .arg(QString::number(100 * accuracy.method.confidence),
                               formatNumber(100 * accuracy.coverage().value, 0)));
    return faults.join(u' ');
}

void warnOfWinsorisingBias(std::span<Estimate> fits, const Sample& sample, const Scenario& scenario,
                           const Progress& progress) {
    if (scenario[key::winsorisePct] == 0)
        return;
    // The errors play no part in a bias, and the values to plant are better estimated without winsorising.
    const Scenario winsorised = scenario.with(key::errors, ErrorType::Classical);
    CalibrationOptions options{.draws = 200};
    for (const Estimate& fit : fits) {
        const Scenario own =
            winsorised.with({key::model.is(fit.method.model), key::estimator.is(fit.method.estimator)});
        options.others.insert(options.others.end(), {own, own.with(key::winsorisePct, 0)});
    }
    try {
        const Calibration found = calibrate(sample, winsorised.with(key::winsorisePct, 0), options, progress);
        for (std::size_t i = 0; i < fits.size(); ++i) {
            const Accuracy& accuracy = found.methods[(2 * i) + 1];
            const Accuracy& unwinsorised = found.methods[(2 * i) + 2];
            if (fits[i].theta && accuracy.thetas.size() > 1 && unwinsorised.thetas.size() > 1)
                fits[i].warnings.append(
                    Text::tr("In %1 trials on these data with %2 planted, this winsorised fit found %3 on average, "
                             "which is a bias of %4. Without winsorising it found %5.")
                        .arg(formatCount(accuracy.thetas.size()), formatNumber(accuracy.truth, 2), averageOf(accuracy),
                             formatNumber(accuracy.bias().value, 2), averageOf(unwinsorised)));
        }
    } catch (const Unavailable&) {
        return;  // the fits keep their general warning about winsorising
    }
}

}  // namespace gw
