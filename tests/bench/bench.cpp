// Times the product and R on the same work in one run, and reports each ratio. docs/performance.md has the method.

#include "dropoff/rules/window.h"
#include "events/compiler.h"
#include "pages/catalogue.h"
#include "pages/sheet_page.h"
#include "project/project_file.h"
#include "shell/appearance.h"
#include "shell/main_window.h"
#include "shell/workspace.h"
#include "simulation/market_simulator.h"
#include "simulation/simulator.h"
#include "stats/kernels.h"
#include "support/support.h"
#include "widgets/figure_view.h"

#include <QApplication>
#include <QCheckBox>
#include <QElapsedTimer>
#include <QEventLoop>
#include <QFile>

#include <benchmark/benchmark.h>

#include <atomic>
#include <iostream>
#include <thread>

namespace {

using namespace gw;
using namespace gw::test;
using benchmark::Counter;
using benchmark::State;

double secondsFor(const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

double peerSeconds(const QString& work) {
    static std::map<QString, double> known;
    if (!known.contains(work))
        known[work] = run("Rscript", {source("tests/bench/peer.R"), shared(), work}).out.toDouble();
    return known[work];
}

/// R's time divided by ours.
void reportRatio(State& state, double peer) {
    state.counters["R_ms"] = 1000 * peer;
    state.counters["ratio"] = Counter(peer, Counter::kIsIterationInvariantRate);
}

const stats::Design& realDesign() {
    static const stats::Design design = [] {
        const Sample sample(realProject().events(), {});
        return Regression(sample.events(), Method(sample.source(), {})).design;
    }();
    return design;
}

void oneFit(State& state, const stats::Solver* estimator, const char* peer) {
    const stats::Design& design = realDesign();
    std::uint64_t seed = 0;
    while (state.KeepRunning())
        benchmark::DoNotOptimize(stats::fit(design, {.solver = estimator, .seed = ++seed}));
    reportRatio(state, peerSeconds(peer));
}

void onePass(State& state, int kernel) {
    const stats::Design& design = realDesign();
    const stats::Vector b{0.9, 0.35};
    stats::Matrix curvature{};
    while (state.KeepRunning())
        benchmark::DoNotOptimize(kernel == 0
                                     ? stats::chiSums(design, b, 2).chi
                                     : stats::bisquareEquations(design, b, 2, kernel == 2 ? &curvature : nullptr).loss);
    state.counters["a_row"] =
        Counter(static_cast<double>(design.rows()), Counter::kIsIterationInvariantRate | Counter::kInvert);
}

/// Runs the CLI under GNU time, and returns its peak memory in MB.
double runMeasured(State& state, const QStringList& arguments) {
    const Run result = run("/usr/bin/time", QStringList{"-f", "\n%M", cliPath()} + arguments);
    if (result.status != 0)
        state.SkipWithError(qPrintable(result.err));
    return result.err.trimmed().section('\n', -1).toDouble() / 1024;
}

void wholeProcess(State& state, const QString& call, const char* peer, double fits) {
    while (state.KeepRunning())
        runMeasured(state, call.split(' ') << shared("data/asx/events.csv") << "--json");
    reportRatio(state, fits * peerSeconds(peer));
}

const QString& realProjectFile() {
    static const QString path = [] {
        saveProject(projectFrom(importDataset(realTables())), scratchPath("real.gamma"));
        return scratchPath("real.gamma");
    }();
    return path;
}

/// On the real project with its market data, against that many `rlm` fits.
void onProject(State& state, const QString& call, double fits) {
    const QStringList arguments = call.split(' ') << realProjectFile() << "--json";
    while (state.KeepRunning())
        state.counters["peak_MB"] = runMeasured(state, arguments);
    reportRatio(state, fits * peerSeconds("rlm"));
}

/// Each change gives a sample that is not among the last few, so none is found ready.
void toggle(State& state, bool ofWindow) {
    MainWindow window;
    window.show();
    window.document().reset(openProject(realProjectFile()).project);
    const auto* page = qobject_cast<SheetPage*>(window.workspace().currentPage());
    const auto settle = [&] {
        while (!window.document().activity().isIdle() || page->sheet() == nullptr)
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QApplication::processEvents();
    };
    settle();
    bool painted = false;
    QObject::connect(page->findChild<FigureView*>(), &FigureView::painted, [&] { painted = page->sheet() != nullptr; });
    auto* box = window.findChild<QCheckBox*>("rule_traded");
    for (int turn = 1; state.KeepRunning(); ++turn) {
        state.PauseTiming();
        window.document().set(key::seed, static_cast<std::size_t>(turn));
        settle();
        state.ResumeTiming();
        painted = false;
        ofWindow ? (void)window.document().set(key::exDay, 1 + (turn % 2)) : box->click();
        settle();
        while (!painted)
            QApplication::processEvents();
    }
    reportRatio(state, peerSeconds("rlm"));
}

QString simulatedFile(std::int64_t events) {
    QString path = scratchPath(QString("events%1.csv").arg(events));
    if (!QFile::exists(path))
        (void)runCli({"simulate", "--events", QString::number(events), "--out", path});
    return path;
}

void growth(State& state, const QString& call) {
    const QString file = simulatedFile(state.range(0));
    while (state.KeepRunning())
        state.counters["peak_MB"] = runMeasured(state, call.split(' ') << file << "--json");
}

Project simulatedProject(std::size_t events) {
    SimulatedMarket tables = simulateMarket({.events = events});
    return Project(std::make_shared<const Dataset>(
        Dataset{.events = compileEvents(tables.layout, tables.dividends,
                                        std::make_shared<const Market>(std::move(tables.market)))}));
}

void marketGrowth(State& state, const QStringList& call) {
    saveProject(simulatedProject(static_cast<std::size_t>(state.range(0))), scratchPath("market.gamma"));
    while (state.KeepRunning())
        state.counters["peak_MB"] = runMeasured(state, call + QStringList{scratchPath("market.gamma")});
}

/// The longest that a page goes on after it is cancelled, over a range of moments. It has 500,000 events, or 20,000
/// with their daily prices.
void cancellation(State& state) {
    struct Switch : Progress {
        [[nodiscard]] bool cancelled() const override { return thrown; }
        std::atomic<bool> thrown = false;
    };
    const Project project(std::make_shared<const Dataset>(Dataset{.events = simulateEvents({.events = 500000})}));
    const Project priced = simulatedProject(20000);
    double worst = 0;
    while (state.KeepRunning()) {
        for (const char* page : {"intervals", "summary", "review", "portfolios", "scatter", "stability", "resample",
                                 "multiverse", "periods", "bridge", "groups", "challenges", "around", "accuracy"}) {
            for (const int wait : {5, 40, 110, 250, 600, 1100}) {
                Switch progress;
                std::thread worker([&] {
                    try {
                        (void)makeSheet(sheetKind(page), sheetKind(page).reads.market ? priced : project, progress);
                    } catch (const Cancelled&) {
                        return;
                    }
                });
                std::this_thread::sleep_for(std::chrono::milliseconds(wait));
                progress.thrown = true;
                if (const double seconds = secondsFor([&] { worker.join(); }); seconds > worst) {
                    worst = seconds;
                    state.SetLabel(std::string(page) + " after " + std::to_string(wait) + " ms");
                }
            }
        }
    }
    state.counters["worst_ms"] = 1000 * worst;
}

/// From plain CSV: the real tables, or `copies` of every price and dividend under other tickers.
void compile(State& state) {
    const auto copies = static_cast<int>(state.range(0));
    const auto table = [&](const QString& name) {
        const QString script =
            copies > 1 ? R"(gzip -dcf "$0" | head -1; for i in $(seq $1); do gzip -dcf "$0" | sed "1d; s/^/X$i/"; done)"
                       : R"(gzip -dcf "$0")";
        QString path = scratchPath(QString(name).remove(".gz"));
        (void)run("sh", {"-c", "(" + script + ") > \"$2\"", shared("data/asx/" + name), QString::number(copies), path});
        return path;
    };
    const QStringList arguments{"compile",
                                "--dividends",
                                table("dividends.csv"),
                                "--prices",
                                table("prices.csv.gz"),
                                "--index",
                                shared("data/asx/index.csv"),
                                "--market-caps",
                                table("market_caps.csv.gz"),
                                "--capital-changes",
                                table("capital_changes.csv"),
                                "--out",
                                scratchPath("compiled.csv")};
    while (state.KeepRunning())
        state.counters["peak_MB"] = runMeasured(state, arguments);
    if (copies == 1)
        reportRatio(state, run("Rscript", {source("tests/bench/peer.R"), shared(), "fread", scratchPath("prices.csv")})
                               .out.toDouble());
}

/// The real events against a copy in which one event in ten has a difference, of six kinds in turn.
void reconcile(State& state) {
    std::vector<Event> rows = realProject().events()->events();
    for (std::size_t i = 0; i + 50 < rows.size(); i += 60) {
        rows[i].dividend *= 1.1;
        rows[i + 10].frankingPct = 50;
        rows[i + 20].exPrice *= 1.01;
        rows[i + 30].volatility *= 1.1;
        rows[i + 40].exDate = rows[i + 40].exDate.addDays(1);
        rows[i + 50].ticker += u'X';
    }
    const QString other = scratchFile("other.csv", eventsCsv(EventSet(realProject().events()->layout(), rows)));
    while (state.KeepRunning())
        state.counters["peak_MB"] = runMeasured(state, {"reconcile", other, shared("data/asx/events.csv"), "--json"});
    reportRatio(state, 60 * peerSeconds("rlm"));
}

void registerAll() {
    const auto add = [](const char* name, const auto&... arguments) {
        return benchmark::RegisterBenchmark(name, arguments...)->UseRealTime()->Unit(benchmark::kMillisecond);
    };
    add("fit/mm-r", oneFit, &stats::solver::mmR(), "rlm");
    add("fit/mm-sas", oneFit, &stats::solver::mmSas(), "lts");
    add("fit/lad", oneFit, &stats::solver::lad(), "rq");
    add("process/delete", wholeProcess, QString("resample --method delete --draws 1000 --estimator mm-r"), "delete",
        1000.0)
        ->Iterations(5);
    add("process/dfbetas", wholeProcess, QString("stability --method dfbetas --steps 30 --estimator mm-r"), "rlm",
        (30 * 1928.0) - (29 * 30 / 2.0))
        ->Iterations(10);
    add("process/estimate", onProject, QString("estimate"), 10.0)->Iterations(20);
    add("process/calibrate", onProject, QString("calibrate"), 60.0)->Iterations(5);
    add("process/challenges", onProject, QString("challenges"), 40.0)->Iterations(5);
    add("process/reconcile", reconcile)->Iterations(5);
    add("window/toggle", toggle, false)->Iterations(100);
    add("window/price-window", toggle, true)->Iterations(100);
    add("process/report", onProject, "report --out " + scratchPath("report"), 100.0)->Iterations(3);
    add("growth/challenges", marketGrowth, QStringList{"challenges"})->Arg(2000)->Arg(20000)->Iterations(1);
    add("growth/report", marketGrowth, QStringList{"report", "--out", scratchPath("grown")})
        ->Arg(2000)
        ->Arg(20000)
        ->Iterations(1);
    add("pass/scale", onePass, 0)->Unit(benchmark::kNanosecond);
    add("pass/reweight", onePass, 1)->Unit(benchmark::kNanosecond);
    add("pass/newton", onePass, 2)->Unit(benchmark::kNanosecond);
    add("growth/estimate", growth, QString("estimate"))->Arg(50000)->Arg(500000)->Iterations(1);
    add("growth/dfbetas", growth, QString("stability --method dfbetas --steps 30 --estimator mm-r"))
        ->Arg(50000)
        ->Arg(500000)
        ->Iterations(1);
    add("growth/delete", growth, QString("resample --draws 100 --estimator mm-r"))
        ->Arg(50000)
        ->Arg(500000)
        ->Iterations(1);
    add("cancel", cancellation)->Iterations(1);
    add("compile", compile)->Arg(1)->Iterations(10);
    add("compile", compile)->Arg(10)->Iterations(1);
    add("compile", compile)->Arg(44)->Iterations(1);  // 50 million prices
}

}  // namespace

int main(int argc, char** argv) {
    if (shared().isEmpty()) {
        std::cerr << "Set GAMMA_SHARED to the folder with the ASX data and the R reference.\n";
        return 2;
    }
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    installAppearance(false);
    benchmark::AddCustomContext("kernels", std::string(stats::kernelTarget()));
    registerAll();
    benchmark::RunSpecifiedBenchmarks();
    Activity::waitForWorkers();
}
