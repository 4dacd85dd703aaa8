#include "simulation/simulator.h"

#include "base/text.h"
#include "events/column_keys.h"
#include "simulation/simulated_firm.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace gw {
namespace {

using stats::Random;

using namespace simulation;

class Simulator {
public:
    explicit Simulator(const SimulationOptions& options) : options_(options) {
        Random random(options.seed);
        for (double& value : marketReturns_)
            value = roundTo(0.0003 + (0.007 * random.studentT(5)), 6);
    }

    Event draw(const Payer& firm, int halfYear, Random& random) const {
        const QDate start(2001, 7, 2);  // a Monday
        const std::size_t day = (182 * static_cast<std::size_t>(halfYear)) + (7 * random.index(13)) + random.index(5);
        Event event{.ticker = firm.ticker, .exDate = start.addDays(static_cast<qint64>(day))};
        event.cumPrice = roundTo(std::max(0.3, logNormal(random, firm.price, 0.25)), 2);
        const double yield = std::clamp(logNormal(random, firm.yield, 0.34), 0.0006, 0.16);
        event.dividend = std::max(0.001, roundTo(event.cumPrice * yield, 3));
        event.frankingPct = random.chance(0.7) ? firm.franking : drawFranking(random);
        event.marketReturn = marketReturns_[day];
        event.volatility = roundTo(std::clamp(logNormal(random, firm.volatility, 0.27), 0.0057, 0.0735), 5);
        event.cumExcessReturn = roundTo(event.volatility * noise(random), 5);
        event.marketCap = roundTo(1.84e8 + std::min(1.37e11, logNormal(random, firm.size, 0.3)), -6);
        event.indexMarketCap = indexCap;
        event.cumVolume = std::ceil(logNormal(random, 0.002 * event.marketCap / event.cumPrice, 0.6));
        event.exVolume = std::ceil(logNormal(random, event.cumVolume, 0.4));
        event.capitalChange = 0;
        drawKinds(event, random);
        const double shock = noise(random);
        setExPrice(event, shock);
        // News that left the price alone, which the default rule keeps.
        const double excess = ((event.exPrice + event.dividend) / event.cumPrice) - 1 - event.marketReturn;
        const bool calm = std::max(std::abs(excess), std::abs(event.cumExcessReturn)) < 1.9 * event.volatility;
        event.announcement = calm && random.chance(0.06) ? Announcement::Cum : Announcement::None;
        return event;
    }

    /// Spoils an event in one of the ways that a default rule catches.
    void blemish(Event& event, Random& random) const {
        const double kind = random.uniform();
        if (kind < 0.03) {
            event.frankingPct = missing;
        } else if (kind < 0.13) {
            event.volatility = missing;
        } else if (kind < 0.68) {
            event.marketCap = roundTo(1e7 + (1.6e8 * random.uniform()), -6);
            event.volatility *= 1.5;
            setExPrice(event, 1.5 * noise(random));
        } else if (kind < 0.74) {
            event.exVolume = 0;
            event.exPrice = event.cumPrice;
        } else if (kind < 0.93) {
            event.securityType = random.chance(0.5) ? SecurityType::Stapled : SecurityType::Trust;
        } else if (kind < 0.95) {
            event.capitalChange = 1;
            event.exPrice = roundTo(event.exPrice / 2, 3);
        } else {
            event.announcement = Announcement::Ex;
            setExPrice(event, (random.chance(0.5) ? 1 : -1) * (4.5 + (3 * random.uniform())));
        }
    }

private:
    void setExPrice(Event& event, double shock) const {
        const double drop = (options_.cash * event.dividend) + (options_.theta * event.credit()) +
                            (event.cumPrice * event.volatility * shock);
        event.exPrice = std::max(0.001, roundTo((event.cumPrice - drop) * (1 + event.marketReturn), 3));
    }

    SimulationOptions options_;
    std::array<double, static_cast<std::size_t>(182) * halfYears> marketReturns_{};
};

}  // namespace

SharedEvents simulateEvents(const SimulationOptions& options, const Progress& progress) {
    const Simulator simulator(options);
    std::vector<Event> events;
    events.reserve(options.events);
    std::size_t clean = 0;
    for (std::size_t number = 0; clean < options.events; ++number) {
        progress.checkpoint();
        Random random(options.seed, number + 1);
        const Payer firm(number, random);
        for (int halfYear = firm.first; halfYear <= firm.last && clean < options.events; ++halfYear) {
            events.push_back(simulator.draw(firm, halfYear, random));
            if (options.blemishes && random.chance(0.35)) {
                simulator.blemish(events.back(), random);
                continue;
            }
            ++clean;
            if (options.blemishes && random.chance(0.01))
                events.push_back(events.back());
        }
    }
    EventLayout layout{.name = Text::tr("Simulated events"), .simulated = true};
    for (const Field& field : standardFields())
        if (field.stored() && field.key != column::taxRate && field.key != column::listingOrder)
            layout.columns.append(field.key);
    return std::make_shared<const EventSet>(std::move(layout), std::move(events));
}

}  // namespace gw
