#include "base/text.h"
#include "dropoff/sample.h"
#include "project/project_file.h"
#include "support/support.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonObject>
#include <QJsonValue>
#include <QRegularExpression>
#include <QTest>

namespace gw::test {
namespace {

/// The whole program against the R reference, on the real data.
class ReferenceTest : public QObject {
    Q_OBJECT

    static std::pair<QJsonObject, QJsonObject> both(const QString& call) {
        QStringList arguments = call.split(' ');
        arguments.insert(1, shared("data/asx/events.csv"));
        return {runCli(arguments + QStringList{"--json"}).json(),
                run("Rscript", QStringList{shared("reference/run.R")} + arguments).json()};
    }

    static QJsonValue ours(const QString& call) {
        QStringList arguments = call.split(' ');
        arguments.insert(1, shared("data/asx/events.csv"));
        return runCli(arguments + QStringList{"--json"}).json();
    }

    /// Every number that R gives.
    static void compareNumbers(const QJsonValue& mine, const QJsonValue& theirs, double tolerance) {
        if (theirs.isDouble())
            GW_NEAR(mine.toDouble(HUGE_VAL), theirs.toDouble(), tolerance);
        else if (theirs.isString())
            QCOMPARE(mine, theirs);
        for (const QString& key : theirs.toObject().keys())
            compareNumbers(mine[key], theirs[key], tolerance);
        QCOMPARE(mine.toArray().size(), theirs.toArray().size());
        for (qsizetype i = 0; i < theirs.toArray().size(); ++i)
            compareNumbers(mine[i], theirs[i], tolerance);
    }

    static double toleranceOf(const QString& estimator) {
        return std::map<QString, double>{{"ols", 1e-9},  {"lad", 1e-9}, {"mm-sas", 1e-3},
                                         {"mm-r", 1e-5}, {"m", 1e-5},   {"s", 1e-5}}
            .at(estimator);
    }

    static bool beatsR(const QJsonValue& own, const QJsonValue& other) {
        return own["scale"].toDouble(HUGE_VAL) < other["scale"].toDouble() * (1 - 1e-5);
    }

private Q_SLOTS:
    void initTestCase() {
        GW_NEEDS_SHARED();
        GW_NEEDS_PROGRAM("Rscript");
    }

    void estimates_data() {
        QTest::addColumn<QString>("settings");
        for (const char* settings :
             {"--set z=2", "--set max_cooks=4", "--set max_residual=3 --set max_dfbetas=2 --set min_size_pct=0.1",
              "--set min_size_pct=0 --set require_trades=false",
              "--set keep_trusts=true --set announcements=any-move --set z=2.5 --set volatility_power=2",
              "--set market_adjust=false --set ordinary_only=false --set drop_capital_changes=false",
              "--set from=2011-01-01 --set to=2014-06-30 --set max_abs_dropoff=5 --set volatility_power=0.5"})
            QTest::newRow(settings) << settings;
    }

    void estimates() {
        QFETCH(QString, settings);
        const auto [mine, theirs] = both("estimate --estimator ols,mm-sas,mm-r,m,s,lad,lts " + settings);
        QVERIFY(theirs["n"].toInt() > 500);
        QCOMPARE(mine["n"], theirs["n"]);
        std::map<QString, int> removed;
        for (const auto step : theirs["funnel"].toArray())
            removed[step.toObject()["rule"].toString()] = step.toObject()["removed"].toInt();
        for (const auto step : mine["funnel"].toArray())
            QCOMPARE(step.toObject()["removed"].toInt(), removed[step.toObject()["rule"].toString()]);
        QCOMPARE(mine["fits"].toArray().size(), 28);
        int deeperMinima = 0;
        for (qsizetype i = 0; i < 28; ++i) {
            const QJsonValue own = mine["fits"][i];
            const QJsonValue other = theirs["fits"][i];
            const QString estimator = other["estimator"].toString();
            const double objective = other["objective"].toDouble();
            if (estimator == "lts")
                QVERIFY(own["objective"].toDouble(HUGE_VAL) <= objective * (1 + 1e-4));
            else if (estimator == "s" && beatsR(own, other))
                ++deeperMinima;
            else if (estimator == "lad")
                GW_NEAR(own["objective"].toDouble(), objective, 1e-9 * objective);
            else  // the scale is in the model's units, which can be large
                compareNumbers(
                    QJsonObject{{"cash", own["cash"]},
                                {"theta", own["theta"]},
                                {"package", own["package"]},
                                {"se", own["se"]},
                                {"r_squared", estimator == "ols" ? own["r_squared"] : 0},
                                {"scale", own["scale"].toDouble() / other["scale"].toDouble(own["scale"].toDouble())}},
                    QJsonObject{{"cash", other["cash"]},
                                {"theta", other["theta"]},
                                {"package", other["package"]},
                                {"se", other["se"]},
                                {"r_squared", other["r_squared"].toDouble()},
                                {"scale", 1}},
                    toleranceOf(estimator));
            if (estimator == "lad" && other["model"] == 4)
                compareNumbers(own["se"], other["se"], 1e-7);
            QVERIFY2(!QTest::currentTestFailed(),
                     qPrintable(QString("%1, Model %2").arg(estimator).arg(other["model"].toInt())));
        }
        // With small firms in, R's search stops short for Model 4. reference.R confirms our lower scale.
        QCOMPARE(deeperMinima, settings.contains(QRegularExpression("min_size_pct=0( |$)")) ? 1 : 0);
    }

