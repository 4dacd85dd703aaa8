#include "checks/drop_day.h"

#include "base/text.h"
#include "stats/descriptive.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

constexpr std::size_t fewestFalls = 10;

/// The median's error is √(π/2) times the mean's, with the SD taken from the median absolute deviation.
MedianFall medianOf(std::vector<double> falls) {
    if (falls.size() < fewestFalls)
        return {};
    const double median = stats::median(falls);
    std::ranges::transform(falls, falls.begin(), [&](double fall) { return std::abs(fall - median); });
    return {median, 1.2533 * 1.4826 * stats::median(falls) / std::sqrt(static_cast<double>(falls.size()))};
}

DropProfile profileOf(const QString& halfYear, const std::vector<const Payout*>& payouts) {
    DropProfile profile{.halfYear = halfYear, .events = payouts.size()};
    for (std::size_t day = 0; day < profile.days.size(); ++day) {
        std::vector<double> falls;
        for (const Payout* payout : payouts)
            if (std::isfinite(payout->falls.at(day)))
                falls.push_back(payout->falls.at(day));
        profile.days.at(day) = medianOf(std::move(falls));
    }
    return profile;
}

QString dayName(int day) {
    return (day > 0 ? "+" : "") + formatNumber(day, 0);
}

/// Misdating that touches too few events to move a median still shows in those whose dividend dwarfs a day's noise.
void findMissedFalls(CheckOutcome& outcome, const CheckedData& data) {
    std::size_t clear = 0;
    std::size_t elsewhere = 0;
    std::vector<std::pair<const Payout*, int>> missed;
    for (const Payout& payout : data.payouts) {
        const double volatility = payout.event->volatility > 0 ? payout.event->volatility : 0.02;
        if (payout.paid / payout.event->cumPrice < 2.5 * volatility)
            continue;
        ++clear;
        if (payout.fall(0) >= 0.25)
            continue;
        const auto* found = std::ranges::find_if(payout.falls, [](double fall) { return fall > 0.65 && fall < 1.6; });
        missed.emplace_back(
            &payout, found == payout.falls.end() ? 0 : static_cast<int>(found - payout.falls.begin()) - Payout::reach);
        elsewhere += missed.back().second != 0 ? 1 : 0;
    }
    const auto beyond = [&](std::size_t count, double usual) {
        const double expected = usual * static_cast<double>(clear);
        return static_cast<double>(count) > expected + (3 * std::sqrt(expected)) + 2;
    };
    if (!beyond(missed.size(), 0.1) && !beyond(elsewhere, 0.02))
        return;
    for (const auto& [payout, day] : missed)
        outcome.add(*payout->event, day == 0 ? Text::tr("Its price did not fall.")
                                             : Text::tr("Its price fell on day %1.").arg(dayName(day)));
    outcome.say(Level::Warning, Text::tr("Of %1 events whose dividend is too large to miss, %2 show no fall on the "
                                         "ex-date, and %3 of those show it on a day nearby.")
                                    .arg(formatCount(clear), formatCount(missed.size()), formatCount(elsewhere)));
}

