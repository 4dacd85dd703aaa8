#include "pages/lab.h"

#include "base/error.h"
#include "pages/catalogue.h"
#include "pages/parts/theta_plots.h"
#include "table/citation.h"

#include <algorithm>

namespace gw {

namespace {

enum class LabSource : std::uint8_t { Published, Loaded };

/// By the ids of the lab's methods, with Bellamy and Gray's preferred one first.
std::vector<TypedChoice<QString>> labMethods() {
    std::vector<TypedChoice<QString>> methods;
    for (const int number : {8, 1, 2, 3, 4, 5, 6, 7})
        methods.push_back({QString::number(number), QString::number(number), Text::tr("Method %1").arg(number)});
    methods.push_back({"robust", "robust", estimator::mmSas()->label});
    return methods;
}

}  // namespace

namespace key {

const Key<double> labCash("lab_cash", [] {
    return realNumber(Text::tr("True cash"),
                      cited(Text::tr("The planted value of a dollar of dividend. Bellamy and Gray plant 1."),
                            "Bellamy and Gray 2004, section 4.3"),
                      1, 0, 2, 0.05);
});

const Key<double> labTheta("lab_theta", [] {
    return realNumber(Text::tr("True theta"),
                      cited(Text::tr("The planted value of a dollar of credit. Bellamy and Gray plant 0."),
                            "Bellamy and Gray 2004, section 4.3"),
                      0, -1, 2, 0.05);
});

const Key<double> labNoise("lab_noise", [] {
    return realNumber(Text::tr("Noise"), Text::tr("Multiplies each share's daily volatility."), 1, 0.01, 10, 0.25);
});

const Key<std::size_t> labTails("lab_tails", [] {
    Declaration<std::size_t> declared = wholeNumber(
        Text::tr("Tails"),
        Text::tr("The degrees of freedom of Student-t noise: 3 is very fat-tailed. Below 3 the noise is normal."), 0, 0,
        100);
    declared.placeholder = Text::tr("normal");
    return declared;
});

const Key<std::size_t> labFrankedPct("lab_franked_pct", [] {
    return wholeNumber(Text::tr("Franked %"),
                       Text::tr("The share of invented events that are fully franked; the rest are unfranked."), 80, 0,
                       100);
});

const Key<std::size_t> labTradingPct("lab_trading_pct", [] {
    return wholeNumber(Text::tr("Trading %"),
                       Text::tr("The chance that a share trades on a given day. Gaps add noise to the drop."), 100, 5,
                       100);
});

const Key<double> labTick("lab_tick", [] {
    return realNumber(Text::tr("Tick (cents)"),
                      cited(Text::tr("Prices are rounded to this; 0 is off. Bellamy and Gray round to 1 cent."),
                            "Bellamy and Gray 2004, section 4.3"),
                      0, 0, 100, 0.5);
});

const Key<double> labPrice("lab_price", [] {
    return realNumber(Text::tr("Price ($)"),
                      Text::tr("The median price of invented events. The lower it is, the more a tick matters."), 3,
                      0.05, 1000, 0.5);
});

const Key<bool> labRoundDown("lab_round_down", [] {
    return Declaration<bool>{.label = Text::tr("Round the drop down"),
                             .help = Text::tr("What comes off the price is rounded down to a tick, as when buyers will "
                                              "not pay the fraction. It needs a tick.")};
});

const Key<double> labSpreadPct("lab_spread_pct", [] {
    return realNumber(
        Text::tr("Spread %"),
        Text::tr("Between the bid and the ask, as a share of the price. Each close is at one or the other."), 0, 0, 20,
        0.25);
});

const Key<std::size_t> labAskCumPct("lab_ask_cum_pct", [] {
    return wholeNumber(
        Text::tr("Cum at ask %"),
        Text::tr(
            "The chance that the cum close is at the ask. If it differs from the ex close's, every drop is biased."),
        50, 0, 100);
});

const Key<std::size_t> labAskExPct("lab_ask_ex_pct", [] {
    return wholeNumber(Text::tr("Ex at ask %"), Text::tr("The chance that the ex close is at the ask."), 50, 0, 100);
});

const Key<std::size_t> labFirmEvents("lab_firm_events", [] {
    return wholeNumber(
        Text::tr("Events a firm"),
        Text::tr("A firm's events share their franking, and form one cluster. The ASX data have about seven."), 1, 1,
        1000);
});

const Key<std::size_t> labFirmPct("lab_firm_pct", [] {
    return wholeNumber(Text::tr("Firm's noise %"),
                       Text::tr("The share of the noise's variance that is common to a firm's events. Only clustered "
                                "errors and the jackknife allow for it."),
                       0, 0, 100);
});

const Key<std::size_t> labEvents("lab_events", [] {
    return wholeNumber(Text::tr("Events"), Text::tr("The size of each sample before the screens."), 1000, 20, 50000);
});

const Key<std::size_t> labSamples("lab_samples", [] {
    return wholeNumber(Text::tr("Samples"), Text::tr("How many samples to simulate and estimate."), 1000, 2, 100000);
});

const Key<LabSource> labSource("lab_source", [] {
    return oneOf<LabSource>(Text::tr("Draw from"),
                            cited(Text::tr("Where yields, franking and volatilities come from. The drops are always "
                                           "simulated. The first choice invents events from the percentiles of yield "
                                           "and volatility, and the mix of tax rates, that Bellamy and Gray publish."),
                                  "Bellamy and Gray 2004, Table 3, section 5.3"),
                            {{LabSource::Published, "published", Text::tr("Bellamy and Gray")},
                             {LabSource::Loaded, "loaded", Text::tr("my sample")}});
});

const Key<LabScreens> labScreens("lab_screens", [] {
    return oneOf<LabScreens>(
        Text::tr("Screens"),
        cited(Text::tr("The screens that Bellamy and Gray try. The first three remove events with no trade within five "
                       "days, a drop-off ratio beyond ±5, or no change in price. The last two remove dividends under 1 "
                       "cent and prices under 20 cents."),
              "Bellamy and Gray 2004, section 4.3, Table 7"),
        {{LabScreens::None, "none", Text::tr("none")},
         {LabScreens::FirstThree, "three", Text::tr("first three")},
         {LabScreens::AllFive, "five", Text::tr("all five")}});
});

const Key<ErrorType> labErrors("lab_errors", [] {
    return oneOf<ErrorType>(
        Text::tr("Errors"),
        Text::tr("Classical errors assume that all events are equally noisy; White's do not. Clustered errors and the "
                 "jackknife also allow a firm's events to be alike. The jackknife is slow."),
        {{ErrorType::White, "white", Text::tr("White")},
         {ErrorType::Classical, "classical", Text::tr("classical")},
         {ErrorType::Firm, "firm", Text::tr("firm-clustered")},
         {ErrorType::Jackknife, "jackknife", Text::tr("jackknife")}});
});

const Key<QString> labCloud("lab_cloud", [] {
    return oneOf(
        Text::tr("Cloud"),
        cited(Text::tr("The method whose estimates of cash and theta are plotted. Bellamy and Gray prefer Method 8."),
              "Bellamy and Gray 2004, section 4.3"),
        labMethods());
});

}  // namespace key

namespace {

Table performanceTable(const Lab& lab, Performance LabMethod::* quantity, Table table) {
    table.columns = {
        {"method", Text::tr("Method")},
        {"description", Text::tr("How")},
        {"mean", Text::tr("Mean")},
        {"bias", Text::tr("Bias"), 3, Text::tr("The mean less the planted value.")},
        {"sd", Text::tr("SD")},
        {"coverage", Text::tr("Coverage"), 3, Text::tr("The share of samples whose interval held the planted value.")},
        {"median", Text::tr("Median")},
        {"p05", Text::tr("P5")},
        {"p95", Text::tr("P95")},
        {"far_below", Text::tr("0.1 under"), 0, Text::tr("Samples more than 0.1 below the planted value.")},
        {"far_above", Text::tr("0.1 over"), 0, Text::tr("Samples more than 0.1 above the planted value.")}};
    for (const LabMethod& method : lab.methods) {
        const Performance& p = method.*quantity;
        table.add({method.id == "robust" ? Text::tr("robust") : method.id, method.description, p.summary.mean, p.bias,
                   p.summary.sd.value_or(0), cellOf(p.coverage.value_or(missing)), p.summary.median, p.p05, p.p95,
                   countCell(p.farBelow), countCell(p.farAbove)});
    }
    table.simulated = true;
    return table;
}

Table screensTable(const ScreenTally& tally) {
    Table table{.id = "screens",
                .title = Text::tr("What each screen catches"),
                .note = Text::tr("Method 1 averages the drop-off ratio. Removing extreme ratios lowers it, since a "
                                 "bound of ±5 is nearer the mean above than below. Removing unchanged prices raises "
                                 "it, since their ratio is 0. The second wins where shares are cheap."),
                .columns = {{"screen", Text::tr("Screen")},
                            {"caught_pct", Text::tr("Events %"), 1},
                            {"ratio", Text::tr("Their mean ratio")},
                            {"ratio_after", Text::tr("Mean of those left")}},
                .simulated = true};
    Screened left;
    for (const Screened& screen : tally)
        left = {left.events + screen.events, left.ratios + screen.ratios};
    const double all = left.events;
    table.add({Text::tr("None"), {}, {}, left.ratios / all});
    for (std::size_t s = 0; const QString& name : {Text::tr("No trade within five days"), Text::tr("Ratio beyond ±5"),
                                                   Text::tr("Price unchanged"), Text::tr("Penny events")}) {
        const Screened& screen = tally.at(s++);
        left = {left.events - screen.events, left.ratios - screen.ratios};
        table.add({name, 100 * screen.events / all, cellOf(screen.ratios / screen.events),
                   cellOf(left.ratios / left.events)});
    }
    return table;
}

Sheet labSheet(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const Lab lab = labFor(request);
    const double cash = scenario[key::labCash];
    const double theta = scenario[key::labTheta];
    QString note = Text::tr("%1 samples of about %2 events.")
                       .arg(formatCount(lab.methods[0].cloud.size()), formatNumber(lab.meanEvents, 0));
    if (lab.failed > 0)
        note += u' ' + Text::tr("Draws that gave no theta and are left out: %1.").arg(formatCount(lab.failed));

    Plot spread{.x = {.label = Text::tr("Bellamy and Gray's method, or robust")},
                .y = {.label = Text::tr("Theta")},
                .series = {{.name = Text::tr("Mean, P5 and P95"), .mark = Mark::Points}},
                .guides = {{.name = Text::tr("Planted"), .at = theta, .reference = true}}};
    for (const LabMethod& method : lab.methods) {
        const auto row = static_cast<int>(spread.x.categories.size());
        spread.series[0].points.push_back(
            pointFor(row, {.value = method.theta.summary.mean, .interval = {{method.theta.p05, method.theta.p95}}},
                     method.description, row));
        spread.x.categories.append(method.id == "robust" ? QStringLiteral("MM") : method.id);
    }
    const LabMethod& shown = *std::ranges::find(lab.methods, scenario[key::labCloud], &LabMethod::id);
    Series cloud{.mark = Mark::Dots};
    for (const auto& [x, y] : std::span(shown.cloud).first(std::min<std::size_t>(5000, shown.cloud.size())))
        cloud.points.push_back({x, y});
    const Plot joint{.x = {.label = Text::tr("Cash")},
                     .y = {.label = Text::tr("Theta")},
                     .series = {std::move(cloud),
                                equalPackageLine(cash + (theta * lab.meanFullCredit), lab.meanFullCredit,
                                                 {shown.theta.summary.minimum, shown.theta.summary.maximum}),
                                {Text::tr("Planted"), Mark::Points, 5, false, {{cash, theta}}}}};
    const QString intervals =
        note + u' ' +
        Text::tr("%1% intervals from %2 errors.")
            .arg(exactNumber(scenario[key::confidence]), key::labErrors.describe(scenario[key::labErrors]));
    return {.figures = {{.id = "spread",
                         .title = Text::tr("Theta by method"),
                         .note = note + u' ' +
                                 cited(Text::tr("Methods 1 to 8 are those of Bellamy and Gray."),
                                       "Bellamy and Gray 2004, Table 2"),
                         .plots = {std::move(spread)},
                         .simulated = true},
                        {.id = "cloud",
                         .title = Text::tr("Estimates from %1").arg(key::labCloud->describe(shown.id)),
                         .note = note + u' ' +
                                 Text::tr("Correlation %1.").arg(formatNumber(shown.correlation.value_or(0), 2)),
                         .plots = {joint},
                         .simulated = true,
                         .aspect = 0.65}},
            .tables = {performanceTable(lab, &LabMethod::theta,
                                        {.id = "theta", .title = Text::tr("Theta"), .note = intervals}),
                       performanceTable(lab, &LabMethod::cash,
                                        {.id = "cash", .title = Text::tr("Cash"), .note = intervals}),
                       screensTable(lab.screens)},
            .answer =
                Text::tr("With a theta of %1 planted, %2 gives %3 on average, with an SD of %4.")
                    .arg(exactNumber(theta), key::labCloud->describe(shown.id), formatNumber(shown.theta.summary.mean),
                         formatNumber(shown.theta.summary.sd.value_or(0)))};
}

}  // namespace

Lab labFor(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const LabOptions options{.cash = scenario[key::labCash],
                             .theta = scenario[key::labTheta],
                             .noise = scenario[key::labNoise],
                             .tails = static_cast<double>(scenario[key::labTails]),
                             .frankedShare = static_cast<double>(scenario[key::labFrankedPct]) / 100,
                             .tradingChance = static_cast<double>(scenario[key::labTradingPct]) / 100,
                             .tick = scenario[key::labTick] / 100,
                             .price = scenario[key::labPrice],
                             .spread = scenario[key::labSpreadPct] / 100,
                             .askCum = static_cast<double>(scenario[key::labAskCumPct]) / 100,
                             .askEx = static_cast<double>(scenario[key::labAskExPct]) / 100,
                             .roundsDropDown = scenario[key::labRoundDown],
                             .firmEvents = scenario[key::labFirmEvents],
                             .firmShare = static_cast<double>(scenario[key::labFirmPct]) / 100,
                             .events = scenario[key::labEvents],
                             .samples = scenario[key::labSamples],
                             .screens = scenario[key::labScreens],
                             .errors = scenario[key::labErrors],
                             .confidence = scenario[key::confidence] / 100,
                             .seed = scenario[key::seed]};
    if (scenario[key::labSource] == LabSource::Published)
        return runLab(options, {}, request.progress);
    const Sample sample = request.sample();
    if (sample.events().empty() || !sample.source().has("volatility"))
        throw Unavailable(
            Text::tr("Resampling needs a sample with volatilities. Draw from the published figures instead."));
    return runLab(options, sample.events(), request.progress);
}

const PageKind& page::lab() {
    static const PageKind declared{
        .id = "lab",
        .title = Text::tr("Simulation lab"),
        .question = Text::tr("Which methods recover a planted theta?"),
        .help = Text::tr("Plant the true values, and see which methods recover them"),
        .controls = {key::labCash,       key::labTheta,    key::labNoise,      key::labTails,     key::labFrankedPct,
                     key::labTradingPct, key::labTick,     key::labPrice,      key::labRoundDown, key::labSpreadPct,
                     key::labAskCumPct,  key::labAskExPct, key::labFirmEvents, key::labFirmPct,   key::labEvents,
                     key::labSamples,    key::labSource,   key::labScreens,    key::labErrors,    key::labCloud},
        .reads = {.events = false, .also = [](const Project& project) { return project.eventsDigest(); }},
        .command = std::vector<PageKind::Flag>{{"--cash", key::labCash},
                                               {"--theta", key::labTheta},
                                               {"--events", key::labEvents},
                                               {"--samples", key::labSamples}},
        .make = labSheet};
    return declared;
}

}  // namespace gw
