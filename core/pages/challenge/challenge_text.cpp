#include "pages/challenge/challenge_text.h"

#include "base/text.h"
#include "pages/parts/results_tables.h"

#include <QLocale>

#include <algorithm>
#include <cmath>
#include <utility>

namespace gw {
namespace {

std::size_t countTrials(const std::vector<TestedObjection>& results, const std::function<bool(const Trial&)>& counts) {
    std::size_t count = 0;
    for (const TestedObjection& one : results)
        count += std::ranges::count_if(one.trials, counts);
    return count;
}

/// "Using the ex price of day +10 raises theta to 1.359."
QString moveSentence(const Trial& trial, const ObjectionRunner& runner) {
    const double value = numberOf(valueOf(trial.theta));
    return (value > runner.theta.value ? Text::tr("%1 raises %2 to %3.") : Text::tr("%1 lowers %2 to %3."))
        .arg(trial.test, thetaTerm(runner.fit.method.form).phrase, formatNumber(value));
}

/// The largest move of all, if it is not one that exceeds chance.
QString largestOtherMove(const std::vector<TestedObjection>& results, const ObjectionRunner& runner) {
    constexpr double leastShown = 0.0005;
    const Trial* largest = nullptr;
    double furthest = leastShown;
    for (const TestedObjection& one : results) {
        for (const Trial& trial : one.trials) {
            if (const double move = std::abs(numberOf(valueOf(trial.theta)) - runner.theta.value); move > furthest) {
                largest = &trial;
                furthest = move;
            }
        }
    }
    if (largest == nullptr || largest->isBeyondChance())
        return {};
    return moveSentence(*largest, runner) + u' ' +
           (largest->chance ? Text::tr("That is the largest move, but it could be chance.")
                            : Text::tr("That is the largest move, and it is not tested against chance."));
}

}  // namespace

QString chanceText(const Trial& trial) {
    if (!trial.chance)
        return trial.theta ? Text::tr("Not tested") : QString();
    if (!trial.chance->adjustedP)
        return {};
    return trial.isBeyondChance() ? Text::tr("Beyond chance") : Text::tr("Could be chance");
}

QString challengesAnswer(std::vector<TestedObjection> results, const ObjectionRunner& runner) {
    sortByLeadingTrial(results, runner.theta.value);
    const std::size_t tested = countTrials(results, [](const Trial& one) { return one.theta && one.chance; });
    const std::size_t beyond = countTrials(results, [](const Trial& one) { return one.theta && one.isBeyondChance(); });
    const QString from = Text::tr("%1 from its headline value of %2")
                             .arg(thetaTerm(runner.fit.method.form).phrase, formatNumber(runner.theta.value));
    QStringList sentences{runner.whyUntested};
    if (tested > 0 && beyond == 0)
        sentences.append(Text::tr("Of %1 changes that were tested, none moves %2 by more than chance could.")
                             .arg(formatCount(tested), from));
    else if (beyond == 1)
        sentences.append(Text::tr("Of %1 changes that were tested, one moves %2 by more than chance would.")
                             .arg(formatCount(tested), from));
    else if (beyond > 1)
        sentences.append(Text::tr("Of %1 changes that were tested, %2 move %3 by more than chance would.")
                             .arg(formatCount(tested), formatCount(beyond), from));
    QStringList findings;
    QStringList moves;
    bool isWarned = false;
    for (const TestedObjection& one : results) {
        if (const Trial* leading = one.leading(runner.theta.value);
            leading != nullptr && leading->theta && leading->isBeyondChance()) {
            moves.append(moveSentence(*leading, runner));
            isWarned = isWarned || leading->isWarned;
        }
        const auto isFinding = [](const Trial& trial) {
            return !trial.theta && (trial.isAdverse || trial.isBeyondChance());
        };
        if (const auto found = std::ranges::find_if(one.trials, isFinding); found != one.trials.end())
            findings.append(found->isAdverse ? found->remark
                                             : Text::tr("%1 finds more than chance would.").arg(found->test));
    }
    if (std::cmp_less(moves.size(), beyond))
        sentences.append(Text::tr("Among those, the largest under each objection is given here."));
    sentences << moves;
    if (isWarned)
        sentences.append(
            moves.size() == 1
                ? Text::tr("That fit has a warning in its row, so the result is less sure.")
                : Text::tr("At least one of those fits has a warning in its row, so its result is less sure."));
    sentences << largestOtherMove(results, runner) << findings;
    return sentences.join(u' ').simplified();
}

QString challengesNote(const std::vector<TestedObjection>& results, const ObjectionRunner& runner) {
    QStringList sentences{runner.whyUntested};
    if (runner.whyUntested.isEmpty())
        sentences.append(Text::tr("Each change is tested against its own standard error, which is worked out firm by "
                                  "firm and allows for the events that the two fits share."));
    if (const std::size_t tests = countTrials(results, [](const Trial& one) { return one.chance.has_value(); });
        tests > 0)
        sentences.append(Text::tr("The adjusted p allows for the making of %1 tests, and a result is beyond chance if "
                                  "that p is 0.05 or less. It does not say which of two estimates is the better.")
                             .arg(formatCount(tests)));
    sentences.append(Text::tr(
        "A test that picks events or a firm by their own prices gets no p, and its interval may be too narrow."));
    return (sentences << rejudgedNote(runner.fit.method)).join(u' ').simplified();
}

}  // namespace gw
