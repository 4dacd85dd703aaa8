#include "pages/estimate/portfolios.h"

#include "base/error.h"
#include "pages/catalogue.h"
#include "pages/estimate/portfolio_bars.h"
#include "table/citation.h"

namespace gw {

namespace {

std::vector<TypedChoice<std::optional<Model>>> portfolioModels() {
    std::vector<TypedChoice<std::optional<Model>>> choices{{std::nullopt, "headline", Text::tr("as the headline")}};
    for (const TypedChoice<Model>& model : modelChoices())
        choices.push_back({model.value, model.id, model.label, model.shortLabel});
    return choices;
}

}  // namespace

namespace key {

const Key<std::optional<Model>> portfolioModel("portfolio_model", [] {
    return oneOf(Text::tr("Model"), Text::tr("Whose residuals are charted. Compare Model 1 with Model 4."),
                 portfolioModels());
});

}  // namespace key

namespace {

QString trendSentence(const Portfolios& found, const QString& by) {
    const std::map<Trend, QString> sentences{
        {Trend::Falls, Text::tr("The noise falls as %1 rises (%2).")},
        {Trend::Rises, Text::tr("The noise grows as %1 rises (%2).")},
        {Trend::Unclear, Text::tr("The noise shows no clear trend with %1 (%2).")}};
    return sentences.at(trendOf(found)).arg(by, trendText(found));
}

QString testsNote(const Portfolios& found, const QString& by) {
    QStringList sentences{Text::tr("Rank test against %1: %2.").arg(by, trendText(found)), trendNote()};
    if (const std::optional<stats::TestResult> test = found.breuschPagan)
        sentences.append(Text::tr("The Breusch-Pagan test, which squares the residuals and so can turn on a few wild "
                                  "events, gives χ²(1) = %1, %2.")
                             .arg(formatNumber(test->statistic, 1), pText(test->pValue)));
    return sentences.join(u' ');
}

Sheet portfoliosSheet(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const Sample sample = request.sample();
    const Residuals residuals(sample.events(), portfolioMethod(sample.source(), scenario), request.progress);
    const Estimate& fit = residuals.estimate;
    const QString basis =
        Text::tr("N = %1. %2.").arg(formatCount(fit.events), fit.method.description()) +
        (fit.converged() ? QString() : u' ' + Text::tr("The fit did not converge, so its numbers are unreliable."));
    const SpreadMeasure measure = scenario[key::portfolioMeasure];

    Table table{
        .id = "portfolios", .title = Text::tr("Portfolios"), .note = basis, .columns = portfolioColumns(measure)};
    Sheet sheet;
    for (const Ranking by : scenario[key::portfoliosBy]) {
        const QString name = rankingName(by);
        request.progress.checkpoint();
        try {
            const Portfolios found = portfolios(sample.events(), residuals, by);
            Plot plot{.x = portfolioAxis(Text::tr("Portfolio, from lowest %1 to highest").arg(name)),
                      .y = {.label = measureName(measure)},
                      .series = {portfolioBars(found, measure, /*unit=*/1, table.rows.size())}};
            if (!sample.source().layout().legacy.drawsLess)
                plot.guides.push_back({.name = Text::tr("All events pooled"), .at = pooledSpread(found, measure)});
            for (std::size_t place = 0; place < found.groups.size(); ++place)
                table.rows.push_back(portfolioRow(found, place, by, measure));
            sheet.figures.push_back(
                {.id = "portfolios-" + key::portfoliosBy.idOf({by}),
                 .title = Text::tr("%1 by %2").arg(measureName(measure), name),
                 .note = QStringList{basis, testsNote(found, name), barsNote(measure, fit.method.confidence),
                                     spikesNote(labelledEvents(found, measure))}
                             .join(u' ')
                             .trimmed(),
                 .plots = {std::move(plot)},
                 .aspect = 0.42});
            sheet.answer = (sheet.answer + u' ' + trendSentence(found, name)).trimmed();
        } catch (const Unavailable& reason) {
            sheet.notices.append(reason.message());
        }
    }
    sheet.notices.removeDuplicates();
    if (sheet.figures.empty())
        throw Unavailable(sheet.notices.join(u' '));
    sheet.tables.push_back(std::move(table));
    return sheet;
}

}  // namespace

Method portfolioMethod(const EventSet& events, const Scenario& scenario) {
    Scenario chosen = scenario.with(key::model, scenario[key::portfolioModel].value_or(scenario[key::model]));
    if (const Estimator* own = scenario[key::portfolioEstimator])
        chosen.set(key::estimator, own);
    return {events, chosen};
}

const PageKind& page::portfolios() {
    static const PageKind declared{
        .id = "portfolios",
        .title = Text::tr("One model"),
        .question = Text::tr("Are some events noisier than others?"),
        .help = Text::tr("One model's residuals in their own units, in a figure for each ranking"),
        .otherNames = Text::tr("Portfolios; heteroscedasticity; Breusch-Pagan; standard deviation of residuals"),
        .tables = PageKind::Tables::ShortBelow,
        .controls = {key::portfolioModel, key::portfolioEstimator, key::portfoliosBy, key::portfolioMeasure},
        .make = portfoliosSheet};
    return declared;
}

}  // namespace gw
