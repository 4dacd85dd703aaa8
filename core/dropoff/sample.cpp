#include "dropoff/sample.h"

#include "base/text.h"
#include "dropoff/method_settings.h"
#include "dropoff/rules/rule.h"
#include "dropoff/rules/source.h"
#include "events/firm_day.h"

#include <algorithm>
#include <set>

namespace gw {

Sample::Sample(SharedEvents source, Scenario scenario, std::vector<const Event*> events)
    : source_(std::move(source)), scenario_(std::move(scenario)), kept_(std::move(events)),
      merged_(std::make_shared<std::deque<Event>>()), fates_(source_->events().size(), -1) {}

Sample::Sample(const SharedEvents& source, const Scenario& scenario, const Progress& progress, const Observer& observer)
    : Sample(source->uncorrected() && !scenario[key::applyCorrections] ? source->uncorrected() : source, scenario,
             std::vector<const Event*>()) {
    kept_ = source_->all();
    Selection selection(*this, preferredVendor(scenario), progress);
    for (const Rule& rule : sampleRules()) {
        progress.checkpoint();
        funnel_.push_back(
            {.rule = &rule, .active = rule.isActive(scenario), .unavailable = rule.obstacle(*source_, scenario)});
        const FunnelStep& step = funnel_.back();
        if (step.active && step.unavailable.isEmpty())
            rule.apply(selection, scenario);
        else if (step.active)
            notices_.append(Text::tr("The rule \"%1\" was not applied. %2").arg(rule.label, step.unavailable));
        if (observer)
            observer(step, kept_);
    }
    if (scenario[key::marketAdjust] && !source_->has("market_return"))
        selection.notice(Text::tr("Prices are not adjusted for the market's move: the data have no %1 column.")
                             .arg(columnName("market_return")));
}

std::vector<const Event*> Sample::survivors(std::vector<const Event*> events, std::span<const Rule* const> rules,
                                            const SharedEvents& source, const Scenario& scenario) {
    Sample sample(source, scenario, std::move(events));
    const Progress unwatched;
    Selection selection(sample, preferredVendor(scenario), unwatched);
    for (const Rule* rule : rules) {
        sample.funnel_.push_back({.rule = rule, .active = true});
        rule->apply(selection, scenario);
    }
    return std::move(sample.kept_);
}

const Rule* Sample::removedBy(int serial) const {
    const std::int8_t fate = fates_.at(serial);
    return fate < 0 ? nullptr : funnel_[static_cast<std::uint8_t>(fate)].rule;
}

void Selection::removeIf(const std::function<bool(const Event&)>& unwanted) {
    std::vector<const Event*>& events = sample_->kept_;
    std::size_t kept = 0;
    for (const Event* event : events) {
        if (!unwanted(*event)) {
            events[kept++] = event;
            continue;
        }
        sample_->fates_[event->serial] = static_cast<std::int8_t>(sample_->funnel_.size() - 1);
        if (sample_->funnel_.back().rule->selectsOnOutcome)
            sample_->outliers_.push_back(event);
    }
    sample_->funnel_.back().removed += events.size() - kept;
    events.resize(kept);
}

bool Selection::charge(const Setting* bound, bool isBeyond) {
    if (isBeyond)
        ++sample_->funnel_.back().removedByBound[bound];
    return isBeyond;
}

void Selection::removeDaysIf(const std::function<bool(const Event&)>& unwanted) {
    std::set<std::pair<int, QDate>> days;
    for (const Event* row : events())
        if (unwanted(*row) && !isRival(*row) && !source().layout().legacy.keepsRestOfDay)
            days.emplace(row->firm, row->exDate);
    removeIf([&](const Event& row) { return unwanted(row) || days.contains({row.firm, row.exDate}); });
}

void Selection::countBlank(const std::function<bool(const Event&)>& blank) {
    sample_->funnel_.back().blank += std::ranges::count_if(events(), [&](const Event* event) { return blank(*event); });
}

bool Selection::isRival(const Event& row) const {
    return row.source > VendorMatch::Matched && row.source != preferred_ &&
           isRivalVersion(row, source().ofFirm(row.ticker), preferred_);
}

bool Selection::appliesUnusually(const Setting& setting, const Scenario& scenario) {
    if (scenario.value(setting) == setting.fallback)
        return false;
    if (!source().market())
        sample_->notices_.append(Text::tr("%1, %2: %3 was not applied.")
                                     .arg(sample_->funnel_.back().rule->label, setting.label.toLower(),
                                          setting.describe(scenario.value(setting))) +
                                 u' ' + lackOf({EventSet::marketData}, source()));
    return source().market() != nullptr;
}

void Selection::replace(std::size_t position, Event event) {
    sample_->kept_[position] = &sample_->merged_->emplace_back(std::move(event));
}

void Selection::notice(const QString& text) {
    sample_->notices_.append(text);
    sample_->remarks_.append(text);
}

}  // namespace gw
