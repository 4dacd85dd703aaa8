#pragma once

#include "events/event.h"

namespace gw {

struct FrankingGroup {
    QString id;
    QString label;
    bool (*holds)(const Event&) = nullptr;
};

/// All events, and then the fully, partly and unfranked.
[[nodiscard]] std::vector<FrankingGroup> frankingGroups();

}  // namespace gw
