#include "dropoff/studies/periods.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "dropoff/studies/groups.h"
#include "stats/linear_algebra.h"
#include "table/resource_table.h"

#include <algorithm>
#include <set>

namespace gw {
namespace {

constexpr std::size_t mostPeriods = stats::maxRegressors - 2;

std::vector<const Event*> between(EventSpan events, QDate from, QDate to) {
    std::vector<const Event*> inside;
    std::ranges::copy_if(events, std::back_inserter(inside),
                         [&](const Event* e) { return e->exDate >= from && e->exDate <= to; });
    return inside;
}

std::vector<QDate> startsOf(const PeriodOptions& options, QDate first, QDate last) {

    std::vector<QDate> starts;
    if (options.kind == PeriodKind::Dates)
        starts = options.starts;
    if (options.kind == PeriodKind::Thirds)
        starts = {first.addDays(first.daysTo(last) / 3), first.addDays(2 * first.daysTo(last) / 3)};
    if (options.kind == PeriodKind::Regimes || options.kind == PeriodKind::Rates)
        starts = taxBreaks(options.kind);
    std::erase_if(starts, [&](QDate start) { return start <= first || start > last; });
    if (starts.empty())
        throw Unavailable(
            Text::tr("No new period starts between %1 and %2. Choose thirds, or give dates within that range.")
                .arg(exactText(first), exactText(last)));
    if (starts.size() >= mostPeriods)
        throw Unavailable(Text::tr("There can be at most %1 periods. Give fewer dates.").arg(mostPeriods));
    return starts;
}

void takeFitsApart(SubPeriods& result, const Groups& apart) {
    for (std::size_t i = 0; i < apart.fits.size(); ++i) {
        const auto& [group, fit] = apart.fits[i];
        Period& period = result.periods[i];
        if (!fit.theta)
            throw Unavailable(Text::tr("%1: %2").arg(group.label, fit.problem));
        period = {period.from, period.to, period.events, *fit.theta, valueOf(fit.cash), fit.firms};
        for (const QString& warning : fit.warnings)
            if (!result.estimate.warnings.contains(warning))
                result.warnings.append(Text::tr("%1: %2").arg(group.label, warning));
    }
}

void takeSharedFit(SubPeriods& result, EventSpan events, const Groups& apart) {
    const Estimate& fit = result.estimate;
    (void)fit.requireTheta();
    const Regression regression(events, fit.method);
    const std::vector<std::size_t> columns = regression.columnsOf(Term::Role::Theta);
    for (std::size_t i = 0; i < result.periods.size(); ++i) {
        Period& period = result.periods[i];
        period.theta = fit.periodThetas[i];
        period.cash = givesTheta(fit.method.form) ? valueOf(fit.cash) : period.theta.value;
        period.firms = fit.method.legacy.takesWaldP
                           ? fit.firms
                           : countFirms(events, regression, columns[i], apart.fits[i].group.events);
    }
}

}  // namespace

std::vector<QDate> taxBreaks(PeriodKind kind) {
    std::set<QDate> breaks;
    for (const TaxRegime& regime : taxRegimes().subspan(1))
        breaks.insert(regime.start);
    if (kind == PeriodKind::Regimes)
        for (const ResourceRow& row : resourceTable("published/tax_law.csv"))
            breaks.insert(QDate::fromString(row.text("start"), Qt::ISODate));
    return {breaks.begin(), breaks.end()};
}

std::vector<QDate> parseDates(const QString& text) {
    std::vector<QDate> dates;
    for (const QString& part : text.split(u',', Qt::SkipEmptyParts)) {
        dates.push_back(QDate::fromString(part.trimmed(), Qt::ISODate));
        if (!dates.back().isValid())
            throw SettingError(Text::tr("\"%1\" is not a date such as 2013-03-04.").arg(part.trimmed()));
    }
    std::ranges::sort(dates);
    dates.erase(std::ranges::unique(dates).begin(), dates.end());
    return dates;
}

std::pair<QDate, QDate> dateRange(EventSpan events) {
    if (events.empty())
        throw Unavailable(emptySampleText());
    const auto [first, last] = std::ranges::minmax(events, {}, &Event::exDate);
    return {first->exDate, last->exDate};
}

SubPeriods subPeriods(const Sample& sample, const Scenario& scenario, const PeriodOptions& options,
                      const Progress& progress) {
    const auto [first, last] = dateRange(sample.events());
    Method method(sample.source(), scenario);
    method.wildDraws = options.wildDraws;
    method.periodStarts = startsOf(options, first, last);
    SubPeriods result;
    for (std::size_t i = 0; i <= method.periodStarts.size(); ++i) {
        Period period{.from = i == 0 ? first : method.periodStarts[i - 1],
                      .to = i == method.periodStarts.size() ? last : method.periodStarts[i].addDays(-1)};
        period.events = between(sample.events(), period.from, period.to).size();
        if (period.events < minimumEvents)
            throw Unavailable(Text::tr("The period from %1 has too few events (%2). Choose longer periods.")
                                  .arg(exactText(period.from))
                                  .arg(period.events));
        result.periods.push_back(period);
    }
    result.cash = options.cash;
    std::vector<EventGroup> groups;
    groups.reserve(result.periods.size());
    for (const Period& period : result.periods)
        groups.push_back({.label = Text::tr("From %1").arg(exactText(period.from)),
                          .events = between(sample.events(), period.from, period.to)});
    Method whole = method;
    whole.periodStarts.clear();
    const Groups apart = fitGroups(std::move(groups), whole, progress);
    const Estimate shared = estimate(sample, method, progress);
    result.estimate = options.cash == PeriodCash::Shared ? shared : estimate(sample, whole, progress);
    if (options.cash == PeriodCash::Shared)
        takeSharedFit(result, sample.events(), apart);
    else
        takeFitsApart(result, apart);

    std::vector<FittedPart> parts;
    parts.reserve(apart.fits.size());
    for (const auto& [group, fit] : apart.fits)
        parts.push_back({group.label, group.events, &fit});
    result.withSharedCash = shared.theta ? testEqualPeriods(sample.events(), shared, parts, progress)
                                         : EqualityTest{.obstacle = shared.problem};
    result.withOwnCash = apart.equalTheta;
    result.equalCash = apart.test(Term::Role::Cash, progress);
    return result;
}

QString SubPeriods::equalityText() const {
    if (!estimate.method.estimatesCash())
        return equalTheta().text();
    const auto said = [](const EqualityTest& test, const QString& made, const QString& unmade) {
        return test.result ? made.arg(formatNumber(test.result->statistic, 2), pText(test.result->pValue)) + u' ' +
                                 test.meaning()
                           : unmade + u' ' + test.obstacle;
    };
    return said(withSharedCash,
                Text::tr("If the periods share one value of cash, the test of equal thetas gives F = %1 and %2."),
                Text::tr("With one value of cash there is no test of equal thetas.")) +
           u' ' +
           said(withOwnCash, Text::tr("If each period has its own value of cash, the test gives F = %1 and %2."),
                Text::tr("With a value of cash for each period there is no such test."));
}

std::vector<Window> rollingWindows(const Sample& sample, const Scenario& scenario, int months,
                                   const Progress& progress) {
    const auto [first, last] = dateRange(sample.events());

    const QDate lastMonth(last.year(), last.month(), 1);
    std::vector<Window> windows;
    // Counted back from the end, so that the last window holds the latest events.
    for (QDate from = lastMonth.addMonths(1 - months); from >= QDate(first.year(), first.month(), 1);
         from = from.addMonths(-3))
        windows.push_back({.from = from, .to = from.addMonths(months).addDays(-1)});
    if (windows.empty())
        throw Unavailable(Text::tr("The sample is shorter than the rolling window. Choose fewer months."));
    std::ranges::reverse(windows);
    const Method method(sample.source(), scenario);
    parallelSteps(windows.size(), progress, [&](std::size_t i) {
        windows[i].estimate = estimate(between(sample.events(), windows[i].from, windows[i].to), method, progress);
    });
    return windows;
}

}  // namespace gw
