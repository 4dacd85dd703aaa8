#include "simulation/market_simulator.h"

#include "base/parallel.h"
#include "base/text.h"
#include "events/column_keys.h"
#include "events/compiler.h"
#include "market/exchange_days.h"
#include "simulation/simulated_firm.h"
#include "table/limits.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

using namespace simulation;

/// What makes a default rule remove a dividend.
enum class Blemish : std::uint8_t { None, NoFranking, JustListed, Halted, Split, News };

struct Payment {
    Event row;
    Day day = 0;
    Blemish blemish = Blemish::None;
    bool listedTwice = false;
};

/// One firm's plan, and then the tables that follow from it.
struct FirmTables {
    Payer payer;
    bool small = false;
    std::vector<Payment> payments;
    std::vector<DailyPrice> prices;
    std::vector<DatedValue> caps;
    std::vector<QDate> splits;
    std::vector<QDate> news;
};

class Exchange {
public:
    explicit Exchange(const SimulationOptions& options) : options_(options) {
        stats::Random random(options.seed);
        double level = 3000;
        double rate = 1.4;
        for (QDate date(2000, 5, 1); date < QDate(2011, 3, 1); date = date.addDays(1)) {
            if (exchangeDaysApart(date.addDays(-1), date) == 0)
                continue;
            level = roundTo(level * (1.0003 + (0.009 * noise(random))), 2);
            rate = roundTo(rate + (0.01 * (1.4 - rate)) + (0.008 * random.normal()), 4);
            index.push_back({date, level});
            usDollar.push_back({date, rate});
        }
    }

    /// Plans dividends until `wanted` more of them would pass the default rules, and counts those off.
    FirmTables plan(std::size_t number, std::size_t& wanted) const {
        stats::Random random(options_.seed, (2 * number) + 1);
        FirmTables firm{.payer = Payer(number, random)};
        firm.payer.volatility = std::clamp(logNormal(random, firm.payer.volatility, 0.25), 0.0057, 0.05);
        const double kind = options_.blemishes ? random.uniform() : 1;
        firm.small = kind < 0.2;
        const SecurityType unusual = kind < 0.235 ? SecurityType::Stapled : SecurityType::Trust;
        for (int halfYear = firm.payer.first; halfYear <= firm.payer.last && wanted > 0; ++halfYear) {
            const QDate date =
                QDate(2001, 7, 2)
                    .addDays((qint64(182) * halfYear) + static_cast<qint64>((7 * random.index(13)) + random.index(5)));
            Payment payment{.day =
                                std::ranges::lower_bound(index, date, std::less(), &DatedValue::date) - index.begin()};
            payment.row = {.ticker = firm.payer.ticker, .exDate = index[payment.day].date};
            payment.row.frankingPct = random.chance(0.7) ? firm.payer.franking : drawFranking(random);
            drawKinds(payment.row, random);
            if (!firm.small && kind < 0.27)
                payment.row.securityType = unusual;
            if (options_.blemishes)
                payment.blemish = drawBlemish(random, firm.payments.empty());
            const bool passes = kind >= 0.27 && payment.blemish == Blemish::None;
            payment.listedTwice = options_.blemishes && passes && random.chance(0.01);
            wanted -= passes ? 1 : 0;
            firm.payments.push_back(payment);
        }
        return firm;
    }

    void trade(FirmTables& firm, std::size_t number) const {
        stats::Random random(options_.seed, (2 * number) + 2);
        const Payment& opening = firm.payments.front();
        const double volatility = firm.payer.volatility * (firm.small ? 1.5 : 1);
        const double size = firm.small ? 1e7 + (7e7 * random.uniform()) : std::min(1e11, firm.payer.size);
        double anchor = std::max(0.5, firm.payer.price);
        double close = roundTo(anchor, 2);
        double lastShock = 0;
        auto next = firm.payments.begin();
        for (Day day = opening.day - (opening.blemish == Blemish::JustListed ? 30 : 270);
             day <= firm.payments.back().day + 95; ++day) {
            double shock = noise(random);
            double volume = std::ceil(logNormal(random, 0.002 * size / anchor, 0.5));
            // A faint pull keeps the price within reach of where it began.
            double value = close * (1 + (0.001 * (1 - (close / anchor))));
            if (next != firm.payments.end() && next->day == day) {
                value = close - pay(*next, firm.payer, close, random);
                if (next->blemish == Blemish::News)
                    shock = drawNews(random, volatility);

                // News that left the price alone is kept by the default rule.
                const bool calm = std::max(std::abs(shock), std::abs(lastShock)) < 0.9 &&
                                  std::abs(value + next->row.dividend - close) < 0.5 * close * volatility;
                if (next->blemish == Blemish::News || (calm && random.chance(0.12)))
                    firm.news.push_back(index[calm ? day - 1 : day].date);
                if (next->blemish == Blemish::Split) {
                    firm.splits.push_back(index[day].date);
                    value /= 2;
                    close /= 2;
                    anchor /= 2;
                }
                volume = next->blemish == Blemish::Halted ? 0 : volume;
                ++next;
            }
            close = std::max(0.01, std::round(1000 * (value + (close * volatility * shock)) * index[day].value /
                                              index[day - 1].value) /
                                       1000);
            lastShock = shock;
            if (volume > 0)
                firm.prices.push_back({index[day].date, close, volume});
            if (day % 5 == 0)
                firm.caps.push_back(
                    {index[day].date,
                     1e6 * std::round(((firm.small ? 0 : 1.84e8) + (size * std::min(2.0, close / anchor))) / 1e6)});
        }
    }