CheckOutcome findDropDay(const CheckedData& data) {
    const std::vector<DropProfile> profiles = dropProfiles(data);
    if (profiles.empty())
        return CheckOutcome::skipped(Text::tr("It needs ten events with prices on both days."));
    const DropProfile& whole = profiles.front();
    CheckOutcome outcome{
        .message =
            Text::tr("The median fall on the ex-date is %1 of the dividend.").arg(formatNumber(whole.on(0).value, 2))};
    if (whole.isAmiss())
        outcome.say(Level::Warning, whole.trueDay() != 0
                                        ? Text::tr("The fall is on day %1 instead.").arg(dayName(whole.trueDay()))
                                        : Text::tr("About 1 is usual."));
    for (const DropProfile& half : std::span(profiles).subspan(1))
        if (half.isAmiss())
            outcome.add(half.halfYear, half.trueDay() != 0
                                           ? Text::tr("The fall is on day %1 instead.").arg(dayName(half.trueDay()))
                                           : Text::tr("The median fall on the ex-date is %1 of the dividend.")
                                                 .arg(formatNumber(half.on(0).value, 2)));
    if (outcome.count > 0)
        outcome.say(Level::Warning, Text::tr("Half-years in which the fall is not on the ex-date: %1 (%2).")
                                        .arg(formatCount(outcome.count), outcome.examples()));
    if (outcome.level == Level::Ok)
        findMissedFalls(outcome, data);
    else
        outcome.count = std::max<std::size_t>(outcome.count, 1);
    if (outcome.level == Level::Warning)
        outcome.say(Level::Warning,
                    Text::tr("The prices or the ex-dates may be misdated, the dates may be record dates, the closes "
                             "may be adjusted for dividends, or the amounts may be in other units."));
    if (data.market == nullptr)
        outcome.say(Level::Ok, Text::tr("Without daily prices, only the ex-date and the day before can be seen."));
    else if (std::ranges::any_of(profiles, &DropProfile::trueDay))
        outcome.remedy = Text::tr("Move the ex-dates of those half-years to the day of the fall. Do so only if it is "
                                  "they, and not the prices, that are misdated.");
    return outcome;
}

void remedyDropDay(const CheckedData& data, RemediedData& remedied) {
    const std::vector<DropProfile> profiles = dropProfiles(data);
    const Calendar& calendar = data.market->calendar;
    for (const Event* event : data.byDate) {
        // A half-year that is too small or too noisy to show anything goes with the whole.
        const auto half = std::ranges::find(profiles, halfYearOf(event->exDate), &DropProfile::halfYear);
        const bool decides = half != profiles.end() && (half->trueDay() != 0 || half->on(0).value > 0.5);
        const int move = (decides ? *half : profiles.front()).trueDay();
        if (const std::optional<Day> day = calendar.find(event->exDate);
            day && *day + move >= 0 && *day + move < calendar.size())
            remedied.events[event->serial].exDate = calendar.date(*day + move);
    }
}

}  // namespace

bool DropProfile::isAmiss() const {
    const auto [value, error] = on(0);
    const auto larger = [&](const MedianFall& other) {
        return other.value - on(0).value > 3.5 * std::hypot(other.error, on(0).error);
    };
    return (value < 0.4 && value + (3.5 * error) < 0.7) || value - (3.5 * error) > 1.6 ||
           std::ranges::any_of(days, larger);
}

int DropProfile::trueDay() const {
    for (int day = -Payout::reach; day <= Payout::reach && isAmiss() && on(0).value < 0.4; ++day)
        if (on(day).value > 0.55 && on(day).value < 1.6 && on(day).value > 3.5 * on(day).error)
            return day;
    return 0;
}

std::vector<DropProfile> dropProfiles(const CheckedData& data) {
    if (data.payouts.size() < fewestFalls)
        return {};
    std::vector<const Payout*> all;
    std::map<std::pair<int, bool>, std::vector<const Payout*>> halves;
    for (const Payout& payout : data.payouts) {
        all.push_back(&payout);
        halves[{payout.event->exDate.year(), payout.event->exDate.month() > 6}].push_back(&payout);
    }
    std::vector<DropProfile> profiles{profileOf({}, all)};
    for (const auto& [half, payouts] : halves)
        if (payouts.size() >= fewestFalls)
            profiles.push_back(profileOf(halfYearOf(payouts.front()->event->exDate), payouts));
    return profiles;
}

DataCheck dropDayCheck() {
    return {"drop_day",
            Text::tr("Day of the drop"),
            Text::tr("Whether prices fall on the ex-date, in the whole sample and in each half-year."),
            findDropDay,
            remedyDropDay,
            true};
}

}  // namespace gw
