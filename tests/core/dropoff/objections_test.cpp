#include "events/compiler.h"
#include "exhibit/table_formats.h"
#include "objections/testing.h"
#include "pages/catalogue.h"
#include "support/planting.h"
#include "support/support.h"

#include <QJsonArray>

#include <algorithm>

namespace gw::test {
namespace {

/// Cash is 1 in every sample here, so that fixing it at 1 is no fault.
constexpr SimulationOptions clean{.events = 2400, .cash = 1};

struct Findings {
    explicit Findings(const SharedEvents& events, const QStringList& settings = {}) {
        const Project project = studyOf(events, settings);
        const Progress progress;
        const ObjectionRunner runner(project, progress);
        headline = runner.theta.value;
        for (TestedObjection& one : testObjections(runner, progress))
            trials[one.objection->id] = std::move(one.trials);
    }

    /// The trial of that objection whose name has these words.
    [[nodiscard]] const Trial& trial(const QString& id, const QString& words) const {
        const Trials& all = trials.at(id);
        return all.at(std::ranges::find_if(all, [&](const Trial& one) { return one.test.contains(words); }) -
                      all.begin());
    }
    [[nodiscard]] double move(const QString& id, const QString& words) const {
        return numberOf(valueOf(trial(id, words).theta)) - headline;
    }
    [[nodiscard]] QStringList beyondChance() const {
        QStringList ids;
        for (const auto& [id, all] : trials)
            if (std::ranges::any_of(all, &Trial::isBeyondChance))
                ids.append(id);
        return ids;
    }

    double headline = 0;
    std::map<QString, Trials> trials;
};

/// The clean events, with some dollars added to each drop by `fault`, which may change the event in other ways too.
SharedEvents faulty(const std::function<double(Event&)>& fault) {
    const SharedEvents original = simulateEvents(clean);
    std::vector<Event> events = original->events();
    for (Event& event : events)
        Method().addToDrop(event, fault(event));
    return std::make_shared<const EventSet>(original->layout(), std::move(events));
}

class ObjectionsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void withNoFaultEveryRowIsQuiet() {
        QCOMPARE(Findings(simulateEvents(clean)).beyondChance(), QStringList());
        QCOMPARE(Findings(plantedMarket(clean)).beyondChance(), QStringList());
    }

    void aFaultInTheEventsIsFoundByItsRow() {
        struct Fault {
            QString objection;
            QString test;
            std::function<double(Event&)> plant;
        };
        const auto byYield = [](Event& e) {
            return (e.dividend * (e.yield() < 0.016 ? -0.6 : 0)) +
                   (e.dividend * (e.yield() < 0.025 && e.yield() >= 0.016 ? -0.3 : 0));
        };
        const std::vector<Fault> faults{
            {"collinearity", "Fixing the value of cash", [](Event& e) { return -0.3 * e.dividend; }},
            {"unlike_firms", "franked events only",
             [](Event& e) { return e.frankingPct == 0 ? -0.8 * e.dividend : 0; }},
            {"unlike_firms", "Comparing groups by size",
             [](Event& e) { return e.marketCap > 1.5e9 ? 1.5 * e.credit() : 0; }},
            {"linearity", "Asking whether", byYield},
            {"linearity", "three groups by yield", byYield},
            {"intercept", "Asking whether", [](Event&) { return -0.02; }},
            {"thin_trading", "no change in price",
             [](Event& e) {
                 e.exPrice = e.frankingPct > 0 && e.serial % 6 == 0 ? e.cumPrice : e.exPrice;
                 return 0.0;
             }},
            {"size_rule", "every size",
             [](Event& e) {
                 const bool isSmall = e.firm % 3 == 0;
                 e.marketCap = isSmall ? 1e-5 * e.indexMarketCap : e.marketCap;
                 return isSmall ? 1.5 * e.credit() : 0;
             }},
            {"market_adjustment", "adjustment off",
             [](Event& e) {
                 const double rise = e.frankingPct > 0 ? 0.005 : 0;
                 e.exPrice *= (1 + e.marketReturn + rise) / (1 + e.marketReturn);
                 e.marketReturn += rise;
                 return 0.0;
             }},
            {"method", "MM (as SAS)", [](Event& e) { return e.serial % 12 == 0 ? 8 * e.credit() : 0; }},
            {"tax_law", "Comparing", [](Event& e) { return e.exDate.year() >= 2008 ? 1.5 * e.credit() : 0; }},
            {"contamination", "special dividends", [](Event& e) {
                 e.dividendType = e.serial % 8 == 0 ? DividendType::Special : DividendType::Ordinary;
                 return e.serial % 8 == 0 ? 3 * e.credit() : 0;
             }}};
        for (const auto& [objection, test, plant] : faults)
            QVERIFY2(Findings(faulty(plant)).trial(objection, test).isBeyondChance(),
                     qPrintable(objection + ": " + test));
    }