    std::vector<DatedValue> index;
    std::vector<DatedValue> usDollar;

private:
    /// In standard deviations: far outside the noise, and never the whole price.
    static double drawNews(stats::Random& random, double volatility) {
        const double sign = random.chance(0.5) ? 1 : -1;
        return sign * std::min(5.5 + (3 * random.uniform()), 0.35 / volatility);
    }

    static Blemish drawBlemish(stats::Random& random, bool first) {
        const double draw = random.uniform();
        if (first && draw > 0.7)
            return Blemish::JustListed;
        for (const auto& [below, blemish] : {std::pair(0.01, Blemish::NoFranking),
                                             {0.035, Blemish::Halted},
                                             {0.045, Blemish::Split},
                                             {0.07, Blemish::News}})
            if (draw < below)
                return blemish;
        return Blemish::None;
    }

    /// Declares the dividend, and returns what the market takes it to be worth.
    double pay(Payment& payment, const Payer& payer, double close, stats::Random& random) const {
        Event& row = payment.row;
        const double rate = row.isForeign() ? usDollar[payment.day].value : 1;
        row.declared =
            std::max(0.001, roundTo(close * std::clamp(logNormal(random, payer.yield, 0.34), 0.001, 0.16) / rate, 3));
        row.dividend = row.declared * rate;
        return (options_.cash * row.dividend) + (options_.theta * row.credit());
    }

    SimulationOptions options_;
};

}  // namespace

SimulatedMarket simulateMarket(const SimulationOptions& options, const Progress& progress) {
    const Exchange exchange(options);
    std::vector<FirmTables> firms;
    for (std::size_t wanted = options.events; wanted > 0;)
        firms.push_back(exchange.plan(firms.size(), wanted));
    parallelFor(firms.size(), progress, [&](std::size_t i) { exchange.trade(firms[i], i); });

    SimulatedMarket result{
        .layout = {.name = Text::tr("Simulated events"),
                   .columns = {column::ticker, column::exDate, column::dividend, column::frankingPct, column::currency,
                               column::securityType, column::dividendType, column::source},
                   .simulated = true},
        .market = {.index = exchange.index,
                   .exchangeRates = {{"USD", exchange.usDollar}},
                   .capitalChanges = ByName<QDate>(),
                   .announcements = ByName<QDate>(),
                   .hasVolume = true}};
    MarketData& market = result.market;
    for (const DatedValue& day : exchange.index)
        market.indexCaps.push_back({day.date, indexCap});
    for (FirmTables& firm : firms) {
        for (Payment& payment : firm.payments) {
            payment.row.dividend = std::exchange(payment.row.declared, missing);
            payment.row.frankingPct = payment.blemish == Blemish::NoFranking ? missing : payment.row.frankingPct;
            result.dividends.insert(result.dividends.end(), payment.listedTwice ? 2 : 1, payment.row);
        }
        market.prices[firm.payer.ticker] = PriceSeries(firm.prices);
        market.marketCaps[firm.payer.ticker] = std::move(firm.caps);
        if (market.capitalChanges && !firm.splits.empty())
            market.capitalChanges->insert(firm.payer.ticker, firm.splits);
        if (market.announcements && !firm.news.empty())
            market.announcements->insert(firm.payer.ticker, firm.news);
    }
    return result;
}

SharedEvents demonstrationEvents() {
    static const SharedEvents events = [] {
        SimulatedMarket tables = simulateMarket({.seed = 2, .blemishes = true});
        return compileEvents(std::move(tables.layout), std::move(tables.dividends),
                             std::make_shared<const Market>(std::move(tables.market)));
    }();
    return events;
}

}  // namespace gw
