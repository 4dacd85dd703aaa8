#include "dropoff/presets.h"
#include "dropoff/studies/periods.h"
#include "learn/lab.h"
#include "pages/catalogue.h"
#include "stats/descriptive.h"
#include "support/support.h"

#include <QJsonValue>

#include <algorithm>

namespace gw::test {
namespace {

Project underPreset(const Project& project, const QString& id) {
    return project.withScenario(presetFor(id).scenario);
}

QString asPrinted(const QJsonValue& value, const QString& printed) {
    return QString::number(value.toDouble(HUGE_VAL), 'f', static_cast<int>(printed.section('.', 1).size()));
}

class PapersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void sfgsErrorsDependOnTheEstimator() {
        const Project project = underPreset(demoProject(), "sfg2011");
        const std::vector<Estimate> fits =
            estimateAll(*project.sample(), project.scenario(), {Model(4)}, listedEstimators(project.scenario()));
        QCOMPARE(fits[0].errorType, ErrorType::Firm);
        QCOMPARE(fits[1].errorType, ErrorType::Classical);
        QCOMPARE(presetFor("default").scenario, Scenario());
    }

    void aPresetThatLacksDataIsMarked() {
        const auto difference = [](const Project& project) {
            const QJsonValue rows = pageTable(project, "papers", "choices", {"paper=bellamy-gray2004"});
            return rows[5]["difference"].toString();
        };
        QCOMPARE(difference(demoProject()), QString());
        GW_CONTAINS(difference(Project(std::make_shared<const Dataset>(Dataset{.events = simulated(200)}))),
                    "≠ It needs daily prices");
    }

    void bellamyAndGraysScreensUseTheDailyPrices() {
        const Project& demo = demoProject();
        const auto removed = [&](const QString& setting, const QString& rule) {
            return stepOf(Sample(demo.events(), scenarioWith({setting})), rule).removed;
        };
        // The demonstration's only halts last a day.
        QVERIFY(removed("trade_within_days=1", "traded") > 50);
        QCOMPARE(removed("trade_within_days=5", "traded"), 0U);

        const Sample sample(demo.events(), scenarioWith({"volatility_from=either-side"}));
        const Event& event = *sample.events()[7];
        const std::vector<DailyPrice> prices = demo.events()->market()->data.prices[event.ticker].unpacked();
        const auto ex = std::ranges::find(prices, event.exDate, &DailyPrice::date);
        std::vector<double> returns;
        for (int day = -90; day <= 90; ++day)
            if (std::abs(day) >= 31)
                returns.push_back((ex[day].close / ex[day - 1].close) - 1);
        GW_NEAR(event.volatility, stats::standardDeviation(returns), 1e-12);
    }

    void regimesBreakWhereTheLawChanged() {
        QStringList breaks;
        for (const QDate date : taxBreaks(PeriodKind::Regimes))
            breaks.append(date.toString("yyyy-MM"));
        QCOMPARE(breaks.join(' '), "1988-07 1991-08 1993-07 1995-07 1997-07 1999-07 2000-07 2001-07");
        QCOMPARE(Scenario::fromJson({{"periods", "regime"}})[key::periods], PeriodKind::Rates);
        QCOMPARE(Scenario::fromJson(scenarioWith({"periods=regime"}).toJson())[key::periods], PeriodKind::Regimes);
    }

    void theGrossFormHasItsOwnOverlayAndName() {
        const auto figure = [](const QString& study) {
            return makeSheet(page::intervals(),
                             demoProject().withScenario(
                                 scenarioWith({"form=gross", "estimators=ols", "estimator=ols", "published=" + study})))
                .figures[0];
        };
        const Plot plot = figure("era2013").plots[0];
        QCOMPARE(plot.y.label, "Gross coefficient");
        QCOMPARE(plot.series[1].points[0].y, 0.58);
        QCOMPARE(plot.series[2].points[3].y, 0.76);
        QCOMPARE(figure("sfg2011").plots[0].series.size(), 1U);
    }

    void eachStudyStandsAtItsConclusion() {
        Project project = demoProject();
        const auto evidence = [&] { return makeSheet(page::gamma(), project).figures[0]; };
        const Plot plot = evidence().plots[0];
        const Point era = plot.series[1].points.at(plot.x.categories.indexOf("ERA 2013") - 1);
        GW_NEAR(era.y, 0.7 * 0.45, 1e-12);
        GW_NEAR(era.range.value_or(stats::Interval()).low, 0.7 * 0.35, 1e-12);
        GW_CONTAINS(evidence().note, "end in 2016");
        project.assumptions.merge("decisions", {{QString("Mine"), 2023.0, 0.57}});
        GW_CONTAINS(evidence().note, "end in 2023");
    }

