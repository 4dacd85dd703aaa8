#include "dropoff/studies/moved_events.h"

#include "base/error.h"
#include "base/parallel.h"
#include "dropoff/regression.h"
#include "dropoff/rules/penny.h"
#include "dropoff/rules/rule.h"
#include "dropoff/rules/source.h"
#include "dropoff/rules/window.h"

namespace gw {
namespace {

Procedure procedureOnUsualDays(const SharedEvents& events, const Scenario& scenario, const Progress& progress) {
    if (const QString lack = lackOf({EventSet::marketData}, *events); !lack.isEmpty())
        throw Unavailable(lack);
    const Scenario usual = onUsualDays(scenario);
    return events->layout().legacy.judgesOutcomeOnce ? Procedure::asGiven(events, usual, progress)
                                                     : Procedure(events, usual, progress);
}

}  // namespace

std::vector<int> OrdinaryDays::all() {
    std::vector<int> days;
    for (int day = -furthest; day <= furthest; ++day)
        if (std::abs(day) >= nearest)
            days.push_back(day);
    return days;
}

CandidateDays::CandidateDays(const SharedEvents& events, const Scenario& scenario, const Progress& progress)
    : procedure_(procedureOnUsualDays(events, scenario, progress)), days_(procedure_.candidates().size()) {
    if (days_.empty())
        throw Unavailable(emptySampleText());
    const VendorMatch preferred = preferredVendor(scenario);
    const ExpectedReturn expected = expectationOf(scenario);
    constexpr std::size_t block = 128;
    parallelFor((days_.size() / block) + 1, progress, [&](std::size_t part) {
        for (std::size_t i = part * block; i < std::min(days_.size(), (part + 1) * block); ++i)
            days_[i] = std::make_unique<const DaysAround>(*procedure_.candidates()[i].usual, procedure_.source(),
                                                          preferred, DaysAround::fullReach, expected);
    });
}

MovedEvents::MovedEvents(const Procedure& procedure, Method method, const Scenario& scenario)
    : procedure_(&procedure), method_(std::move(method)),
      dropsUnchanged_(procedure.hasRules() && scenario[key::dropZeroChange]) {
    fitted_.reserve(procedure.candidates().size());
    for (const Candidate& candidate : procedure.candidates())
        fitted_.push_back(*candidate.usual);
    if (procedure.hasRules())
        usual_ = fitted_;
}

Candidates MovedEvents::onDays(const CandidateDays& days, const std::function<int(const Event&)>& dayOf,
                               const Additions& additions) {
    const int length = method_.window.to - method_.window.from;
    Candidates moved;
    moved.reserve(fitted_.size());
    for (std::size_t i = 0; i < fitted_.size(); ++i) {
        Event& event = fitted_[i];
        const int day = dayOf(event);
        const int first = day > 0 ? day - 1 : day - length;
        const std::optional<WindowPrices> prices = days.around(i).pricesOver({first, first + length});
        if (!prices)
            continue;
        prices->applyTo(event);
        method_.addToDrop(event, additions.fitted.dropOf(event));
        Candidate candidate{&event, procedure_->candidates()[i].fitted != nullptr ? &event : nullptr};
        if (!usual_.empty()) {
            const int exDay = first - method_.window.from;
            const std::optional<WindowPrices> oneDay = days.around(i).pricesOver({exDay - 1, exDay});
            // A stale quote would have stayed where it was on an ex-date too.
            if (!oneDay || (dropsUnchanged_ && oneDay->cum == oneDay->ex))
                continue;
            oneDay->applyTo(usual_[i]);
            method_.addToDrop(usual_[i], additions.judged.dropOf(event));
            candidate.usual = &usual_[i];
        }
        moved.push_back(candidate);
    }
    return moved;
}

Candidates MovedEvents::withDrops(const std::function<double(std::size_t)>& dropOf) {
    Candidates moved(fitted_.size());
    for (std::size_t i = 0; i < fitted_.size(); ++i) {
        const Candidate& original = procedure_->candidates()[i];
        Event& event = fitted_[i];
        event.exPrice = original.usual->exPrice;
        method_.addToDrop(event, dropOf(i) - method_.drop(event));
        moved[i] = {&event, original.fitted != nullptr ? &event : nullptr};
    }
    return moved;
}

}  // namespace gw
