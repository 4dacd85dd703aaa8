#include "dropoff/presets.h"
#include "dropoff/studies/residuals.h"
#include "pages/catalogue.h"
#include "pages/headline.h"
#include "pages/window_pages.h"
#include "stats/descriptive.h"
#include "stats/random.h"
#include "support/coverage.h"
#include "support/support.h"

#include <QJsonArray>
#include <QJsonObject>

#include <cmath>

namespace gw::test {
namespace {

Sheet sheetWith(const Project& project, const QString& page, const QStringList& settings = {}) {
    return makeSheet(sheetKind(page), project.withScenario(scenarioWith(settings)));
}

double thetaWith(const Project& project, const QStringList& settings) {
    const Scenario scenario = scenarioWith(settings);
    return headline(Sample(project.events(), scenario), scenario).requireTheta().value;
}

Residuals realResiduals(const Sample& sample, int model) {
    return {sample.events(),
            Method(sample.source(), scenarioWith({"estimator=ols", "model=" + QString::number(model)}))};
}

class CoreChartsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachStepOfTheFanIsTheFitWithoutItsEvents() {
        const Sheet sheet = sheetWith(demoProject(), "fan", {"stability_steps=4"});
        const Table& steps = sheet.table("steps");
        QCOMPARE(steps.rows.size(), 5U + 3 + 5);
        for (std::size_t row = 0; row < steps.rows.size(); ++row) {
            QStringList exclusions;
            for (const int serial : steps.eventsAt(row))
                exclusions.append("exclude=" + demoProject().events()->withSerial(serial).name() + ": test");
            QCOMPARE(numberOf(steps.rows[row].cells[1]), exclusions.size());
            GW_NEAR(numberOf(steps.rows[row].cells[3]), thetaWith(demoProject(), exclusions), 1e-9);
        }
    }

    void theCrossingIsMarkedWhereItHappens() {
        const std::vector<Point> raised =
            sheetWith(demoProject(), "fan", {"stability_steps=4"}).figures[0].plots[0].series[1].points;
        const QString between = "reference_theta=" + formatNumber((raised[2].y + raised[3].y) / 2, 4);
        const Sheet sheet = sheetWith(demoProject(), "fan", {"stability_steps=4", between});
        const std::vector<Point>& points = sheet.figures[0].plots[0].series[1].points;
        QCOMPARE(std::ranges::find(points, true, &Point::ringed)->x, 3.0);
        GW_CONTAINS(sheet.answer, "at removal number 3");
        QVERIFY(!sheet.figures[0].note.contains("Tribunal"));
        GW_CONTAINS(sheetWith(demoProject(), "fan", {"stability_steps=2", "reference_theta=5"}).answer,
                    "does not reach");
        QVERIFY(!sheetWith(demoProject(), "fan", {"stability_steps=2", "form=gross"}).answer.contains("reference"));
    }

    void aStudysPresetOpensOnItsOwnPlot() {
        const WindowPage& page = *pageOf(page::fan());
        QCOMPARE(page.viewFor(Scenario())->id, "fan");
        for (const char* preset : {"sfg2011", "sfg2013", "era2013", "bellamy-gray2004"})
            QCOMPARE(page.viewFor(presetFor(preset).scenario)->id, "stability");
        const Sheet both = sheetWith(demoProject(), "stability", {"stability_steps=2", "study_fit=both"});
        QCOMPARE(both.figures.at(0).plots[0].y.range.value_or(stats::Interval{0, 0}).high,
                 both.figures.at(1).plots[0].y.range.value_or(stats::Interval{1, 1}).high);
    }

    void aSpikeIsNamedAndTheRobustSpreadIgnoresIt() {
        QString planted;
        int count = 0;
        const Project project =
            projectFrom(std::make_shared<const Dataset>(Dataset{.events = simulated(1000, [&](Event& event) {
                                                                    if (++count == 500) {
                                                                        event.exPrice = event.cumPrice *
                                                                                        (1 + (25 * event.volatility));
                                                                        planted = event.name();
                                                                    }
                                                                })}));
        const auto tallest = [&](const QString& measure) {
            return std::ranges::max(sheetWith(project, "variance", {"portfolio_measure=" + measure})
                                        .figures[0]
                                        .plots.back()
                                        .series[0]
                                        .points,
                                    {}, &Point::y);
        };
        QCOMPARE(tallest("sd").label, planted.section(u' ', 0, 0));
        GW_CONTAINS(sheetWith(project, "variance").figures[0].note, planted);
        QVERIFY(tallest("sd").y > 2 && tallest("robust").y < 1.6);
    }