    void thePublishedArithmeticIsReproduced() {
        const Project& demo = demoProject();
        for (const auto& [page, table, row, column, printed] :
             std::vector<std::tuple<QString, QString, int, QString, QString>>{
                 {"averages", "published", 0, "mean", "0.3399"},
                 {"averages", "published", 3, "mean", "0.404"},
                 {"averages", "published", 4, "mean", "0.336"},
                 {"collinearity", "implied", 0, "package", "1.00"},
                 {"collinearity", "implied", 1, "package", "1.05"},
                 {"collinearity", "implied", 2, "package", "1.17"},
                 {"collinearity", "implied", 3, "package", "1.30"},
                 {"credit-flow", "measures", 0, "theta_ceiling", "0.437"},
                 {"credit-flow", "measures", 1, "theta_ceiling", "0.623"},
                 {"credit-flow", "measures", 1, "gamma_ceiling", "0.303"},
                 {"credit-flow", "measures", 0, "distribution_rate", "0.693"},
                 {"credit-flow", "measures", 1, "distribution_rate", "0.486"},
                 {"credit-flow", "recipients", 5, "credits", "6949.0"},
                 {"bounds", "reply", 0, "segmented", "0.077"},
                 {"bounds", "reply", 1, "segmented", "0.087"},
                 {"bounds", "reply", 1, "officer", "0.0844"},
                 {"weighing", "gaps", 0, "z", "1.2"},
                 {"weighing", "approaches", 3, "value", "0.39"},
                 {"gamma", "ownership", 0, "share", "0.711"}}) {
            const QJsonValue rows = pageTable(demo, page, table);
            QCOMPARE(asPrinted(rows[row][column], printed), printed);
        }
        const QJsonValue readings = pageTable(demo, "gamma", "readings", {"ownership_row=All equity, June 2003"});
        GW_NEAR(readings[2]["value"].toDouble(), 1 - (359.0 / 1183), 1e-12);
    }

    void theCrossTableHoldsWhatTheRuleRemoves() {
        const QJsonValue rows = pageTable(demoProject(), "summary", "announcements");
        QCOMPARE(rows[1]["moved"].toInt() + rows[2]["moved"].toInt() + rows[3]["moved"].toInt(),
                 stepOf(*demoProject().sample(), "announcement").removed);
    }

    void theLabsBounceTicksAndClustersActAsPlanted() {
        const auto lab = [](LabOptions options) {
            options.samples = 150;
            options.events = 400;
            return runLab(options).methods[7];
        };
        const LabMethod plain = lab({});
        GW_NEAR(lab({.spread = 0.01}).cash.summary.mean, plain.cash.summary.mean, 0.03);
        QVERIFY(lab({.spread = 0.01, .askCum = 1, .askEx = 0}).cash.summary.mean > plain.cash.summary.mean + 0.2);
        QVERIFY(lab({.tick = 0.01, .price = 0.5, .roundsDropDown = true}).cash.summary.mean < 0.85);
        const auto coverage = [&](ErrorType errors) {
            return lab({.firmEvents = 5, .firmShare = 0.6, .errors = errors}).theta.coverage.value_or(0);
        };
        QVERIFY(coverage(ErrorType::White) < 0.85);
        GW_NEAR(coverage(ErrorType::Firm), 0.95, 0.06);
        GW_NEAR(coverage(ErrorType::Jackknife), 0.95, 0.06);
    }

    void theScreensRaiseCashOnlyWhereSharesAreCheap() {
        const auto effect = [](double price) {
            const auto cash = [&](LabScreens screens) {
                return runLab({.tradingChance = 0.42, .tick = 0.01, .price = price, .samples = 60, .screens = screens})
                    .methods[0]
                    .cash.summary.mean;
            };
            return cash(LabScreens::FirstThree) - cash(LabScreens::None);
        };
        QVERIFY(effect(3) < 0);
        QVERIFY(effect(0.5) > 0.05);
    }
};

GW_SUITE(PapersTest)

class PapersTestShared : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { GW_NEEDS_SHARED(); }

    void theRealDataGiveThePrintedFigures() {
        const QStringList split{"estimator=ols", "periods=dates", "period_starts=2013-01-01"};
        for (const auto& [preset, page, table, settings, path, printed] :
             std::vector<std::tuple<QString, QString, QString, QStringList, QString, QString>>{
                 {"sfg2011", "intervals", "results", {}, "7/theta", "0.3936"},
                 {"sfg2011", "intervals", "results", {}, "7/n", "1983.0"},
                 {"bellamy-gray2004", "intervals", "results", {}, "3/theta", "0.353"},
                 {"bellamy-gray2004", "intervals", "results", {}, "3/n", "4435.0"},
                 {"default", "stability", "steps", {"study_fit=both"}, "0/theta", "0.552"},
                 {"default", "stability", "steps", {"study_fit=both"}, "25/theta", "0.427"},
                 {"default", "periods", "periods", split, "0/theta", "0.459"},
                 {"default", "periods", "periods", split, "1/theta", "0.648"},
                 {"default", "periods", "periods", split + QStringList{"period_cash=apart"}, "0/theta", "0.502"},
                 {"default", "periods", "periods", split + QStringList{"period_cash=apart"}, "1/theta", "0.587"},
                 {"era2013", "averages", "averages", {}, "0/mean", "0.5641"},
                 {"default", "collinearity", "tests", {"estimator=ols"}, "3/f", "14.09"},
                 {"default", "collinearity", "package", {"estimator=ols"}, "value", "1.0895"},
                 {"default", "collinearity", "package", {"estimator=ols"}, "se", "0.0238"},
                 {"default", "collinearity", "package", {"estimator=ols"}, "cash_alone", "1.0502"},
                 {"default", "collinearity", "package", {"estimator=ols"}, "r_squared_alone", "0.6909"},
                 {"default", "collinearity", "package", {"estimator=ols"}, "r_squared", "0.6951"},
                 {"default", "collinearity", "package", {"estimator=ols"}, "variance_inflation", "3.25"}}) {
            QJsonValue value = pageTable(underPreset(realProject(), preset), page, table, settings);
            for (const QString& step : path.split('/'))
                value = value.isArray() ? std::as_const(value)[step.toInt()] : std::as_const(value)[step];
            QCOMPARE(asPrinted(value, printed), printed);
        }
    }
};

GW_SUITE_WITH(PapersTestShared, shared)

}  // namespace
}  // namespace gw::test

#include "papers_test.moc"
