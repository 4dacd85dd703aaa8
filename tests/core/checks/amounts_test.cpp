#include "checks/check.h"
#include "import/dataset.h"
#include "project/project.h"
#include "stats/random.h"
#include "support/support.h"

#include <cmath>

namespace gw::test {
namespace {

CheckOutcome outcomeOf(const QString& id, const EventSet& events) {
    return runChecks(events).at(std::ranges::find(dataChecks(), id, &DataCheck::id) - dataChecks().begin());
}

SharedEvents compiled(const QString& dividends, const QString& prices, const QString& index) {
    const auto table = [](const QString& id, const QString& file) {
        return TableInput{{{source("tests/fixtures/cases/vendors/" + file + ".csv")}}, {.table = id}};
    };
    return importDataset({table("dividends", dividends), table("prices", prices), table("index", index)})->events;
}

class AmountsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aCreditInTheAdjustedCloseIsNoCapitalChange() {
        const SharedEvents events = compiled("grossed_adj_dividends", "grossed_adj", "grossed_adj_index");
        QCOMPARE(events->events().at(0).capitalChange, 0.0);
        QCOMPARE(outcomeOf("adjusted_closes", *events).level, Level::Ok);
    }

    void closesDividedByALaterSplitAreFound() {
        const CheckOutcome found =
            outcomeOf("adjusted_closes", *compiled("split_adjusted_close_dividends", "split_adjusted_close",
                                                   "split_adjusted_close_index"));
        QCOMPARE(found.level, Level::Warning);
        GW_CONTAINS(found.message, "4 events (ZZC)");
        GW_CONTAINS(found.rows.front().detail, "0.33");
    }

    void tooManyCapitalChangesAreFound() {
        QCOMPARE(outcomeOf("capital_changes", *simulated(300)).level, Level::Ok);
        QCOMPARE(
            outcomeOf("capital_changes",
                      *simulated(300, [](Event& event) { event.capitalChange = event.frankingPct == 100 ? 1 : 0; }))
                .level,
            Level::Warning);
    }

    void historyIsNoFault() {
        QCOMPARE(outcomeOf("price_jumps", *compiled("old_crash_dividends", "old_crash_prices", "old_crash")).level,
                 Level::Ok);
        const auto early = [](bool unfranked) {
            return simulated(1500, [=](Event& event) {
                event.exDate = event.exDate.addYears(-18);
                event.frankingPct = unfranked && isBeforeImputation(event.exDate) ? 0 : event.frankingPct;
            });
        };
        QCOMPARE(outcomeOf("franking", *early(true)).level, Level::Ok);
        GW_CONTAINS(outcomeOf("franking", *early(false)).message, "before July 1987");
    }

    void aCheckWithNothingToExamineIsSkipped() {
        const SharedEvents events =
            eventsFrom("ticker,ex_date,dividend,franking_pct,cum_price,ex_price\nZZA,2021-03-15,0.2,100,10,9.8\n");
        for (const char* id :
             {"franking", "relisted", "twin_tickers", "moved_events", "capital_changes", "adjusted_closes"})
            QVERIFY2(outcomeOf(id, *events).level == Level::Skipped, id);
    }

    void cleanSimulationsAreQuiet() {
        for (std::uint64_t seed = 1; seed <= 30; ++seed)
            QCOMPARE(outcomeOf("franking", *simulated(100 * seed, {}, {}, seed)).level, Level::Ok);
    }
};

class RealAmountsTest : public QObject {
    Q_OBJECT

    using Change = std::function<void(std::vector<Event>&)>;

    static QString warningAfter(const Change& change) {
        std::vector<Event> events = realProject().events()->events();
        change(events);
        const CheckOutcome found = outcomeOf("franking", EventSet(realProject().events()->layout(), std::move(events)));
        return found.level == Level::Warning ? found.message : QString();
    }

    static QString warningAfterEach(const std::function<void(Event&)>& change) {
        return warningAfter([&](std::vector<Event>& events) { std::ranges::for_each(events, change); });
    }

private Q_SLOTS:
    void eachBlemishIsNamed() {
        GW_NEEDS_SHARED();
        const auto toTenths = [](double amount) { return std::round(1000 * amount) / 1000; };
        GW_CONTAINS(warningAfterEach([&](Event& event) { event.dividend = toTenths(event.dividend + event.credit()); }),
                    "gross dividends");
        for (const double rate : {0.3, 0.15})
            GW_CONTAINS(
                warningAfterEach([&](Event& event) { event.dividend *= 1 - (rate * (1 - (event.frankingPct / 100))); }),
                "withholding");
        GW_CONTAINS(warningAfterEach([](Event& event) { event.frankingPct = event.frankingPct > 0 ? 100 : 0; }),
                    "yes or no");
        stats::Random random(1);
        GW_CONTAINS(
            warningAfterEach([&](Event& event) { event.frankingPct = random.chance(0.1) ? 0 : event.frankingPct; }),
            "filled in with 0");
        GW_CONTAINS(warningAfter([](std::vector<Event>& events) {
                        std::ranges::stable_sort(events, std::less(), &Event::exDate);
                        for (std::size_t i = 1; i < events.size(); ++i)
                            events[i - 1].frankingPct = events[i].frankingPct;
                    }),
                    "slipped");
    }

    void subsetsAreQuiet() {
        GW_NEEDS_SHARED();
        const auto keeping = [](const std::function<bool(const Event&)>& keep) {
            return warningAfter([&](std::vector<Event>& events) { std::erase_if(events, std::not_fn(keep)); });
        };
        for (int part = 1; part <= 40; ++part) {
            QCOMPARE(keeping([&](const Event& event) { return event.firm % part == 0; }), "");
            QCOMPARE(keeping([&](const Event& event) { return event.serial % part == 0; }), "");
            QCOMPARE(keeping([&](const Event& event) { return event.marketCap > 2e7 * part * part; }), "");
            QCOMPARE(keeping([&](const Event& event) { return event.exDate.year() == 2000 + part; }), "");
        }
    }
};

GW_SUITE(AmountsTest)
GW_SUITE_WITH(RealAmountsTest, shared)

}  // namespace
}  // namespace gw::test

#include "amounts_test.moc"