    void everyCellOfTheGridIsThatFit() {
        const QJsonArray rows = pageTable(demoProject(), "grid", "grid", {"grid_by=min_size_pct=0.03,0.5"}).toArray();
        double sum = 0;
        for (int model = 1; model <= 4; ++model) {
            const double theta =
                thetaWith(demoProject(), {"min_size_pct=0.5", "estimator=ols", "model=" + QString::number(model)});
            GW_NEAR(rows[model - 1]["case2"].toDouble(), theta, 1e-12);
            sum += theta;
        }
        GW_NEAR(rows[4]["case2"].toDouble(), sum / 4, 1e-12);
        QCOMPARE(rows.last()["case2"].toInt(), rows[10]["case1"].toInt() - rows[10]["case2"].toInt());
        // All the events, two halves by size, two by yield, and their four pairings.
        QCOMPARE(
            sheetWith(demoProject(), "grid", {"grid_by=groups", "group_then_by=yield"}).table("grid").columns.size(),
            2U + (2 * 9));
        GW_CONTAINS(errorFrom([] { (void)scenarioWith({"grid_by=market_adjsut"}); }), "market_adjust");
    }

    void theHeadlineIsRingedAndTheReferenceCredited() {
        const Figure figure = sheetWith(demoProject(), "intervals").figures[0];
        GW_NEAR(std::ranges::find(figure.plots[0].series[1].points, true, &Point::ringed)->y,
                thetaWith(demoProject(), {}), 1e-12);
        GW_CONTAINS(figure.note, "Australian Competition Tribunal adopted");
    }

    void aBridgeSaysWhichWayEachChangeGoes() {
        GW_CONTAINS(sheetWith(demoProject(), "bridge", {"market_adjust=false"}).answer,
                    "Adjust for the market: yes → no");
    }

    void anExcludedEventStaysInTheScatter() {
        const QString name = demoProject().sample()->events()[7]->name();
        const Sheet sheet = sheetWith(demoProject(), "scatter", {"exclude=" + name + ": test"});
        const std::vector<Series>& series = sheet.figures[0].plots[0].series;
        GW_CONTAINS(std::ranges::find(series, Mark::Crosses, &Series::mark)->points.at(0).tip, name);
    }

    void eachOutlierBoundHasItsOwnCount() {
        const FunnelStep both =
            stepOf(Sample(demoProject().events(), scenarioWith({"max_residual=3", "max_dfbetas=2"})), "outlier");
        const std::size_t first =
            stepOf(Sample(demoProject().events(), scenarioWith({"max_residual=3"})), "outlier").removed;
        QCOMPARE(both.removedByBound.at(&settingFor("max_residual")), first);
        QCOMPARE(both.removedByBound.at(&settingFor("max_dfbetas")), both.removed - first);
    }

    void publishedTablesAreWhole() {
        const Project& project = demoProject();
        // NERA 2015, Table 3.4; Lally 2013, Table 1 and section 3.7.
        GW_NEAR(pageTable(project, "companies", "types").toArray().last()["rate"].toDouble(), 0.676, 5e-4);
        const QJsonValue rates = pageTable(project, "imputation", "allocation").toArray().last();
        GW_NEAR(rates["non_users"].toDouble(), 0.545, 1e-9);
        GW_NEAR(rates["users"].toDouble(), 0.35, 1e-9);
        GW_NEAR(rates["total"].toDouble(), 0.38, 5e-3);
        GW_NEAR(pageTable(project, "bounds", "rates")[2]["officer"].toDouble(), 0.084, 5e-4);  // as printed
        QCOMPARE(makeSheet(page::companies(), project).inputs.at(2).rows.size(), 10U);
    }

