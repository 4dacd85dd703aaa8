#include "base/files.h"
#include "pages/catalogue.h"
#include "pages/window_pages.h"
#include "project/project_file.h"
#include "stats/random.h"
#include "support/support.h"

#include <QElapsedTimer>
#include <QFile>
#include <QJsonArray>
#include <QProcess>
#include <QRegularExpression>
#include <QThread>

namespace gw::test {
namespace {

Run cli(const QString& call) {
    return runCli(QProcess::splitCommand(call), scratchPath({}));
}

/// The CLI under a shell's limits, such as "ulimit -v 900000".
Run limited(const QString& limits, const QString& call) {
    return run("sh", {"-c", limits + "; exec \"$0\" " + call, cliPath()}, scratchPath({}));
}

class CliTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() {
        QCOMPARE(cli("simulate --events 700 --cash 0.9 --theta 0.5 --seed 3 --out sim.csv").status, 0);
    }

    void theContractsKeysArePresent() {
        const std::map<QString, QStringList> contract{
            {"estimate sim.csv",
             {"n", "funnel/0/rule", "funnel/0/removed", "fits/7/model", "fits/7/estimator", "fits/7/cash",
              "fits/7/theta", "fits/7/package", "fits/7/r_squared", "fits/7/scale", "fits/0/objective",
              "fits/7/se/classical/cash", "fits/7/se/white/theta", "fits/7/se/firm/package"}},
            {"portfolios sim.csv --by size", {"n", "portfolios/19/n", "portfolios/19/sd"}},
            {"stability sim.csv --method raise --steps 2",
             {"n", "steps/2/step", "steps/2/removed/0", "steps/2/cash", "steps/2/theta"}},
            {"resample sim.csv --method firm --draws 20",
             {"n", "theta/mean", "theta/sd", "theta/min", "theta/max", "theta/p05", "theta/p95"}},
            {"multiverse sim.csv --vary model=1,4 --vary estimator=ols,lad",
             {"n", "specifications/3/settings/model", "specifications/3/n", "specifications/3/cash",
              "specifications/3/theta"}},
            {"bridge sim.csv --from-preset sfg2011 --to-preset era2013",
             {"n", "from_theta", "to_theta", "steps/0/setting", "steps/0/change"}},
            {"distribution-rate", {"years/16/year", "years/16/cumulative", "years/16/annual"}},
            {"wacc --example ipart-draft --draws 100 --allowed 0.07",
             {"mean", "sd", "p05", "p50", "p75", "p95", "probability_sufficient"}},
            {"groups sim.csv --by year",
             {"n", "groups/1/label", "groups/1/n", "groups/1/cash", "groups/1/theta", "equal_theta/f",
              "equal_theta/p"}},
            {"placebo demo --estimator ols",
             {"n", "days/79/day", "days/79/n", "days/79/cash", "days/79/theta", "mean", "sd"}},
            {"challenges sim.csv",
             {"n", "challenges/15/objection", "challenges/15/test", "challenges/0/theta", "challenges/0/change",
              "challenges/0/change_se", "challenges/0/p", "challenges/0/p_adjusted"}},
            {"gamma sim.csv", {"readings/0/gamma"}},
            {"revenue sim.csv", {"revenue/allowance/second"}},
            {"bounds", {"base/cells_passing"}},
            {"credit-flow", {"flow/gamma_ceiling"}},
            {"companies", {"firms/10/rate"}},
            {"investors", {"investors/redemption"}},
            {"lab --samples 5", {"theta/8/coverage"}},
            {"fragility sim.csv --target 0.2", {"fragility/1/to"}},
            {"tuning sim.csv", {"tuning/24/theta"}},
            {"intervals sim.csv --list pairs", {"results/11/low"}},
            {"review sim.csv", {"queue/0/why"}}};
        for (const auto& [call, paths] : contract) {
            const Run result = cli(call + " --json");
            QVERIFY2(result.status == 0, qPrintable(call + result.err));
            QVERIFY2(cli(call).status == 0, qPrintable(call + result.err));
            for (const QString& path : paths) {
                QJsonValue value = result.json();
                for (const QString& step : path.split('/'))
                    value = value.isArray() ? std::as_const(value)[step.toInt()] : std::as_const(value)[step];
                QVERIFY2(value.isDouble() || value.isString(), qPrintable(call + ' ' + path));
            }
        }
        QCOMPARE(cli("estimate sim.csv --json").json()["n"], 700);
        GW_CONTAINS(cli("estimate sim.csv").out, "Simulated");
    }

