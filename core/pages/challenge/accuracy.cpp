#include "pages/challenge/accuracy.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "exhibit/facts.h"
#include "exhibit/histogram_plot.h"
#include "pages/catalogue.h"
#include "pages/challenge/resample.h"
#include "pages/parts/accuracy_text.h"
#include "pages/parts/drafts.h"
#include "pages/parts/forest.h"
#include "pages/parts/results_tables.h"
#include "stats/descriptive.h"

#include <algorithm>
#include <cmath>

namespace gw {

namespace key {

const Key<Models> accuracyModels("accuracy_models", [] {
    return Declaration<Models>{.label = Text::tr("Models"),
                               .help = Text::tr("The models whose accuracy is compared. The headline's own model and "
                                                "estimator are always among those shown."),
                               .fallback = allModels(),
                               .choices = modelChoices()};
});

}  // namespace key

namespace {

QString methodName(const Method& method) {
    return method.hasModel() ? Text::tr("%1, %2").arg(method.modelName(), method.estimator->label)
                             : method.estimator->label;
}

/// The methods that gave estimates, most accurate first.
std::vector<const Accuracy*> rankedMethods(const Calibration& found) {
    std::vector<const Accuracy*> ranked;
    for (const Accuracy& accuracy : found.methods)
        if (accuracy.thetas.size() > 1)
            ranked.push_back(&accuracy);
    std::ranges::stable_sort(ranked, {}, [](const Accuracy* one) { return one->rmse().value; });
    return ranked;
}

Guide truthGuide(const Calibration& found) {
    return {.name = Text::tr("The truth, %1").arg(formatNumber(found.planted.theta)), .at = found.planted.theta};
}

Figure spreadFigure(const Calibration& found) {
    const Accuracy& own = found.methods.front();

    Plot plot = histogramPlot(own.thetas, own.method.thetaLabel());
    plot.y.label = Text::tr("Trial samples");
    plot.guides = {truthGuide(found)};
    plot.guides.front().onX = true;
    return {.id = "accuracy",
            .title = Text::tr("Estimates against the truth"),
            .note = Text::tr("N = %1. %2.").arg(formatCount(found.events), own.method.description()) + u' ' +
                    plantingText(found),
            .plots = {std::move(plot)}};
}

Figure rankingFigure(const Calibration& found, const std::vector<const Accuracy*>& ranked) {
    std::vector<ForestLine> lines;
    for (const Accuracy* one : ranked) {
        const Quantity spread{.value = stats::mean(one->thetas),
                              .interval = {{stats::quantile(one->thetas, 0.025), stats::quantile(one->thetas, 0.975)}}};
        lines.push_back({methodName(one->method), spread, static_cast<int>(lines.size()), one != found.methods.data()});
    }
    const Method& own = found.methods.front().method;
    Plot plot = forestPlot(lines, own.thetaLabel(), own.estimator->tone, {truthGuide(found)});
    plot.series[0].name = Text::tr("This scenario's method");
    plot.series[1].name = Text::tr("Other methods");
    return {.id = "accuracy_ranking",
            .title = Text::tr("Methods ranked by error"),
            .note = Text::tr("Each marker is a method's average estimate, and its bar holds the middle 95% of its "
                             "estimates. Every method was given the same samples.") +
                    u' ' + plantingText(found),
            .plots = {std::move(plot)},
            .aspect = forestAspect(lines.size()) + 0.08};
}

std::vector<Column> methodColumns() {
    const auto chance = [](const QString& key, const QString& heading) {
        return Column{key, heading, 3,
                      Text::tr("The standard error of this figure that comes from making a limited number of draws.")};
    };
    return {{"model", Text::tr("Model"), 0},
            estimatorColumn(),
            {"rmse", Text::tr("Typical error"), 3,
             Text::tr("The root mean squared distance of the estimates from the truth. It counts the bias and the "
                      "spread together.")},
            chance("rmse_se", Text::tr("±")),
            {"bias", Text::tr("Bias"), 3, Text::tr("The average estimate, less the truth.")},
            chance("bias_se", Text::tr("±")),
            {"sd", Text::tr("Spread"), 3, Text::tr("The standard deviation of the estimates.")},
            chance("sd_se", Text::tr("±")),
            {"coverage", Text::tr("Coverage"), 3,
             Text::tr("The share of the samples in which the interval held the truth.")},
            chance("coverage_se", Text::tr("±")),
            {"errors", Text::tr("Errors")}};
}

Table methodsTable(const Calibration& found, const std::vector<const Accuracy*>& ranked) {
    const Method& own = found.methods.front().method;
    Table table{.id = "methods", .title = Text::tr("Accuracy of each method"), .columns = methodColumns()};
    for (const Accuracy* one : ranked) {
        const Method& method = one->method;
        Row row{.cells = {method.hasModel() ? Cell(1.0 * method.model.number()) : Cell(), method.estimator->id},
                .emphasis = one == found.methods.data(),
                .adopts = {key::model.is(method.model), key::estimator.is(method.estimator)}};
        for (const Simulated& figure : {one->rmse(), one->bias(), one->sd(), one->coverage()})
            row.cells.insert(row.cells.end(), {cellOf(figure.value), cellOf(figure.error)});
        row.cells.emplace_back(errorsCellText(one->errorType, Narrowness::None));
        table.rows.push_back(std::move(row));
    }
    table.note =
        Text::tr("The typical error is the root mean squared distance from the truth. The bias is the average estimate "
                 "less the truth, and the spread is the standard deviation of the estimates. Coverage is the share of "
                 "%1% intervals that held the truth. Each ± is the standard error that comes from making %2 draws.")
            .arg(QString::number(100 * own.confidence), formatCount(found.draws)) +
        own.variantNote();
    if (own.errors == ErrorType::Bootstrap)
        table.note += u' ' + Text::tr("To save time, the bootstrap within each sample made %1 draws, and its interval "
                                      "was widened to allow for that.")
                                 .arg(formatCount(own.bootstrapDraws));
    table.note += u' ' + plantingLimits(found);
    return table;
}

QString rankingText(const Calibration& found, const std::vector<const Accuracy*>& ranked) {
    if (ranked.size() < 2)
        return {};
    const Accuracy& best = *ranked.front();
    if (&best == found.methods.data())
        return Text::tr("Its typical error is %1, and none of the other methods compared has a smaller one.")
            .arg(formatNumber(best.rmse().value));
    return Text::tr("Its typical error is %1. The smallest among the methods compared is %2, from %3.")
        .arg(formatNumber(found.methods.front().rmse().value), formatNumber(best.rmse().value),
             methodName(best.method));
}

/// Each ticked model with each ticked estimator, apart from the scenario's own pair.
std::vector<Scenario> otherMethods(const Scenario& scenario) {
    std::vector<Scenario> others;
    for (const Estimator* estimator : listedEstimators(scenario))
        for (const Model model : estimator->ownScale ? Models{scenario[key::model]} : scenario[key::accuracyModels])
            if (estimator != scenario[key::estimator] || model != scenario[key::model])
                others.push_back(scenario.with({key::model.is(model), key::estimator.is(estimator)}));
    return others;
}

Sheet joined(Sheet first, const Sheet& second) {
    first.append(second);
    return first;
}

/// `more` follows the calibration's own exhibits, in the drafts as well.
Sheet calibrationSheet(const SheetRequest& request, const Sheet& more) {
    const Scenario& scenario = request.scenario();
    Drafts drafts(request);
    const auto partial = [&](const Calibration& soFar) {
        drafts.offer([&] {
            Sheet draft = joined(calibrationView(soFar), more);
            draft.answer += u' ' + Text::tr("So far, %1 of %2 draws have been made.")
                                       .arg(formatCount(soFar.draws), formatCount(scenario[key::draws]));
            return draft;
        });
    };
    return joined(calibrationView(calibrate(request.sample(), scenario,
                                            {scenario[key::draws], otherMethods(scenario), partial}, request.progress)),
                  more);
}

Sheet accuracySheet(const SheetRequest& request) {
    const QuietProgress quiet(request.progress);
    Sheet placebo;
    try {
        placebo = page::placebo().make({request.project, quiet});
    } catch (const Unavailable& reason) {
        placebo.notices = {Text::tr("The placebo, which plants nothing, cannot be shown.") + u' ' + reason.message()};
    }
    return calibrationSheet(request, placebo);
}

}  // namespace

Sheet calibrationView(const Calibration& found) {
    const std::vector<const Accuracy*> ranked = rankedMethods(found);
    Sheet sheet{.figures = {spreadFigure(found)},
                .tables = {methodsTable(found, ranked),
                           factsTable("planted", Text::tr("The trial samples"), plantingText(found),
                                      {{"cash", Text::tr("Cash"), found.planted.cash},
                                       {"theta", found.methods.front().method.thetaLabel(), found.planted.theta},
                                       {"draws", Text::tr("Draws"), countCell(found.draws), 0}})},
                .answer = (accuracySentence(found.methods.front()) + u' ' + rankingText(found, ranked)).trimmed()};
    if (ranked.size() > 1)
        sheet.figures.push_back(rankingFigure(found, ranked));
    if (const QString poor = poorAccuracyText(found.methods.front()); !poor.isEmpty())
        sheet.notices.append(poor);
    for (const Accuracy& accuracy : found.methods)
        if (accuracy.thetas.size() < found.draws)
            sheet.notices.append(Text::tr("%1 gave no estimate in %2 of the %3 samples.")
                                     .arg(methodName(accuracy.method),
                                          formatCount(found.draws - accuracy.thetas.size()), formatCount(found.draws)) +
                                 u' ' + accuracy.problem);
    return sheet;
}

const PageKind& page::accuracy() {
    static const PageKind declared{
        .id = "accuracy",
        .title = Text::tr("Accuracy"),
        .question = Text::tr("How accurate is this method on these data?"),
        .help =
            Text::tr("What each method finds when a known theta is planted, or when there is none, as in a placebo"),
        .tables = PageKind::Tables::ShortBelow,
        .controls = {key::plantedTheta, key::plantedCash, key::accuracyModels, key::estimators, key::draws},
        .reads = {.market = true},
        .make = accuracySheet};
    return declared;
}

const PageKind& page::calibration() {
    static const PageKind declared = [] {
        PageKind kind = accuracy();
        kind.make = [](const SheetRequest& request) { return calibrationSheet(request, {}); };
        return kind;
    }();
    return declared;
}

}  // namespace gw
