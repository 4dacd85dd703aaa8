#include "events/compiler.h"

#include "base/parallel.h"
#include "events/column_keys.h"
#include "events/measuring.h"
#include "events/reconciliation.h"

#include <algorithm>
#include <cmath>

namespace gw {

SharedEvents compileEvents(EventLayout layout, std::vector<Event> dividends, const SharedMarket& market,
                           const Progress& progress) {
    for (Event& row : dividends)
        if (row.isForeign() && std::isnan(row.declared))
            row.declared = row.dividend;
    std::ranges::sort(dividends, {}, &Event::ticker);
    const std::vector<std::span<Event>> firms = byTicker(std::span(dividends));
    parallelSteps(firms.size(), progress, [&](std::size_t i) { measureFirm(firms[i], *market); });
    layout.columns.removeIf(isMeasured);
    layout.columns += measuredColumns(market->data);
    if (std::ranges::all_of(dividends, [](const Event& e) { return std::isnan(e.volatility); }))
        layout.columns.removeAll(column::volatility);
    return std::make_shared<const EventSet>(std::move(layout), std::move(dividends), market);
}

}  // namespace gw