    void aDataWarningGoesWhereverTheNumbersGo() {
        const auto compile = [](const QString& more) {
            return runCli(QStringList{"compile", "--dividends", importCase("plain_dividends.csv"), "--prices",
                                      importCase("sunday_dates_prices.csv"), "--index",
                                      importCase("sunday_dates_index.csv")} +
                              more.split(' '),
                          scratchPath({}));
        };
        GW_CONTAINS(compile("--out early.gamma").err, "Data warning (weekend_dates)");
        const Run checked = cli("check early.gamma --json");
        QCOMPARE(checked.status, 1);
        const QJsonObject first = checked.json()["checks"].toArray().at(0).toObject();
        QCOMPARE((QList<QJsonValue>{first["id"], first["level"], first["count"]}),
                 (QList<QJsonValue>{"weekend_dates", "warning", 4}));
        QCOMPARE(cli("save early.gamma --remedy weekend_dates --out mended.gamma").status, 0);
        QCOMPARE(cli("check mended.gamma").status, 0);
        QCOMPARE(cli("check sim.csv").status, 0);
        GW_CONTAINS(cli("refresh mended.gamma").out, "No source file has changed");

        scratchFile("relisted.csv", readFile(sampleCase("relisted.csv")));
        for (const QString call : {"estimate", "bridge --from-preset sfg2011 --to-preset era2013", "multiverse --json",
                                   "save --out r.gamma"})
            GW_CONTAINS(cli(call + " --model 2 -- relisted.csv").err, "Data warning (relisted)");
        GW_CONTAINS(cli("estimate relisted.csv --json").out, "Data warning (relisted)");
        QCOMPARE(cli("save r.gamma --accept relisted=Weekly --out r.gamma").status, 0);
        QCOMPARE(cli("check r.gamma").status, 0);
        QCOMPARE(cli("check r.gamma --accept relistd=x").status, 2);
    }

    void everyPresetWorks() {
        for (const auto& [preset, fits] : std::map<QString, int>{
                 {"sfg2011", 8}, {"sfg2013", 8}, {"era2013", 12}, {"bellamy-gray2004", 4}, {"beggs-skeels2006", 1}}) {
            QCOMPARE(cli("estimate demo --json --preset " + preset).json()["fits"].toArray().size(), fits);
            QCOMPARE(cli("stability sim.csv --steps 2 --json --preset " + preset).json()["steps"].toArray().size(), 3);
        }
    }

    void outputIgnoresRowOrderThreadsAndLocale() {
        QList<QByteArray> lines = readFile(scratchPath("sim.csv")).trimmed().split('\n');
        stats::Random random(1);
        for (qsizetype last = lines.size() - 1; last > 1; --last)
            lines.swapItemsAt(last, 1 + static_cast<qsizetype>(random.index(last)));
        scratchFile("shuffled.csv", lines.join('\n'));
        for (const QString call :
             {"estimate --estimator ols,mm-sas,mm-r,m,s,lts,lad,fgls", "stability --steps 4",
              "resample --method firm --draws 40 --estimator mm-r", "multiverse --vary model=2,3 --vary trim_pct=0,1",
              "bridge --from-preset sfg2013 --to-preset era2013"}) {
            const QString first = cli(call + " --json --threads 1 -- sim.csv").out;
            QVERIFY(first.size() > 1000);
            QCOMPARE(limited("export LC_ALL=de_DE.UTF-8", call + " --json --threads 5 -- shuffled.csv").out, first);
        }
    }

    void mistakesHaveTheirStatusAndARemedy() {
        scratchFile("three.csv", readFile(scratchPath("sim.csv")).split('\n').mid(0, 4).join('\n'));
        for (const auto& [call, status, words] : std::vector<std::tuple<QString, int, QString>>{
                 {"estimat demo", 2, "estimate"},
                 {"estimate demo --estimater ols", 2, "--estimator"},
                 {"estimate demo --set min_sise_pct=1", 2, "min_size_pct"},
                 {"estimate demo --preset era", 2, "era2013"},
                 {"estimate demo --model 5", 2, "one of 1, 2, 3, 4"},
                 {"estimate", 2, "INPUT"},
                 {"stability demo --steps -1", 2, "whole number"},
                 {"stability demo --model 1,2", 2, "one value"},
                 {"estimate demo --scenario Base", 2, "Base case"},
                 {"estimate absent.csv", 1, "absent.csv cannot be read"},
                 {"estimate three.csv", 1, "Too few"},
                 {"stability demo --set from=2030-01-01", 1, "No events"},
                 {"simulate --out no/such/folder.csv", 1, "cannot be written"},
                 {"bounds --input bounds.tax_rate=1", 1, "below 100%"}}) {
            const Run result = cli(call);
            QVERIFY2(result.status == status, qPrintable(call + ": " + result.err));
            QVERIFY2(result.err.contains(words), qPrintable(call + ": " + result.err));
        }
    }

