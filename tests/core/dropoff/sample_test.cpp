#include "dropoff/presets.h"
#include "dropoff/rules/rule.h"
#include "dropoff/studies/summary.h"
#include "pages/catalogue.h"
#include "support/support.h"

#include <QTest>

namespace gw::test {
namespace {

/// One event for each rule, named for what is wrong with it.
SharedEvents ruleBait() {
    const Event clean{.exDate = QDate(2010, 3, 1),
                      .dividend = 0.2,
                      .frankingPct = 100,
                      .cumPrice = 10,
                      .exPrice = 9.8,
                      .marketReturn = 0,
                      .volatility = 0.01,
                      .cumExcessReturn = 0,
                      .cumVolume = 1,
                      .exVolume = 1,
                      .marketCap = 1e9,
                      .indexMarketCap = 1e12,
                      .capitalChange = 0,
                      .extras = {"banks"}};
    const std::vector<std::pair<QString, QStringList>> changes{{"CLEAN", {}},
                                                               {"EARLY", {"ex_date=2005-01-04"}},
                                                               {"OVER", {"franking_pct=101"}},
                                                               {"SCRIP", {"dividend_type=scrip"}},
                                                               {"NOVOL", {"volatility="}},
                                                               {"SMALL", {"market_cap=2.9e8"}},
                                                               {"STALE", {"ex_volume=0"}},
                                                               {"TRUST", {"security_type=trust"}},
                                                               {"SPECIAL", {"dividend_type=special"}},
                                                               {"USD", {"currency=USD"}},
                                                               {"FIRST", {"source=first_only"}},
                                                               {"SPLIT", {"capital_change=1"}},
                                                               {"QUIET", {"announcement=cum"}},
                                                               {"NEWS", {"announcement=ex", "ex_price=9.55"}},
                                                               {"JUMP", {"cum_excess_return=0.021"}},
                                                               {"PENNY", {"dividend=0.005", "ex_price=10"}}};
    std::vector<Event> events;
    for (const auto& [ticker, assignments] : changes) {
        events.push_back(clean);
        events.back().ticker = ticker;
        for (const QString& assignment : assignments) {
            const Field* field = findField(assignment.section('=', 0, 0));
            field->set(events.back(), field->parse(assignment.section('=', 1)));
        }
    }
    events.front().extras = {"mining"};
    EventLayout layout = simulated(1)->layout();
    layout.extraColumns = {"sector"};
    return std::make_shared<const EventSet>(layout, events);
}

QString removedBy(const Sample& sample, const QString& rule) {
    QStringList tickers;
    for (const Event& event : sample.source().events())
        if (const Rule* found = sample.removedBy(event.serial); found != nullptr && found->id == rule)
            tickers.append(event.ticker);
    return tickers.join(' ');
}

class SampleTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachRuleRemovesItsOwn_data() {
        QTest::addColumn<QString>("settings");
        QTest::addColumn<QString>("rule");
        QTest::addColumn<QString>("removed");
        for (const auto& [settings, rule, removed] : std::vector<std::array<const char*, 3>>{
                 {"from=2005-01-05", "period", "EARLY"},
                 {"from=2005-01-04;to=2010-03-01", "period", ""},
                 {"seed=1", "valid", "OVER"},
                 {"capital_returns=drop", "dividend_type", "SCRIP"},
                 {"seed=1", "complete", "NOVOL"},
                 {"seed=1", "size", "SMALL"},
                 {"min_size_pct=0", "size", ""},
                 {"seed=1", "traded", "STALE"},
                 {"seed=1", "security", "TRUST"},
                 {"specials=drop-alone", "special", "SPECIAL"},
                 {"foreign_currency=drop", "currency", "USD"},
                 {"sources=matched+second", "source", "FIRST"},
                 {"sources=matched+first", "source", ""},
                 {"seed=1", "capital_change", "SPLIT"},
                 {"seed=1", "announcement", "NEWS"},
                 {"z=3", "announcement", ""},
                 {"announcements=all", "announcement", "NEWS QUIET"},
                 {"announcements=any-move", "announcement", "JUMP NEWS"},
                 {"min_dividend=0.01", "penny", "PENNY"},
                 {"drop_zero_change=true", "penny", "PENNY"},
                 {"announcements=keep;max_abs_dropoff=2", "extreme", "NEWS"},
                 {"announcements=keep;trim_pct=10", "extreme", "NEWS PENNY"},
                 {"condition=sector != Mining", "custom", "CLEAN"},
                 {"condition=yield_pct >= 1;condition=ex_date > 2006-01-01", "custom", "EARLY PENNY"},
                 {"exclude=USD: why;exclude=JUMP 2010-03-01: why;exclude=QUIET 2010-03-02: why", "manual", "JUMP USD"}})
            QTest::addRow("%s %s", rule, settings) << settings << rule << removed;
    }

    void eachRuleRemovesItsOwn() {
        QFETCH(QString, settings);
        QFETCH(QString, rule);
        QFETCH(QString, removed);
        QCOMPARE(removedBy(Sample(ruleBait(), scenarioWith(settings.split(';'))), rule), removed);
    }