    void stability_data() {
        QTest::addColumn<QString>("call");
        for (const char* call : {"ols --model 4 --method pairs --steps 25", "ols --model 1 --method dfbetas --steps 30",
                                 "ols --model 2 --method lower --steps 10", "ols --model 3 --method raise --steps 10",
                                 "mm-r --model 4 --method dfbetas --steps 1 --set from=2014-06-01",
                                 "mm-r --model 2 --method pairs --steps 1 --set to=2010-12-31"})
            QTest::newRow(call) << call;
    }

    void stability() {
        QFETCH(QString, call);
        const auto [mine, theirs] = both("stability --estimator " + call);
        QVERIFY(theirs["steps"].toArray().size() > 1);
        compareNumbers(mine["steps"], theirs["steps"], toleranceOf(call.section(' ', 0, 0)));
    }

    void portfolios() {
        for (const QString call : {"--model 1 --by yield", "--model 4 --by volatility", "--model 2 --by size"}) {
            const auto [mine, theirs] = both("portfolios " + call);
            QCOMPARE(theirs["portfolios"].toArray().size(), 20);
            compareNumbers(mine["portfolios"], theirs["portfolios"], 1e-9);
        }
    }

    void furtherTerms() {
        for (const QString model : {"1", "4"}) {
            const auto theirs = [&](const QString& command, const QStringList& options) {
                return run("Rscript", QStringList{shared("reference/run.R"), command, shared("data/asx/events.csv"),
                                                  "--estimator", "ols", "--model", model} +
                                          options)
                    .json();
            };
            const auto mine = [&](const QString& setting) {
                return ours("estimate --estimator ols --model " + model + " --set " + setting)["fits"][0];
            };
            for (const QString terms : {"per_share", "cash:yield,credit:size,price:volatility"}) {
                const QJsonValue fit = mine("terms=" + terms);
                QJsonArray own = fit["terms"].toArray();
                for (const QString key : {"theta", "cash"})
                    own.prepend(QJsonObject{{"term", key}, {"value", fit[key]}, {"se", fit["se"]["firm"][key]}});
                compareNumbers(own, theirs("terms", {"--terms", terms})["terms"], 1e-8);
            }
            const QJsonValue fit = mine("firm_cash=true");
            const QJsonObject within = theirs("within", {});
            compareNumbers(QJsonArray{fit["theta"], fit["se"]["firm"]["theta"]},
                           QJsonArray{within["theta"], within["se"]}, 1e-8);
            GW_CONTAINS(fit["warnings"][0].toString(), QString("%1 of the 284").arg(within["firms"].toInt()));
        }
    }

    void otherDaysAndGroups_data() {
        QTest::addColumn<QString>("settings");
        for (const char* settings : {"--model 4", "--model 1 --set min_size_pct=0.1",
                                     "--model 2 --set require_trades=false --set min_size_pct=0.001 --set "
                                     "ordinary_only=false --set drop_capital_changes=false"})
            QTest::newRow(settings) << settings;
    }