    void aProjectIsAnInputToEverything() {
        scratchFile("gone.csv", readFile(scratchPath("sim.csv")));
        QCOMPARE(cli("save gone.csv --preset sfg2011 --name SFG --out p.gamma").status, 0);
        QFile::remove(scratchPath("gone.csv"));
        QCOMPARE(cli("save p.gamma --preset era2013 --name ERA --out p.gamma").status, 0);
        QCOMPARE(cli("verify p.gamma").status, 0);
        QCOMPARE(cli("estimate p.gamma --json").out, cli("estimate sim.csv --preset era2013 --json").out);
        QCOMPARE(cli("estimate p.gamma --scenario SFG --json").out,
                 cli("estimate sim.csv --preset sfg2011 --json").out);
        QCOMPARE(cli("bridge p.gamma --from SFG --to ERA --json").json()["steps"],
                 cli("bridge sim.csv --from-preset sfg2011 --to-preset era2013 --json").json()["steps"]);

        SavedProject wrong = openProject(scratchPath("p.gamma"));
        wrong.results[0].theta = 0.35;
        saveProject(wrong, scratchPath("wrong.gamma"));
        QCOMPARE(cli("verify wrong.gamma").status, 1);
        const ProjectLock open(scratchPath("p.gamma"));
        GW_CONTAINS(cli("save demo --out p.gamma").err, "open in another");
        scratchFile("far.gamma.lock", "1\ngamma-workbench\nchambers-7\n");
        const QString refusal = cli("save demo --out far.gamma").err;
        QVERIFY2(refusal.contains("chambers-7") && refusal.contains("far.gamma.lock"), qPrintable(refusal));
    }

    void aFailedSaveLeavesTheLastGoodFile() {
        QCOMPARE(cli("save sim.csv --out full.gamma").status, 0);
        const QByteArray good = readFile(scratchPath("full.gamma"));
        // A limit on file size fails a write just as a full disk does.
        const Run full = limited("trap '' XFSZ; ulimit -f 100", "save demo --out full.gamma");
        QCOMPARE(full.status, 1);
        GW_CONTAINS(full.err, "full.gamma cannot be written");
        QCOMPARE(readFile(scratchPath("full.gamma")), good);
    }

    void twoHundredKillsLoseNothing() {
        QElapsedTimer timer;
        timer.start();
        QCOMPARE(cli("save sim.csv --out kill.gamma").status, 0);
        const auto usual = static_cast<double>(timer.nsecsElapsed()) / 1000;
        stats::Random random(1);
        int last = 1;
        for (int trial = 2; trial < 202; ++trial) {
            QProcess process;
            process.setEnvironment(QProcess::systemEnvironment() << "TMPDIR=" + scratchPath({}));
            process.start(cliPath(), {"save", scratchPath("sim.csv"), "--seed", QString::number(trial), "--out",
                                      scratchPath("kill.gamma")});
            QThread::usleep(static_cast<unsigned long>(usual * (0.4 + (0.8 * random.uniform()))));
            process.kill();
            process.waitForFinished();
            const SavedProject opened = openProject(scratchPath("kill.gamma"));
            QVERIFY(static_cast<int>(opened.project.scenario()[key::seed]) == last ||
                    static_cast<int>(opened.project.scenario()[key::seed]) == trial);
            QCOMPARE(opened.project.events()->events().size(), 700U);
            last = static_cast<int>(opened.project.scenario()[key::seed]);
        }
        // A killed save's lock must not block the next.
        QCOMPARE(cli("save sim.csv --out kill.gamma").status, 0);
    }

