#include "checks/spread.h"

#include "base/text.h"

#include <algorithm>

namespace gw {

Spread::Spread(const CheckedData& data, const Test& isSuspect, double oddShare) {
    std::vector<std::size_t> places;  // of the suspects, among the events judged
    std::vector<std::pair<int, int>> byFirm(data.byDate.empty() ? 0 : data.events.events().back().firm + 1);
    for (const Event* event : data.byDate) {
        const std::optional<bool> suspect = isSuspect(*event);
        if (!suspect)
            continue;
        if (*suspect) {
            suspects_.push_back(event);
            places.push_back(judged_);
        }
        ++(*suspect ? byFirm[event->firm].first : byFirm[event->firm].second);
        ++judged_;
    }
    common_ = 2 * suspects_.size() > judged_ || (suspects_.size() >= 3 && static_cast<double>(suspects_.size()) >
                                                                              oddShare * static_cast<double>(judged_));
    // A stretch is wherever 12 suspects lie within 20 events.
    constexpr std::size_t run = 11;
    for (std::size_t i = run; i < places.size(); ++i) {
        if (places[i] - places[i - run] < 20) {
            from_ = from_.isValid() ? from_ : suspects_[i - run]->exDate;
            to_ = suspects_[i]->exDate;
        }
    }
    for (int firm = 0; firm < std::ssize(byFirm); ++firm)
        if (byFirm[firm].first >= 4 && byFirm[firm].first >= 4 * byFirm[firm].second)
            firms_.push_back(firm);
}

bool Spread::surrounds(const Event& event) const {
    return (from_.isValid() && event.exDate >= from_ && event.exDate <= to_) ||
           std::ranges::binary_search(firms_, event.firm);
}

QString Spread::text() const {
    const QString share = Text::tr("%1 of %2 events").arg(formatCount(suspects_.size()), formatCount(judged_));
    return from_.isValid() ? Text::tr("%1, from %2 to %3").arg(share, exactText(from_), exactText(to_)) : share;
}

}  // namespace gw
