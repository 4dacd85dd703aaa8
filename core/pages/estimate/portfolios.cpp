#include "pages/estimate/portfolios.h"

#include "base/error.h"
#include "pages/catalogue.h"
#include "table/citation.h"

namespace gw {

namespace {

enum class SpreadMeasure : std::uint8_t { Sd, Variance };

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

const Key<const Estimator*> portfolioEstimator("portfolio_estimator", [] {
    return oneOf<const Estimator*>(
        Text::tr("Residuals"),
        cited(
            Text::tr("The estimator whose residuals are charted. SFG charts those of Model 1 fitted by least squares."),
            "SFG 2011, paragraphs 66 to 69"),
        {{estimator::ols(), "ols", Text::tr("least squares")}, {nullptr, "headline", Text::tr("as the headline")}});
});

const Key<std::vector<Ranking>> portfoliosBy("portfolios_by", [] {
    return Declaration<std::vector<Ranking>>{
        .label = Text::tr("Rank by"),
        .help = Text::tr("What the events are ranked by before they are cut into 20 equal groups."),
        .fallback = {Ranking::Yield, Ranking::Volatility},
        .choices = {{Ranking::Yield, "yield", rankingName(Ranking::Yield)},
                    {Ranking::Volatility, "volatility", rankingName(Ranking::Volatility)},
                    {Ranking::Size, "size", rankingName(Ranking::Size)}}};
});

const Key<SpreadMeasure> portfolioMeasure("portfolio_measure", [] {
    return oneOf<SpreadMeasure>(
        Text::tr("Show"), Text::tr("The variance is the square of the standard deviation."),
        {{SpreadMeasure::Sd, "sd", Text::tr("SD")}, {SpreadMeasure::Variance, "variance", Text::tr("variance")}});
});

}  // namespace key

namespace {

Sheet portfoliosSheet(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const Sample sample = request.sample();
    const Residuals residuals(sample.events(), portfolioMethod(sample.source(), scenario), request.progress);
    const Estimate& fit = residuals.estimate;
    const QString basis =
        Text::tr("N = %1. %2.").arg(formatCount(fit.events), fit.method.description()) +
        (fit.converged() ? QString() : u' ' + Text::tr("The fit did not converge, so its numbers are unreliable."));
    const bool variance = scenario[key::portfolioMeasure] == SpreadMeasure::Variance;
    const QString measure = variance ? Text::tr("Residual variance") : Text::tr("Residual SD");
    Table table{.id = "portfolios",
                .title = Text::tr("Portfolios"),
                .note = basis,
                .columns = {{"by", Text::tr("Ranked by")},
                            {"portfolio", Text::tr("Portfolio"), 0},
                            {"n", Text::tr("N"), 0},
                            {"from", Text::tr("From"), 4},
                            {"to", Text::tr("To"), 4},
                            {variance ? "variance" : "sd", measure, variance ? 6 : 4}}};
    Sheet sheet;
    for (const Ranking by : scenario[key::portfoliosBy]) {
        const QString name = rankingName(by);
        request.progress.checkpoint();
        try {
            const Portfolios found = portfolios(sample.events(), residuals, by);
            const double unit = by == Ranking::Size ? 1e9 : 1;
            Series bars{.mark = Mark::Bars};
            for (const Portfolio& group : found.groups) {
                const auto number = static_cast<double>(bars.points.size() + 1);
                const double value = variance ? group.sd * group.sd : group.sd;
                bars.points.push_back({.x = number,
                                       .y = value,
                                       .tip = Text::tr("Portfolio %1: %2").arg(number).arg(formatNumber(value, 4)),
                                       .row = static_cast<int>(table.rows.size())});
                table.add({by == Ranking::Size ? Text::tr("size, $bn") : name, number, countCell(group.events),
                           group.low / unit, group.high / unit, value});
                table.rows.back().events = group.serials;
            }
            QString note = basis;
            if (const std::optional<stats::TestResult> test = found.breuschPagan)
                note += u' ' + Text::tr("Breusch-Pagan test against %1: χ²(1) = %2, %3.")
                                   .arg(name, formatNumber(test->statistic, 1), pText(test->pValue));
            sheet.figures.push_back(
                {.id = "portfolios-" + key::portfoliosBy.idOf({by}),
                 .title = Text::tr("%1 by %2").arg(measure, name),
                 .note = note,
                 .plots = {{.x = {.label = Text::tr("Portfolio, from lowest %1 to highest").arg(name), .whole = true},
                            .y = {.label = measure},
                            .series = {std::move(bars)}}},
                 .aspect = 0.42});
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
        .help = Text::tr("Whether some events are noisier than others, which is the case for scaling"),
        .otherNames = Text::tr("Portfolios; heteroscedasticity; Breusch-Pagan; standard deviation of residuals"),
        .tables = PageKind::Tables::ShortBelow,
        .controls = {key::portfolioModel, key::portfolioEstimator, key::portfoliosBy, key::portfolioMeasure},
        .make = portfoliosSheet};
    return declared;
}

}  // namespace gw
