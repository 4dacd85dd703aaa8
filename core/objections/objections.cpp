#include "objections/objections.h"

#include "base/parallel.h"
#include "objections/trials.h"

#include <algorithm>
#include <cmath>
#include <mutex>

namespace gw {

const std::vector<Objection>& objections() {
    static const std::vector<Objection> all{
        {"traders", Text::tr("Short-term traders"), Text::tr("Short-term traders set these prices"),
         Text::tr("AER, McKenzie and Partington, Lally"), trial::traders},
        {"anomalies", Text::tr("Anomalies"), Text::tr("Anomalies unrelated to tax drive it"), "Lally",
         trial::anomalies},
        {"few_events", Text::tr("A few events"), Text::tr("A few events drive it"), "ERA, Lally", trial::fewEvents},
        {"few_firms", Text::tr("A few firms"), Text::tr("A few firms drive it"), {}, trial::fewFirms},
        {"collinearity", Text::tr("Cash against credit"), Text::tr("Cash and credit cannot be told apart"), "ERA, AER",
         trial::collinearity},
        {"unlike_firms", Text::tr("Unlike firms"), Text::tr("Unfranked payers are different firms"),
         Text::tr("Lally, Bellamy and Gray"), trial::unlikeFirms},
        {"linearity", Text::tr("Linearity in yield"), Text::tr("The drop is not linear in yield"),
         Text::tr("Bellamy and Gray"), trial::linearity},
        {"intercept", Text::tr("Costs and spreads"), Text::tr("Costs and spreads need an intercept"), "Lally",
         trial::intercept},
        {"thin_trading", Text::tr("Ticks and thin trading"), Text::tr("Ticks and thin trading distort it"),
         Text::tr("ERA, Bellamy and Gray"), trial::thinTrading},
        {"size_rule", Text::tr("The size rule"), Text::tr("The size rule is arbitrary"), "Lally", trial::sizeRule},
        {"market_adjustment", Text::tr("The market adjustment"), Text::tr("The market adjustment is wrong"),
         "ERA, Skeels", trial::marketAdjustment},
        {"method", Text::tr("Choice of method"), Text::tr("The scaling, estimator or tuning was chosen to suit"),
         "AER, ERA, Lally", trial::method},
        {"tax_law", Text::tr("Tax law"), Text::tr("Tax law changed"), Text::tr("Beggs and Skeels, Lally"),
         trial::taxLaw},
        {"contamination", Text::tr("Contamination"),
         Text::tr("Announcements, specials, currencies or vendors contaminate it"), "AER", trial::contamination},
        {"ceiling", Text::tr("The ceiling"), Text::tr("It exceeds what is redeemed"), Text::tr("The Tribunal"),
         trial::ceiling}};
    return all;
}

const Trial* TestedObjection::furthest(double theta) const {
    const auto rank = [theta](const Trial& one) {
        return std::pair(one.theta ? std::abs(one.theta->value - theta) : -1, !one.lacking);
    };
    return trials.empty() ? nullptr : &*std::ranges::max_element(trials, {}, rank);
}

std::vector<TestedObjection> testObjections(const ObjectionRunner& runner, const Progress& progress,
                                            const std::function<void(const std::vector<TestedObjection>&)>& partial) {
    std::vector<TestedObjection> results;
    for (const Objection& objection : objections())
        results.push_back({&objection});
    if (partial)
        partial(results);
    std::mutex mutex;
    parallelSteps(results.size(), progress, [&](std::size_t i) {
        Trials trials = objections()[i].test(runner);
        const std::scoped_lock lock(mutex);
        results[i].trials = std::move(trials);
        if (partial)
            partial(results);
    });
    return results;
}

}  // namespace gw
