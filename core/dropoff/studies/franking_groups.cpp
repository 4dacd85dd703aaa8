#include "dropoff/studies/franking_groups.h"

#include "base/text.h"

namespace gw {

std::vector<FrankingGroup> frankingGroups() {
    return {
        {"all", Text::tr("All"), [](const Event&) { return true; }},
        {"fully", Text::tr("Fully franked"), [](const Event& e) { return e.frankingPct == 100; }},
        {"partly", Text::tr("Partly franked"), [](const Event& e) { return e.frankingPct > 0 && e.frankingPct < 100; }},
        {"unfranked", Text::tr("Unfranked"), [](const Event& e) { return e.frankingPct == 0; }}};
}

}  // namespace gw
