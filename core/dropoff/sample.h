#pragma once

#include "events/event_set.h"
#include "settings/scenario.h"
#include "stats/progress.h"
#include "table/limits.h"

#include <deque>
#include <map>

namespace gw {

struct Rule;

struct FunnelStep {
    const Rule* rule = nullptr;
    std::size_t removed = 0;
    std::size_t blank = 0;  ///< events that reached it and that it could not judge, for want of a value
    bool active = false;    ///< whether the scenario asks for it
    QString unavailable;    ///< why it cannot run on these data; empty if it can
    /// For a rule that selects on the outcome, how many of `removed` each of its bounds was the first to catch.
    std::map<const Setting*, std::size_t> removedByBound;
};

/// The events that survive a scenario's rules. Each of the others is charged to the first rule that removed it.
class Sample {
public:
    /// Sees the events that are left after each rule, whether or not it ran. They last as long as the sample.
    using Observer = std::function<void(const FunnelStep&, EventSpan)>;

    Sample(const SharedEvents& source, const Scenario& scenario, const Progress& progress = {},
           const Observer& observer = {});

    /// What is left of `events`, which need not be the source's own, after those rules alone.
    [[nodiscard]] static std::vector<const Event*> survivors(std::vector<const Event*> events,
                                                             std::span<const Rule* const> rules,
                                                             const SharedEvents& source, const Scenario& scenario);

    [[nodiscard]] const EventSet& source() const { return *source_; }
    [[nodiscard]] const SharedEvents& sharedSource() const { return source_; }
    /// The scenario whose rules chose the events.
    [[nodiscard]] const Scenario& scenario() const { return scenario_; }
    [[nodiscard]] EventSpan events() const { return kept_; }
    [[nodiscard]] const std::vector<FunnelStep>& funnel() const { return funnel_; }

    /// What the rules that select on the outcome removed.
    [[nodiscard]] EventSpan outliers() const { return outliers_; }
    /// Null if the event is in the sample.
    [[nodiscard]] const Rule* removedBy(int serial) const;

    /// What the scenario asked for that the data cannot give.
    [[nodiscard]] const QStringList& notices() const { return notices_; }
    /// The notices other than those about rules that lack data, which the funnel shows.
    [[nodiscard]] const QStringList& remarks() const { return remarks_; }

private:
    friend class Selection;

    Sample(SharedEvents source, Scenario scenario, std::vector<const Event*> events);

    SharedEvents source_;
    Scenario scenario_;
    std::vector<const Event*> kept_;
    std::vector<const Event*> outliers_;
    std::shared_ptr<std::deque<Event>> merged_;
    std::vector<std::int8_t> fates_;  ///< by serial: the funnel step that removed it, or −1
    std::vector<FunnelStep> funnel_;
    QStringList notices_;
    QStringList remarks_;
};

/// A rule's view of the sample while it is being built.
class Selection {
public:
    Selection(Sample& sample, VendorMatch preferred, const Progress& progress)
        : sample_(&sample), preferred_(preferred), progress_(&progress) {}

    [[nodiscard]] const EventSet& source() const { return sample_->source(); }
    [[nodiscard]] EventSpan events() const { return sample_->kept_; }

    [[nodiscard]] const Progress& progress() const { return *progress_; }

    /// Tries each event once, in order.
    void removeIf(const std::function<bool(const Event&)>& unwanted);

    /// For rules that come before a firm's rows for one day are merged: an unwanted part takes its whole day with it,
    /// since the price fell for that part too.
    void removeDaysIf(const std::function<bool(const Event&)>& unwanted);

    /// Charges the event that is being removed to one of the rule's bounds, if it is beyond that. Returns `isBeyond`.
    bool charge(const Setting* bound, bool isBeyond);
    /// Records how many of the events now left the rule cannot judge.
    void countBlank(const std::function<bool(const Event&)>& blank);

    /// Whether a row is only the other vendor's version of a dividend of the preferred vendor's.
    [[nodiscard]] bool isRival(const Event& row) const;

    /// Whether a setting that needs the daily prices is off its default and has them. If it lacks them, a notice says
    /// so.
    [[nodiscard]] bool appliesUnusually(const Setting& setting, const Scenario& scenario);
    void replace(std::size_t position, Event event);
    void notice(const QString& text);

private:
    Sample* sample_;
    VendorMatch preferred_;
    const Progress* progress_;
};

}  // namespace gw
