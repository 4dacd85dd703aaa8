#include "dropoff/procedure.h"

#include "dropoff/rules/custom.h"
#include "dropoff/rules/outcome_rules.h"
#include "dropoff/rules/outlier.h"
#include "dropoff/rules/rule.h"

#include <algorithm>

namespace gw {

struct Procedure::Rules {
    Rules(std::shared_ptr<const Sample> unjudged, const Scenario& whole)
        : blind(std::move(unjudged)), scenario(whole.with(key::condition, outcomeConditions(whole))) {
        const Scenario off = withoutOutcomeRules(scenario);
        for (const Rule& rule : sampleRules()) {
            const auto isOn = [&](const Setting* setting) { return scenario.value(*setting) != off.value(*setting); };
            if (std::ranges::any_of(rule.settings, isOn) && rule.obstacle(blind->source(), scenario).isEmpty())
                (rule.id == "outlier" ? onFitted : onUsual).push_back(&rule);
        }
    }

    std::shared_ptr<const Sample> blind;  ///< the sample without these rules, which owns the candidates
    Scenario scenario;
    std::vector<const Rule*> onUsual;
    std::vector<const Rule*> onFitted;
};

Procedure::Procedure(EventSpan events) : candidates_(events.size()) {
    std::ranges::transform(events, candidates_.begin(), [](const Event* event) { return Candidate{event, event}; });
}

Procedure::Procedure(const SharedEvents& source, const Scenario& scenario, const Progress& progress) {
    // Trimming counts the events that reach it, including any that a later rule removes.
    const auto noteCandidates = [&](const FunnelStep& step, EventSpan left) {
        if (step.rule->id == "extreme")
            std::ranges::transform(left, std::back_inserter(candidates_),
                                   [](const Event* event) { return Candidate{.usual = event}; });
    };
    const auto blind = std::make_shared<const Sample>(source, withoutOutcomeRules(scenario), progress, noteCandidates);
    auto next = blind->events().begin();
    for (Candidate& candidate : candidates_)
        if (next != blind->events().end() && (*next)->serial == candidate.usual->serial)
            candidate.fitted = *next++;
    rules_ = std::make_shared<const Rules>(blind, scenario);
}

Procedure Procedure::asGiven(const SharedEvents& source, const Scenario& scenario, const Progress& progress) {
    const auto sample = std::make_shared<const Sample>(source, scenario, progress);
    return {std::make_shared<const Rules>(sample, withoutOutcomeRules(scenario)),
            Procedure(sample->events()).candidates_};
}

const EventSet& Procedure::source() const {
    return rules_->blind->source();
}

Procedure Procedure::behind(const Sample& sample, const Progress& progress) {
    if (sample.source().layout().legacy.judgesOutcomeOnce ||
        OutcomeRules(sample.source(), sample.scenario()).relative.isEmpty())
        return Procedure(sample.events());
    return {sample.sharedSource(), sample.scenario(), progress};
}

bool Procedure::hasRules() const {
    return rules_ && !(rules_->onUsual.empty() && rules_->onFitted.empty());
}

Procedure Procedure::under(const Scenario& scenario) const {
    return {rules_ ? std::make_shared<const Rules>(rules_->blind, scenario) : nullptr, candidates_};
}

std::vector<const Event*> Procedure::selected() const {
    const auto survivorsOf = [&](std::vector<const Event*> events, std::vector<const Rule*> Rules::* stage) {
        if (!rules_ || ((*rules_).*stage).empty())
            return events;
        return Sample::survivors(std::move(events), (*rules_).*stage, rules_->blind->sharedSource(), rules_->scenario);
    };
    std::vector<const Event*> events(candidates_.size());
    std::ranges::transform(candidates_, events.begin(), &Candidate::usual);
    events = survivorsOf(std::move(events), &Rules::onUsual);
    // The survivors keep the candidates' order, so one pass finds each one's fitted version.
    auto candidate = candidates_.begin();
    for (const Event*& event : events) {
        candidate = std::ranges::find(candidate, candidates_.end(), event, &Candidate::usual);
        event = (candidate++)->fitted;
    }
    std::erase(events, nullptr);
    return survivorsOf(std::move(events), &Rules::onFitted);
}

std::vector<std::span<const Candidate>> Procedure::firms() const {
    std::vector<std::span<const Candidate>> firms;
    for (std::size_t start = 0, end = 0; start < candidates_.size(); start = end) {
        while (end < candidates_.size() && candidates_[end].usual->firm == candidates_[start].usual->firm)
            ++end;
        firms.push_back(std::span(candidates_).subspan(start, end - start));
    }
    return firms;
}

Candidates drawFirms(const std::vector<std::span<const Candidate>>& firms, stats::Random& random) {
    Candidates drawn;
    for (std::size_t i = 0; i < firms.size(); ++i) {
        const std::span<const Candidate> firm = firms[random.index(firms.size())];
        drawn.insert(drawn.end(), firm.begin(), firm.end());
    }
    return drawn;
}

}  // namespace gw
