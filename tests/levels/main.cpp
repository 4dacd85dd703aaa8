// Prints how often each interval and test misses a planted truth, for docs/validation.md. The arguments are a project
// with market data, a count of samples and, to run only some cases, a pattern for their settings.
#include "base/text.h"
#include "project/exchange.h"
#include "support/levels.h"

#include <QRegularExpression>

#include <iostream>

namespace {

using namespace gw;
using namespace gw::test;

std::vector<LevelCase> allCases() {
    std::vector<LevelCase> cases;
    const auto add = [&](const QString& settings, decltype(LevelCase::judge) judge, std::size_t every = 1,
                         Planted truth = LevelCase().truth) {
        cases.push_back({settings.split(u' '), judge, every, truth});
    };
    for (const QString errors : {"firm", "white", "classical", "firm-date"})
        for (const QString estimator : {"ols", "mm-sas"})
            add("estimator=" + estimator + " errors=" + errors, judgeIntervals);
    for (const QString settings : {"mm-r",
                                   "m",
                                   "s",
                                   "lad",
                                   "fgls",
                                   "fgls errors=classical",
                                   "ols model=1",
                                   "ols model=2",
                                   "ols model=3",
                                   "ols model=1 errors=classical",
                                   "ols model=2 errors=classical",
                                   "ols model=3 errors=classical",
                                   "ols errors=jackknife",
                                   "ols intercept=true",
                                   "ols max_residual=3",
                                   "ols max_cooks=4",
                                   "ols max_dfbetas=2",
                                   "mm-sas max_dfbetas=2",
                                   "ols trim_pct=1",
                                   "ols max_abs_dropoff=5",
                                   "ols announcements=any-move",
                                   "mm-sas winsorise_pct=5"})
        add("estimator=" + settings, judgeIntervals);
    add("estimator=ols form=gross", judgeIntervals, 1, {0.75, 0.75});
    add("estimator=ols form=cash-at-par", judgeIntervals, 1, {1, 0.35});
    for (const QString settings : {"ols", "lad", "ols max_dfbetas=2", "ols max_cooks=4", "ols trim_pct=1"})
        add("errors=bootstrap estimator=" + settings, judgeIntervals, 2);
    for (const QString settings :
         {"bootstrap estimator=mm-sas", "bootstrap estimator=lts", "jackknife estimator=ols max_dfbetas=2"})
        add("errors=" + settings, judgeIntervals, 4);
    add("errors=jackknife estimator=mm-sas", judgeIntervals, 8);
    for (const QString estimator : {"ols", "mm-sas"}) {
        add("estimator=" + estimator, judgeWaldTests, 1, {1, 0});
        add("estimator=" + estimator, judgePeriods, 2);
        for (const QString split : {"groups=2", "groups=5", "groups=20", "group_by=year"})
            add("estimator=" + estimator + u' ' + split, judgeGroups, 2);
    }
    for (const QString settings : {"lad groups=5", "ols groups=5 max_dfbetas=2"})
        add("estimator=" + settings, judgeGroups, 2);
    add("estimator=ols resample_method=firm", judgePercentiles);
    add("estimator=ols", judgeSpreadTest);
    for (const QString removal : {"pairs", "dfbetas", "lower"})
        add("estimator=ols stability_method=" + removal, judgeRemovals, 4);
    for (const QString settings : {"ols", "mm-sas"})
        add("estimator=" + settings, judgeChallenges, 2, {1, 0.35});
    for (const QString settings :
         {"ols terms=per_share", "mm-sas terms=per_share,cash:yield", "ols terms=credit:size,price:volatility",
          "ols firm_cash=true", "ols firm_cash=true errors=jackknife"})
        add("estimator=" + settings, judgeIntervals);
    return cases;
}

}  // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    if (arguments.size() < 3) {
        std::cerr << "Usage: gamma-levels PROJECT SAMPLES [PATTERN]\n";
        return 2;
    }
    const Project project = openInput({arguments[1]}).project;
    const QRegularExpression wanted(arguments.value(3));
    std::vector<LevelCase> cases = allCases();
    std::erase_if(cases, [&](const LevelCase& one) {
        return !((one.judge == judgeChallenges ? "challenges " : "") + one.settings.join(u' ')).contains(wanted);
    });
    const std::size_t samples = arguments[2].toUInt();
    const auto flipped = missRates(project, cases, Noise::Flipped, samples);
    auto real = missRates(project, cases, Noise::Real, samples);
    std::cout << "settings; claim; samples; misses with flipped signs; misses with real returns\n";
    for (std::size_t c = 0; c < cases.size(); ++c)
        for (const auto& [claim, rate] : flipped[c])
            std::cout << QStringList{cases[c].settings.join(u' '), claim, QString::number(rate.samples),
                                     formatNumber(rate.share), formatNumber(real[c][claim].share)}
                             .join("; ")
                             .toStdString()
                      << '\n';
    if (QString("band").contains(wanted))
        for (const auto& [day, rate] : bandMissRates(project, samples / 2))
            std::cout << "band; cumulative return to day " << day << "; " << rate.samples << "; ; " << rate.share
                      << '\n';
}