    void oversizedFilesAreRefusedUnderAMemoryCap() {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("The address sanitizer cannot start under a memory cap.");
#endif
        QCOMPARE(run("sh",
                     {"-c", "yes a,b | head -c 300000000 | gzip -9 > bomb.csv.gz; head -c 100000000 /dev/zero | tr "
                            "'\\0' x > line.csv; truncate -s 9G huge.csv"},
                     scratchPath({}))
                     .status,
                 0);
        for (const auto& [call, words] :
             std::map<QString, QString>{{"import --table capital_changes --import header_row=0 --import ticker=#1 "
                                         "--import date=#2 bomb.csv.gz",
                                         "200 times"},
                                        {"estimate line.csv", "longer than the limit"},
                                        {"estimate huge.csv", "larger than the limit"}}) {
            const Run result = limited("ulimit -v 600000", call);
            QVERIFY2(result.status == 1, qPrintable(call + ": " + result.err));
            QVERIFY2(result.err.contains(words), qPrintable(call + ": " + result.err));
        }
    }

    void aPreviewIsJsonToo() {
        const QJsonObject preview =
            runCli({"import", importCase("wide_prices.csv"), "--table", "prices", "--preview", "--json"}).json();
        QCOMPARE(preview["rows"][0].toArray(), QJsonArray({"ZZA", "2021-03-15", "20.10"}));
    }

    void aSavedMappingIsReused() {
        scratchFile("odd.csv", readFile(scratchPath("sim.csv")).replace("cum_price", "Before"));
        GW_CONTAINS(cli("estimate odd.csv").err, "--import cum_price=");
        QCOMPARE(cli("import odd.csv --import cum_price=Before --save-mapping m.json").status, 0);
        QCOMPARE(cli("estimate odd.csv --mapping m.json --json").out, cli("estimate sim.csv --json").out);
    }

    void theWindowPhotographsEveryPage() {
        const QString home = "XDG_CONFIG_HOME=" + scratchPath("home");
        QCOMPARE(run("env", {home, QCoreApplication::applicationDirPath() + "/gamma-workbench", scratchPath("sim.csv"),
                             "--screenshots", scratchPath("shots")})
                     .status,
                 0);
        QCOMPARE(QDir(scratchPath("shots")).entryList({"*.png"}).size(), std::ssize(windowPages()));
        QCOMPARE(QDir(scratchPath("shots/views")).entryList({"*.png"}).size(),
                 std::ssize(pageKinds()) - std::ssize(windowPages()));
    }

    void reconcileTakesABundleAndNamesWhatDiffers() {
        const SharedEvents theirs = simulated(80, {}, {"announcement"});  // which their report must then name
        std::vector<Event> ours = theirs->events();
        const QString dropped = ours.back().name();
        ours.pop_back();
        ours[3].dividend = 0.777;
        Project sent(std::make_shared<const Dataset>(Dataset{.events = theirs}));
        sent.outline.items = {{.id = "limits"}};
        const QJsonObject json = runCli({"reconcile", scratchFile("theirs.zip", bundleOf(sent)),
                                         scratchFile("ours.csv", eventsCsv(EventSet(theirs->layout(), ours))), "--json",
                                         "--out", scratchPath("schedule.csv")})
                                     .json();
        QVERIFY(json["from_bundle"]["verified"].toBool());
        QCOMPARE(json["only_from"].toArray(), QJsonArray{dropped});
        QCOMPARE(json["differing"].toArray().size(), 1);
        QCOMPARE(json["differing"][0]["event"].toString(), ours[3].name());
        QCOMPARE(json["differing"][0]["to"].toDouble(), 0.777);
        GW_NEAR(json["steps"][0]["change"].toDouble() + json["steps"][1]["change"].toDouble(),
                json["to_theta"].toDouble() - json["from_theta"].toDouble(), 1e-10);
        GW_CONTAINS(readFile(scratchPath("schedule.csv")), dropped);
    }

    void theManualListsEveryCommandAndSetting() {
        const QString manual = readFile(source("docs/cli.md"));
        for (const QString& line : cli("--help").out.split('\n').filter(QRegularExpression("^  ")))
            QVERIFY2(manual.contains('`' + line.trimmed().section(' ', 0, 0)), qPrintable(line));
        for (const Setting* setting : allSettings())
            QVERIFY2(manual.contains('`' + setting->key + '`'), qPrintable(setting->key));
    }
};

GW_SUITE(CliTest)

}  // namespace
}  // namespace gw::test

#include "cli_test.moc"