    void otherDaysAndGroups() {
        QFETCH(const QString, settings);
        if (!QFile::exists(scratchPath("asx.gamma")))
            saveProject(projectFrom(importDataset(realTables())), scratchPath("asx.gamma"));
        const auto mine = [&](const QString& call) {
            return runCli((call + " --estimator ols --json " + settings).split(' ') << "--" << scratchPath("asx.gamma"))
                .json();
        };
        const auto theirs = [&](const QString& command, const QString& options) {
            return run("Rscript", QStringList{shared("reference/run.R"), command, shared("data/asx/events.csv"),
                                              "--market", shared("data/asx")} +
                                      (options + "--estimator ols " + settings).split(' '))
                .json();
        };
        for (const auto& [from, to] : {std::pair(-1, 1), {-7, 3}}) {
            const QJsonObject own = mine(QString("estimate --set cum_day=%1 --set ex_day=%2").arg(from).arg(to));
            const QJsonObject r = theirs("window", QString("--cum-day %1 --ex-day %2 ").arg(from).arg(to));
            const QJsonValue fit = own["fits"][0];
            compareNumbers(QJsonArray{own["n"], fit["cash"], fit["theta"], fit["se"]["firm"]["theta"]},
                           QJsonArray{r["events"], r["cash"], r["theta"], r["se"]}, 1e-6);
        }
        const QJsonObject placebo = mine("placebo");
        const QJsonObject r = theirs("placebo", {});
        compareNumbers(QJsonArray{placebo["mean"], placebo["sd"]}, QJsonArray{r["mean"], r["sd"]}, 1e-6);
        for (int day = 0; day < 80; ++day)
            compareNumbers(QJsonArray{placebo["days"][day]["n"], placebo["days"][day]["theta"]},
                           QJsonArray{r["days"][day]["events"], r["days"][day]["theta"]}, 1e-6);
        const QJsonObject move = theirs("move", "--ex-day 1 ");
        const QJsonValue later = mine("windows").value("windows")[1];
        compareNumbers(QJsonArray{later["change"], later["change_se"]}, QJsonArray{move["change"], move["se"]}, 1e-6);
        const QJsonValue challenged = mine("challenges").value("tests")[3];
        compareNumbers(QJsonArray{challenged["change"], challenged["change_se"]},
                       QJsonArray{move["change"], move["se"]}, 1e-6);

        for (const QString split : {"--by size --groups 2", "--by yield --groups 5", "--by volatility --groups 3"}) {
            const QJsonObject own = mine("groups " + split);
            const QJsonObject wald = theirs("groups", split + ' ');
            compareNumbers(own["groups"], wald["groups"], 1e-6);
            compareNumbers(own["equal_theta"]["f"], wald["equal_theta"]["f"], 1e-6);
        }
        // Each side makes its own 1,999 draws, which can move the gap between them by 0.016. This allows three times
        // that.
        const QJsonObject own = mine("groups --by yield --groups 5");
        const QJsonObject wild = theirs("equality", "--by yield --groups 5 ");
        compareNumbers(QJsonArray{own["equal_theta"]["p"], own["equal_cash"]["p"]},
                       QJsonArray{wild["theta"], wild["cash"]}, 0.048);
    }

    void variantsAndTests() {
        const QJsonValue deeper =
            ours("estimate --model 4 --estimator s --set min_size_pct=0 --set require_trades=false")["fits"][0];
        const QJsonObject r =
            run("Rscript", {source("tests/app/reference.R"), shared(), exactNumber(deeper["cash"].toDouble()),
                            exactNumber(deeper["theta"].toDouble())})
                .json();
        compareNumbers(deeper["scale"], r["s_scale"][0], 1e-9);
        for (const auto& [name, options] : std::map<QString, QString>{{"fgls", "fgls"},
                                                                      {"gross", "ols --set form=gross"},
                                                                      {"par", "ols --set form=cash-at-par"},
                                                                      {"intercept", "ols --set intercept=true"},
                                                                      {"cum", "ols --set market_adjust_form=cum"}}) {
            const QJsonValue fit = ours("estimate --model 4 --estimator " + options)["fits"][0];
            compareNumbers(QJsonArray{fit["theta"], fit["se"]["firm"]["theta"]}, r[name], 1e-9);
        }
        const QJsonValue late = ours("periods --estimator ols --by dates --set period_starts=2013-01-01")["periods"][1];
        compareNumbers(QJsonArray{late["theta"], late["theta_se"]}, r["late"], 1e-9);
        const QJsonValue tests = ours("collinearity --estimator ols")["tests"];
        for (int i = 0; i < 3; ++i)
            compareNumbers(QJsonArray{tests[i]["f"], tests[i]["p"]}, r["wald"][i], 1e-8);
        compareNumbers(ours("portfolios --model 1 --by yield")["breusch_pagan"]["statistic"], r["breusch_pagan"][0],
                       1e-8);
        const QJsonValue summary = ours("summary")["summary"][0];
        compareNumbers(QJsonArray{summary["mean"], summary["median"], summary["sd"]}, r["dropoff"], 1e-9);

        const Sample sample(realProject().events(), scenarioWith({"announcements=any-move", "max_abs_dropoff=3"}));
        QJsonArray kept;
        for (const Event* event : sample.events())
            kept.append(event->name());
        QCOMPARE(kept, r["kept"].toArray());
    }
};

GW_SUITE(ReferenceTest)

}  // namespace
}  // namespace gw::test

#include "reference_test.moc"