    void aFaultInThePricesIsFoundByItsRow() {
        QVERIFY(Findings(plantedMarket(clean, -3, [](const Event&, double) { return 1.01; }))
                    .trial("traders", "run-up")
                    .isBeyondChance());
        const Findings late(
            plantedMarket(clean, 1, [](const Event& row, double close) { return 1 - (0.8 * row.credit() / close); }));
        QVERIFY(late.trial("price_window", "day +1").isBeyondChance());
        GW_CONTAINS(late.trial("price_window", "day +5").remark, "Windows of this length");

        SimulatedMarket drifting = simulateMarket(clean);
        std::map<QString, double> franking;
        for (const Event& row : drifting.dividends)
            franking.emplace(row.ticker, row.frankingPct / 100);
        for (const auto& [ticker, share] : franking)
            drifting.market.prices[ticker].edit([rate = 1 + (0.001 * (1 - share))](std::vector<DailyPrice>& prices) {
                for (double growth = 1; DailyPrice & day : prices)
                    day.close *= growth *= rate;
            });
        const Findings anomalous(compileEvents(drifting.layout, drifting.dividends,
                                               std::make_shared<const Market>(std::move(drifting.market))),
                                 {"min_size_pct=0"});
        QVERIFY(anomalous.trial("anomalies", "placebo").isBeyondChance());
    }

    void aChangeInCashIsNotTakenForAChangeInTheta() {
        const Findings found(faulty([](Event& e) { return e.exDate.year() >= 2008 ? -0.3 * e.dividend : 0; }));
        QVERIFY(!found.beyondChance().contains("tax_law"));
        GW_CONTAINS(found.trial("tax_law", "Comparing the thirds").remark, "No change of tax law");
        GW_CONTAINS(found.trial("tax_law", "Comparing the thirds").remark, "If they must share one, p < 0.001");
    }

    void regimesAreComparedWhereTheLawChanged() {
        const Findings found(faulty([](Event& e) {
            e.taxRate = 0.3;
            e.exDate = e.exDate.addYears(-1);
            return 0.0;
        }));
        QVERIFY(found.trial("tax_law", "Comparing the tax regimes").chance);
    }

    void whatIsChosenByItsEffectIsFoundAndGetsNoP() {
        const Findings calm(simulateEvents(clean));
        const Findings wild(
            faulty([](Event& e) { return e.serial % 60 == 1 && e.frankingPct == 0 ? -0.4 * e.cumPrice : 0; }));
        QVERIFY(wild.move("few_events", "to lower") < calm.move("few_events", "to lower") - 0.05);
        const QString ticker = std::ranges::find(simulateEvents(clean)->events(), 0.0, &Event::frankingPct)->ticker;
        const Findings oneFirm(faulty([&](Event& e) { return e.ticker == ticker ? 0.3 * e.cumPrice : 0; }));
        QVERIFY(std::abs(oneFirm.move("few_firms", "Leaving out " + ticker)) >
                2 * std::abs(calm.move("few_firms", "Leaving out")));
        for (const QString id : {"few_events", "few_firms"})
            QVERIFY(std::ranges::none_of(wild.trials.at(id), [](const Trial& one) { return one.chance.has_value(); }));
    }

    void anOutlierRuleLeavesTheMovesUntestedAndSaysSo() {
        const Sheet sheet = makeSheet(page::challenges(), studyOf(simulated(600), {"max_dfbetas=2"}));
        GW_CONTAINS(sheet.answer, "not tested against chance, because an outlier rule");
        for (const auto row : rowsJson(sheet.table("tests")).toArray())
            QVERIFY(!row.toObject().contains("change_se"));
    }

    void theGrossCoefficientIsNeverSetBesideATheta() {
        const Sheet sheet = makeSheet(page::challenges(), studyOf(simulated(1500), {"form=gross"}));
        for (const auto entry : rowsJson(sheet.table("tests")).toArray()) {
            const QJsonObject row = entry.toObject();
            QVERIFY2(std::abs(row["change"].toDouble()) < 0.15, qPrintable(row["test"].toString()));
            if (row["objection"] == "The ceiling")
                GW_CONTAINS(row["remark"].toString(), "no theta");
        }
        GW_CONTAINS(sheet.answer, "the gross coefficient");
        QVERIFY(!sheet.answer.contains("theta"));
    }

    void theOneStepJackknifeIsCloseAndLabelled() {
        const SharedEvents events = simulated(ObjectionRunner::mostEventsRefitted + 100);
        const Scenario exact = plainSquares({"estimator=mm-r", "errors=jackknife"});
        const double error = numberOf(errorOf(headline(Sample(events, exact), exact).theta));
        const Findings found(events, {"estimator=mm-r"});
        GW_NEAR(numberOf(errorOf(found.trial("few_firms", "one-step jackknife").theta)) / error, 1, 0.01);
    }
};

GW_SUITE(ObjectionsTest)

}  // namespace
}  // namespace gw::test

#include "objections_test.moc"