    // SFG 2014, paragraph 208: with a tax rate of 30% and a gamma of 0.5, a return of 10% is 8.2% without credits.
    void theReturnOnEquityWithoutCreditsIsSfgs() {
        Project project = demoProject();
        project.assumptions.assign("revenue.second_gamma=0.5");
        const QJsonValue table = pageTable(project, "revenue", "equity_return");
        const auto at = [&](const char* row) { return table[row]["second"].toDouble(); };
        GW_NEAR(10 * at("without_credits_pct") / at("with_credits_pct"), 8.2, 0.05);
        QVERIFY(at("premium_without_credits_pct") < at("premium_pct") &&
                at("premium_pct") < at("grossed_up_premium_pct"));
    }
};

GW_SUITE(CoreChartsTest)

class CoreChartsSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { GW_NEEDS_SHARED(); }

    // From R's cor.test on the least-squares residuals.
    void theRankCorrelationsMatchR() {
        const QJsonValue trends = pageTable(realProject(), "variance", "trends");
        for (int row = 0; const double rho : {-0.441, -0.015, -0.429, 0.022, 0.219, 0.219, -0.074, -0.134})
            GW_NEAR(trends[row++]["rho"].toDouble(), rho, 5e-4);
    }

    // Each firm gets the real residuals of a firm drawn at random, so that its events are alike and there is no trend.
    void theTrendTestKeepsItsLevelOnTheRealFirms() {
        constexpr int samples = 1000;
        const Sample sample = *realProject().sample();
        const std::vector<double> real = realResiduals(sample, 2).residual;
        std::map<int, std::vector<double>> byFirm;
        std::vector<int> firms;
        std::vector<double> keys;
        for (const Event* event : sample.events()) {
            byFirm[event->firm].push_back(std::abs(real[firms.size()]));
            firms.push_back(event->firm);
            keys.push_back(event->volatility);
        }
        stats::Random random(1);
        std::array<double, 2> rejected{};
        for (int draw = 0; draw < samples; ++draw) {
            std::vector<double> sizes;
            for (const auto& [firm, own] : byFirm) {
                const std::vector<double>& donor = byFirm.at(firms[random.index(firms.size())]);
                std::generate_n(std::back_inserter(sizes), own.size(),
                                [&] { return donor[random.index(donor.size())]; });
            }
            const stats::RankTrend trend = stats::rankTrend(sizes, keys, firms).value_or(stats::RankTrend());
            rejected[0] += trend.clusteredP.value_or(0) <= 0.05 ? 1.0 / samples : 0;
            rejected[1] += trend.p <= 0.05 ? 1.0 / samples : 0;
        }
        qInfo() << "rejected, clustered and not:" << rejected[0] << rejected[1];
        GW_NEAR(rejected[0], 0.05, 0.025);
        QVERIFY(rejected[1] > 0.1);
    }

    void theBarsIntervalsHoldThePooledSpreadOfRealResiduals() {
        const Sample sample = *realProject().sample();
        for (int model = 1; model <= 4; ++model) {
            const std::vector<double> real = realResiduals(sample, model).residual;
            stats::Random random(model);
            const std::array held =
                spreadCoverage([&] { return real[random.index(real.size())]; },
                               {stats::standardDeviation(real), stats::robustSpread(real, 0.95).value}, 200);
            qInfo() << "Model" << model << "SD and robust SD:" << held[0] << held[1];
            QVERIFY(held[0] > 0.8);
            GW_NEAR(held[1], 0.96, 0.02);
        }
    }

    void theReviewQueueOpensWithTheWorstEvents() {
        const QJsonArray queue = pageTable(realProject(), "review", "queue").toArray();
        for (const char* measure : {"residual", "pull"}) {
            const auto worst = std::ranges::max_element(
                queue, {}, [&](const QJsonValue& row) { return std::abs(row[measure].toDouble()); });
            QVERIFY2(worst - queue.begin() < 2, measure);
        }
    }
};

GW_SUITE_WITH(CoreChartsSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "core_charts_test.moc"
