#include "learn/exercise.h"

#include "base/text.h"
#include "dropoff/rules/manual.h"
#include "dropoff/rules/rule.h"
#include "events/compiler.h"
#include "simulation/simulated_firm.h"
#include "stats/random.h"

#include <QRegularExpression>
#include <QRegularExpressionMatch>

#include <algorithm>
#include <map>

namespace gw {
namespace {

SimulationOptions hiddenTruth(std::uint64_t seed) {
    stats::Random random(seed, 1'000'000);
    const double theta = simulation::roundTo(0.1 + (0.7 * random.uniform()), 2);
    return {
        .events = 2000, .cash = simulation::roundTo(0.8 + (0.15 * random.uniform()), 2), .theta = theta, .seed = seed};
}

/// Chooses the row in which a fault will show best, from a firm that has no fault yet. Unfranked dividends are
/// preferred, because theta rests on them. An amount in cents must stay below the price, or no sample would include the
/// event.
Event& rowForFault(SimulatedMarket& simulated, PlantedFault::Kind kind, const std::vector<PlantedFault>& earlier) {
    const ByName<QDate> announcements = simulated.market.announcements.value_or(ByName<QDate>());
    const auto suitability = [&](const Event& row) {
        const PriceSeries& prices = seriesOf(simulated.market.prices, row.ticker);
        const auto day = std::ranges::lower_bound(prices, row.exDate, std::less(),
                                                  [](const DailyPrice& price) { return price.date; });
        const double yield = row.dividend / (*(day - 1)).close;
        const bool taken =
            std::ranges::count(earlier, row.ticker, [](const PlantedFault& fault) { return fault.truth.ticker; }) > 0;
        const bool unusual = row.isForeign() || row.dividendType != DividendType::Ordinary ||
                             std::ranges::any_of(seriesOf(announcements, row.ticker),
                                                 [&](QDate news) { return std::abs(news.daysTo(row.exDate)) < 12; });
        if (taken || unusual || (kind == PlantedFault::Kind::Cents && yield > 0.008))
            return 0.0;
        return yield * (row.frankingPct == 0 ? 2 : 1);
    };
    return *std::ranges::max_element(simulated.dividends, {}, suitability);
}

QDate weekAfter(QDate date, const SimulatedMarket& simulated) {
    return (std::ranges::find(simulated.market.index, date, &DatedValue::date) + 5)->date;
}

/// The firms with the most unfranked dividends, among those that have no fault yet, until they hold a sixth of all
/// such dividends.
QStringList firmsToMisdate(const SimulatedMarket& simulated, const std::vector<PlantedFault>& earlier) {
    std::map<QString, std::size_t> unfranked;
    std::size_t all = 0;
    for (const Event& row : simulated.dividends) {
        const bool taken =
            std::ranges::count(earlier, row.ticker, [](const PlantedFault& fault) { return fault.truth.ticker; }) > 0;
        all += row.frankingPct == 0 ? 1 : 0;
        unfranked[row.ticker] += row.frankingPct == 0 && !taken ? 1 : 0;
    }
    QStringList firms;
    for (std::size_t held = 0; 6 * held < all && !unfranked.empty();) {
        const auto most = std::ranges::max_element(unfranked, {}, [](const auto& firm) { return firm.second; });
        firms.append(most->first);
        held += most->second;
        unfranked.erase(most);
    }
    return firms;
}

/// Scales a firm's prices from the ex-date of `from` onwards, and its later dividends with them.
void rescale(SimulatedMarket& simulated, const Event& from, double factor) {
    simulated.market.prices[from.ticker].edit([&](std::vector<DailyPrice>& prices) {
        for (DailyPrice& price : prices)
            if (price.date >= from.exDate)
                price.close = simulation::roundTo(price.close * factor, 4);
    });
    for (Event& row : simulated.dividends)
        if (row.ticker == from.ticker && row.exDate > from.exDate)
            row.dividend = simulation::roundTo(row.dividend * factor, 4);
}

}  // namespace

QString PlantedFault::description() const {
    switch (kind) {
    case Kind::Misdated:
    case Kind::LateFirm:
        return Text::tr("A misdated dividend: it went ex on %1.").arg(exactText(truth.exDate));
    case Kind::Split:
        return Text::tr("A two-for-one split on the ex-date, missing from the capital changes.");
    case Kind::Cents:
        return Text::tr("Cents for dollars: the dividend was $%1.").arg(exactNumber(truth.dividend));
    case Kind::Takeover:
        break;
    }
    return Text::tr("A takeover bid on the ex-date, missing from the announcements.");
}

Exercise::Exercise(std::uint64_t number, const Progress& progress)
    : seed(number), truth(hiddenTruth(number)), market(simulateMarket(truth, progress)) {
    using Kind = PlantedFault::Kind;
    for (const Kind kind : {Kind::Misdated, Kind::Split, Kind::Cents, Kind::Takeover}) {
        Event& row = rowForFault(market, kind, faults);
        const Event sound = row;
        if (kind == Kind::Misdated)
            row.exDate = weekAfter(row.exDate, market);
        else if (kind == Kind::Cents)
            row.dividend = simulation::roundTo(100 * row.dividend, 1);
        else
            rescale(market, sound, kind == Kind::Split ? 0.5 : 1.35);
        faults.push_back({kind, row, sound});
    }
    const QStringList late = firmsToMisdate(market, faults);
    for (Event& row : market.dividends) {
        if (late.contains(row.ticker)) {
            const Event sound = row;
            row.exDate = weekAfter(row.exDate, market);
            lateFirms.push_back({Kind::LateFirm, row, sound});
        }
    }
}

QString PlantedFault::notice() const {
    QString text = Text::tr("Goes ex a dividend of %1 %2, %3% franked.")
                       .arg(exactNumber(truth.dividend), truth.currency, exactNumber(truth.frankingPct));
    if (kind == Kind::Split)
        text += u' ' + Text::tr("Each share is split into two.");
    if (kind == Kind::Takeover)
        text += u' ' + Text::tr("The board has received a takeover bid.");
    return text;
}

std::vector<std::pair<Event, QString>> Exercise::notices() const {
    std::map<QString, PlantedFault> faulty;
    for (const std::vector<PlantedFault>* list : {&faults, &lateFirms})
        for (const PlantedFault& fault : *list)
            faulty.emplace(fault.listed.name(), fault);
    std::vector<std::pair<Event, QString>> all;
    for (const Event& row : market.dividends) {
        const auto found = faulty.find(row.name());
        const PlantedFault announced =
            found != faulty.end() ? found->second : PlantedFault{.listed = row, .truth = row};
        all.emplace_back(announced.truth, announced.notice());
    }
    return all;
}

SharedEvents Exercise::soundEvents(const Progress& progress) const {
    SimulatedMarket sound = simulateMarket(truth, progress);
    return compileEvents(sound.layout, sound.dividends, std::make_shared<const Market>(std::move(sound.market)),
                         progress);
}

std::map<QString, QByteArray> Exercise::files() const {
    std::map<QString, QByteArray> all;
    for (const auto& [table, csv] : sourceTables(market))
        all[QStringLiteral("tables/exercise-%1-%2.csv").arg(seed).arg(table)] = csv;
    QString text =
        Text::tr("The firms' notices to the exchange, to check the vendor's tables against. All are simulated.") +
        "\n\n";
    for (const auto& [event, notice] : notices())
        text += event.name() + u' ' + notice + u'\n';
    all["notices.txt"] = text.toUtf8();
    return all;
}

QStringList exerciseNotices(const Project& project, const Event& event, const Progress& progress) {
    const std::optional<std::uint64_t> seed = exerciseSeed(project);
    if (!seed)
        return {};
    QStringList near;
    for (const auto& [announced, notice] : Exercise(*seed, progress).notices())
        if (announced.ticker == event.ticker && std::abs(announced.exDate.daysTo(event.exDate)) <= 14)
            near.append(
                Text::tr("The firm's notice gives the ex-date as %1. %2").arg(exactText(announced.exDate), notice));
    return near;
}

std::optional<std::uint64_t> exerciseSeed(const Project& project) {
    static const QRegularExpression name(R"(^exercise-(\d+)-dividends)");
    const EventLayout& layout = project.data().events->layout();
    const QRegularExpressionMatch match = name.match(layout.name);
    return layout.simulated && match.hasMatch() ? std::optional<std::uint64_t>(match.captured(1).toULongLong())
                                                : std::nullopt;
}

FaultOutcome outcomeOf(const PlantedFault& fault, const Project& project, const Sample& sample) {
    const std::span<const Event> rows = project.data().events->ofFirm(fault.listed.ticker);
    const auto imported = std::ranges::find(rows, fault.listed.exDate, &Event::exDate);
    if (imported == rows.end())
        return {true, Text::tr("You mended or removed it in the file.")};
    const Event& now = sample.source().withSerial(imported->serial);
    const bool correctable = fault.kind != PlantedFault::Kind::Split && fault.kind != PlantedFault::Kind::Takeover;
    if (correctable && now.exDate == fault.truth.exDate && std::abs(now.dividend - fault.truth.dividend) < 1e-6)
        return {true, Text::tr("You corrected it.")};
    const auto covers = [&](const Exclusion& exclusion) { return exclusion.covers(now); };
    if (project.scenario()[key::applyExclusions] && std::ranges::any_of(exclusionsOf(project.scenario()), covers))
        return {true, Text::tr("You excluded it.")};
    const auto isUnmarked = [&](const Event& read) {
        return read.exDate == fault.listed.exDate && read.capitalChange != 1;
    };
    if (now.capitalChange == 1 && sample.removedBy(now.serial) != nullptr && !project.data().remedies.isEmpty() &&
        std::ranges::any_of(project.data().asRead()->ofFirm(fault.listed.ticker), isUnmarked))
        return {true, Text::tr("The remedy that you applied marked it as a capital change, which keeps it out.")};

    const auto changes = [&](const Correction& correction) {
        return !correction.isConfirmation() && correction.concerns(*imported);
    };
    const bool corrected = std::ranges::any_of(project.corrections(), changes);
    if (const Rule* rule = sample.removedBy(now.serial))
        return {corrected,
                corrected ? Text::tr("Your correction took it out of the sample.")
                          : Text::tr("The rule \"%1\" kept it out, but you did not deal with it.").arg(rule->label)};
    if (fault.kind == PlantedFault::Kind::Split && corrected && std::abs((now.exPrice / now.cumPrice) - 1) < 0.2)
        return {true, Text::tr("You corrected it.")};
    return {false,
            corrected ? Text::tr("You changed it, but it is still wrong.") : Text::tr("It is still in your sample.")};
}

}  // namespace gw