    void sameDayDividendsMerge() {
        const SharedEvents events = eventsFrom("ticker,ex_date,dividend,franking_pct,cum_price,ex_price,dividend_type\n"
                                               "A,2010-03-01,0.15,100,10,9.8,ordinary\nA,2010-03-01,0.05,0,10,9.8,"
                                               "special\nA,2010-03-01,0.15,100,10,9.8,ordinary\n");
        const Sample sample(events, scenarioWith({"specials=drop-alone"}));
        QCOMPARE(sample.events().size(), 1U);
        GW_NEAR(sample.events()[0]->dividend, 0.2, 1e-15);
        GW_NEAR(sample.events()[0]->frankingPct, 75, 1e-12);
        QCOMPARE(removedBy(sample, "same_day"), "A A");
        QVERIFY(Sample(events, scenarioWith({"specials=drop"})).events().empty());
    }

    void rivalVendorVersionsAreNotAdded() {
        const SharedEvents events =
            eventsFrom("ticker,ex_date,dividend,franking_pct,cum_price,ex_price,source\n"
                       "A,2010-03-01,0.20,100,10,9.8,first_only\nA,2010-03-01,0.21,100,10,9.8,second_only\n");
        QCOMPARE(Sample(events, {}).events()[0]->dividend, 0.2);
        QCOMPARE(Sample(events, scenarioWith({"sources=matched+second"})).events()[0]->dividend, 0.21);
        QVERIFY(Sample(events, scenarioWith({"sources=matched"})).events().empty());
    }

    void creditsFollowTheTaxRate() {
        Event event{.exDate = QDate(2000, 6, 30), .dividend = 1, .frankingPct = 100};
        GW_NEAR(event.credit(), 0.5625, 1e-12);
        event.exDate = QDate(2000, 7, 1);
        GW_NEAR(event.credit(), 34.0 / 66, 1e-12);
        event.taxRate = 0.25;
        GW_NEAR(event.credit(), 1.0 / 3, 1e-12);
    }

    void whatCannotBeAppliedSaysSo() {
        const Sample sample(simulated(50, {}, {"market_cap", "market_return"}),
                            scenarioWith({"condition=secter = x", "exclude=NOPE: why"}));
        QCOMPARE(sample.events().size(), 50U);
        for (const char* part : {"Market cap", "not adjusted", "secter", "NOPE"})
            GW_CONTAINS(sample.notices().join(' '), part);
    }

    void settingsRefuseBadValuesByName() {
        GW_CONTAINS(errorFrom([] { (void)scenarioWith({"min_size=1"}); }), "min_size_pct");
        GW_CONTAINS(errorFrom([] { (void)scenarioWith({"estimator=mmsas"}); }), "Did you mean mm-sas");
        for (const char* bad : {"min_size_pct=-1", "z=nan", "seed=1.5", "from=2013-02-30", "exclude=BHP",
                                "require_trades=maybe", "vary=draws=1,2", "estimators="})
            QVERIFY2(!errorFrom([&] { (void)scenarioWith({bad}); }).isEmpty(), bad);
        for (const Preset& preset : presets())
            QCOMPARE(Scenario::fromJson(preset.scenario.toJson()), preset.scenario);
        for (const Setting* setting : allSettings()) {
            QVERIFY2(setting->help.size() > 10, qPrintable(setting->key));
            QVERIFY2(setting->checked(setting->fallback) == setting->fallback, qPrintable(setting->key));
        }
    }

    void theDemonstrationResemblesSfgsSample() {
        const Sample sample(demoProject().events(), {});
        QCOMPARE(sample.events().size(), 3000U);
        // SFG (2011): mean, median and SD.
        const std::map<QString, std::array<double, 3>> published{{"dividend_yield", {0.0217, 0.0201, 0.0119}},
                                                                 {"volatility", {0.0193, 0.0177, 0.0079}},
                                                                 {"price_fall", {0.0198, 0.0198, 0.0233}},
                                                                 {"franking_pct", {77, 100, 39}},
                                                                 {"market_cap_aud_m", {4764, 1308, 11629}}};
        for (const VariableSummary& entry : summaryStatistics(sample, {})) {
            if (entry.group != "all" || !published.contains(entry.variable))
                continue;
            const std::array ours{entry.summary.mean, entry.summary.median, entry.summary.sd.value_or(0)};
            for (std::size_t i = 0; i < ours.size(); ++i)
                GW_NEAR(ours[i] / published.at(entry.variable)[i], 1, 0.2);
        }
        const Scenario strict =
            scenarioWith({"from=2002-01-01", "capital_returns=drop", "specials=drop", "foreign_currency=drop",
                          "sources=matched", "min_dividend=0.01", "max_abs_dropoff=5"});
        const Sample everyRule(demoProject().events(), strict);
        for (const FunnelStep& step : std::span(everyRule.funnel()).first(15))
            QVERIFY2(step.removed > 0, qPrintable(step.rule->id));
    }
};

GW_SUITE(SampleTest)

}  // namespace
}  // namespace gw::test

#include "sample_test.moc"
