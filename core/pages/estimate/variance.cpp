#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "pages/catalogue.h"
#include "pages/estimate/portfolio_bars.h"

#include <QLocale>

#include <algorithm>

namespace gw {
namespace {

/// One model's fit, with its portfolios under each ranking that the data allow.
struct ModelSpread {
    Estimate fit;
    std::map<Ranking, Portfolios> portfolios;
    QStringList problems;
};

std::vector<ModelSpread> spreadsOfEachModel(const SheetRequest& request) {
    const Sample sample = request.sample();
    Scenario scenario = request.scenario().with(key::errors, ErrorType::Classical);  // no error is shown
    if (const Estimator* own = scenario[key::portfolioEstimator])
        scenario.set(key::estimator, own);
    const Models models = Method(sample.source(), scenario).hasModel() ? allModels() : Models{scenario[key::model]};
    std::vector<ModelSpread> all(models.size());
    parallelSteps(all.size(), request.progress, [&](std::size_t i) {
        try {
            const Residuals residuals(sample.events(), Method(sample.source(), scenario.with(key::model, models[i])),
                                      QuietProgress(request.progress));
            all[i].fit = residuals.estimate;
            for (const Ranking by : scenario[key::portfoliosBy]) {
                try {
                    all[i].portfolios.emplace(by, portfolios(sample.events(), residuals, by));
                } catch (const Unavailable& reason) {
                    all[i].problems.append(reason.message());
                }
            }
        } catch (const Unavailable& reason) {
            all[i].problems.append(reason.message());
        }
    });
    return all;
}

QString trendsSentence(const std::vector<ModelSpread>& models, Ranking by) {
    std::map<Trend, QStringList> names;
    for (const ModelSpread& model : models)
        names[trendOf(model.portfolios.at(by))].append(model.fit.method.modelName());
    const std::map<Trend, QString> clauses{{Trend::Falls, Text::tr("falls in %1")},
                                           {Trend::Rises, Text::tr("grows in %1")},
                                           {Trend::Unclear, Text::tr("shows no clear trend in %1")}};
    QStringList parts;
    for (const auto& [trend, list] : names)
        parts.append(clauses.at(trend).arg(QLocale().createSeparatedList(list)));
    return Text::tr("As %1 rises, the noise %2.").arg(rankingName(by), parts.join(Text::tr(", and it ")));
}

QStringList spikesOf(const std::vector<ModelSpread>& models, SpreadMeasure measure) {
    QStringList events;
    for (const ModelSpread& model : models)
        for (const auto& [by, found] : model.portfolios)
            events += labelledEvents(found, measure);
    return events;
}

Table trendsTable() {
    return {
        .id = "trends",
        .title = Text::tr("Tests of a trend"),
        .note =
            trendNote() + u' ' +
            Text::tr(
                "The Breusch-Pagan test squares the residuals and takes the events to be independent, so a few wild "
                "events can hide a trend from it, or suggest one."),
        .columns = {{"model", Text::tr("Model")},
                    {"by", Text::tr("Ranked by")},
                    {"rho", "ρ"},
                    {"p_clustered", Text::tr("p")},
                    {"p", Text::tr("p, if events were independent")},
                    {"breusch_pagan_p", Text::tr("Breusch-Pagan p")}}};
}

std::vector<Cell> trendCells(const QString& model, Ranking by, const Portfolios& found) {
    const stats::RankTrend trend = found.trend.value_or(stats::RankTrend{missing, missing});
    return {model,
            rankingName(by),
            cellOf(trend.rho),
            cellOf(trend.clusteredP.value_or(missing)),
            cellOf(trend.p),
            found.breuschPagan ? Cell(found.breuschPagan->pValue) : Cell()};
}

/// The axis fits the bars, because one spike's interval would otherwise squash them all.
void fitAxisToBars(Figure& figure) {
    double tallest = 1;
    for (const Plot& plot : figure.plots)
        tallest = std::max(tallest, std::ranges::max(plot.series.front().points, {}, &Point::y).y);
    for (Plot& plot : figure.plots)
        plot.y.range = {0, 1.2 * tallest};
}

QString varianceNote(const std::vector<ModelSpread>& models, SpreadMeasure measure) {
    const Estimate& fit = models.front().fit;
    QStringList sentences{Text::tr("N = %1. %2.").arg(formatCount(fit.events), fit.method.estimator->label) +
                              fit.method.variantNote(),
                          Text::tr("The events are ranked from low to high and cut into 20 equal portfolios. Each bar "
                                   "is divided by the figure for all of that "
                                   "model's residuals together, so bars that stay near 1 mean equal noise."),
                          barsNote(measure, fit.method.confidence),
                          Text::tr("Any interval that runs beyond the axis ends in an arrowhead."), trendNote()};
    for (const ModelSpread& model : models)
        sentences.append(
            Text::tr("%1 is scaled by %2.").arg(model.fit.method.modelName(), model.fit.method.scaleName()));
    sentences.append(spikesNote(spikesOf(models, measure)));
    if (std::ranges::any_of(models, [](const ModelSpread& model) { return !model.fit.converged(); }))
        sentences.append(Text::tr("A fit did not converge, so its numbers are unreliable."));
    return sentences.join(u' ').simplified();
}

Sheet varianceSheet(const SheetRequest& request) {
    std::vector<ModelSpread> models = spreadsOfEachModel(request);
    Sheet sheet;
    for (const ModelSpread& model : models)
        sheet.notices += model.problems;
    sheet.notices.removeDuplicates();
    std::erase_if(models, [](const ModelSpread& model) { return model.portfolios.empty(); });
    if (models.empty())
        throw Unavailable(sheet.notices.join(u' '));

    const SpreadMeasure measure = request.scenario()[key::portfolioMeasure];
    Figure figure{.id = "variance",
                  .title = Text::tr("%1 by portfolio, as a multiple of the pooled figure").arg(measureName(measure)),
                  .note = varianceNote(models, measure),
                  .across = static_cast<int>(models.size())};
    Table bars{.id = "portfolios", .title = Text::tr("Portfolios"), .columns = portfolioColumns(measure)};
    bars.columns.insert(bars.columns.begin(), {"model", Text::tr("Model")});
    Table trends = trendsTable();
    for (const Ranking by : request.scenario()[key::portfoliosBy]) {
        if (!models.front().portfolios.contains(by))
            continue;
        for (const auto& [fit, all, problems] : models) {
            const Portfolios& found = all.at(by);
            const double pooled = pooledSpread(found, measure);
            if (!(pooled > 0))
                throw Unavailable(Text::tr("Most residuals are zero, so they have no robust spread to chart."));
            const QString heading = figure.plots.size() < models.size() ? fit.method.modelName() + u'\n' : QString();
            figure.plots.push_back({.x = portfolioAxis(Text::tr("Portfolio")),
                                    .y = {.label = Text::tr("By %1").arg(rankingName(by))},
                                    .series = {portfolioBars(found, measure, pooled, bars.rows.size())},
                                    .guides = {{.name = Text::tr("All events pooled"), .at = 1}},
                                    .title = heading + trendText(found)});
            for (std::size_t place = 0; place < found.groups.size(); ++place) {
                Row& row = bars.rows.emplace_back(portfolioRow(found, place, by, measure));
                row.cells.emplace(row.cells.begin(), fit.method.modelName());
            }
            trends.add(trendCells(fit.method.modelName(), by, found));
        }
        sheet.answer = (sheet.answer + u' ' + trendsSentence(models, by)).trimmed();
    }
    if (const QStringList spikes = spikesOf(models, measure); !spikes.isEmpty())
        sheet.answer += u' ' + Text::tr("Single events, such as %1, make some bars spike but hardly sway these tests.")
                                   .arg(spikes.front());
    fitAxisToBars(figure);
    figure.aspect = 0.14 + (0.24 * static_cast<double>(figure.plots.size()) / figure.across);
    bars.note = Text::tr("N = %1. The spreads are in each model's own units, so they cannot be compared across models.")
                    .arg(formatCount(models.front().fit.events));
    sheet.figures = {std::move(figure)};
    sheet.tables = {std::move(bars), std::move(trends)};
    return sheet;
}

}  // namespace

const PageKind& page::variance() {
    static const PageKind declared{
        .id = "variance",
        .title = Text::tr("All four models"),
        .question = Text::tr("Are some events noisier than others?"),
        .help = Text::tr("Whether each model's scale evens out the noise, which is the case for scaling"),
        .otherNames = Text::tr("Portfolios; heteroscedasticity; standard deviation of residuals"),
        .tables = PageKind::Tables::ShortBelow,
        .controls = {key::portfolioEstimator, key::portfoliosBy, key::portfolioMeasure},
        .command = std::vector<PageKind::Flag>{{"--by", key::portfoliosBy}},
        .make = varianceSheet};
    return declared;
}

}  // namespace gw
