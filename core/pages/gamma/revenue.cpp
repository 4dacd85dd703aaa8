#include "base/error.h"
#include "gamma/officer.h"
#include "gamma/value.h"
#include "gamma/wacc.h"
#include "pages/catalogue.h"
#include "pages/parts/theta_plots.h"
#include "table/citation.h"

#include <cmath>

namespace gw {
namespace {

CostOfCapital atGamma(CostOfCapital cost, double gamma) {
    cost.gamma = gamma;
    return cost;
}

struct RevenueLine {
    QString key;
    QString label;
    int decimals = 2;
    std::function<double(const CostOfCapital&)> value;
};

/// A row for each line, and a column for each gamma.
Table byGamma(const QString& id, const QString& title, const CostOfCapital& cost,
              const std::vector<std::pair<QString, double>>& gammas, const std::vector<RevenueLine>& lines) {
    Table table{.id = id, .title = title, .columns = {{"quantity", Text::tr("Quantity")}}};
    for (const auto& [name, gamma] : gammas)
        table.columns.push_back({QStringList{"first", "second", "scenario"}.at(std::ssize(table.columns) - 1), name});
    for (const RevenueLine& line : lines) {
        Row& row = table.rows.emplace_back(Row{.cells = {line.label}, .decimals = line.decimals, .key = line.key});
        for (const auto& [name, gamma] : gammas)
            row.cells.push_back(cellOf(line.value(atGamma(cost, gamma))));
    }
    return table;
}

Table revenueTable(const CostOfCapital& cost, double assets, const std::vector<std::pair<QString, double>>& gammas) {
    std::vector<RevenueLine> lines;
    const auto add = [&](const QString& key, const QString& label, int decimals,
                         const std::function<double(const CostOfCapital&)>& value) {
        lines.push_back({key, label, decimals, value});
    };
    using Cost = const CostOfCapital&;
    const double first = gammas.front().second;
    add("gamma", Text::tr("Gamma"), 3, [](Cost c) { return c.gamma; });
    add("allowance", Text::tr("Tax allowance, $m"), 2, [&](Cost c) { return Revenue(c, assets).allowance; });
    add("revenue", Text::tr("Return on capital and tax, $m"), 2, [&](Cost c) { return Revenue(c, assets).total; });
    add("gap", Text::tr("Difference from the first, $m"), 2,
        [&](Cost c) { return Revenue(c, assets).total - Revenue(atGamma(c, first), assets).total; });
    add("pre_tax_nominal_pct", Text::tr("Pre-tax WACC, nominal %"), 2, [](Cost c) { return 100 * c.preTax(); });
    add("pre_tax_real_pct", Text::tr("Pre-tax WACC, real %"), 2, [](Cost c) { return 100 * c.real(c.preTax()); });
    add("post_tax_nominal_pct", Text::tr("Post-tax WACC, nominal %"), 2, [](Cost c) { return 100 * c.postTax(); });
    add("post_tax_real_pct", Text::tr("Post-tax WACC, real %"), 2, [](Cost c) { return 100 * c.real(c.postTax()); });
    add("vanilla_pct", Text::tr("Vanilla WACC, nominal %"), 2, [](Cost c) { return 100 * c.vanilla(); });
    add("share_from_credits", Text::tr("Share of the equity return from credits"), 3,
        [](Cost c) { return officer::shareFromCredits(c.taxRate, c.gamma); });
    add("shortfall", Text::tr("Shortfall if the first gamma is true, $m"), 2,
        [&](Cost c) { return officer::shortfall(Revenue(c, assets).tax, c.gamma, first); });
    add("equity_value", Text::tr("Equity value if the first gamma is true, $m"), 1, [&](Cost c) {
        const Revenue revenue(c, assets);
        return officer::equityValue(revenue.total, revenue.interest, revenue.tax, first, c.equity());
    });
    return byGamma("revenue", Text::tr("WACC and revenue"), cost, gammas, lines);
}

Table equityReturnTable(const CostOfCapital& cost, const std::vector<std::pair<QString, double>>& gammas) {
    using Cost = const CostOfCapital&;
    const auto cashShare = [](Cost c) { return officer::shareFromRevenue(c.taxRate, c.gamma); };
    const auto market = [](Cost c) { return c.riskFree() + c.premium; };
    Table table = byGamma(
        "equity_return", Text::tr("Return on equity"), cost, gammas,
        {{"gamma", Text::tr("Gamma"), 3, [](Cost c) { return c.gamma; }},
         {"with_credits_pct", Text::tr("Return on equity with credits, %"), 2, [](Cost c) { return 100 * c.equity(); }},
         {"from_credits_pct", Text::tr("The part that credits supply, %"), 2,
          [&](Cost c) { return 100 * c.equity() * (1 - cashShare(c)); }},
         {"without_credits_pct", Text::tr("Return on equity without credits, %"), 2,
          [&](Cost c) { return 100 * c.equity() * cashShare(c); }},
         {"premium_pct", Text::tr("Market risk premium as entered, %"), 2, [](Cost c) { return 100 * c.premium; }},
         {"premium_without_credits_pct", Text::tr("Without credits, if that includes them, %"), 2,
          [&](Cost c) { return 100 * ((market(c) * cashShare(c)) - c.riskFree()); }},
         {"grossed_up_premium_pct", Text::tr("Grossed up, if that leaves credits out, %"), 2,
          [&](Cost c) { return 100 * ((market(c) / cashShare(c)) - c.riskFree()); }}});
    table.note =
        cited(Text::tr(
                  "A regulator first estimates the return with credits, from a risk premium that is grossed up to "
                  "include them. It "
                  "then multiplies that by (1 − T) ÷ (1 − T(1 − γ)), where T is the tax rate, to get the return that "
                  "revenue must "
                  "pay. SFG argues that the result should be compared with an estimate that never included credits."),
              "SFG 2014, paragraphs 207 to 216") +
        u' ' +
        Text::tr("The returns here take the premium as entered to include credits. The last two rows are our own: they "
                 "apply the "
                 "same factor to the market's whole return, and then take off the risk-free rate.");
    return table;
}

Sheet revenueSheet(const SheetRequest& request) {
    const Assumptions& assumptions = request.project.assumptions;
    const CostOfCapital cost = meanCost(waccInputs(assumptions));
    const Records form = assumptions.checked("revenue");
    const double assets = form.number("asset_base");
    std::vector<std::pair<QString, double>> gammas;
    for (const char* key : {"first_gamma", "second_gamma"})
        gammas.emplace_back(Text::tr("Gamma %1").arg(exactNumber(form.number(key))), form.number(key));
    Sheet sheet;
    try {
        const double own = gammaValue(request.scenario(), assumptions,
                                      headline(request.sample(), request.scenario(), request.progress))
                               .gamma.value;
        if (own < 0 || own > 1)
            throw Unavailable(Text::tr("This scenario's gamma of %1 lies outside 0 to 1, so it is not priced.")
                                  .arg(formatNumber(own)));
        gammas.emplace_back(request.project.current().name, own);
    } catch (const Unavailable& reason) {
        sheet.notices.append(reason.message());
    }
    const auto allowanceAt = [&](double gamma) { return Revenue(atGamma(cost, gamma), assets).allowance; };
    Plot plot{.x = {.label = Text::tr("Gamma")}, .y = {.label = Text::tr("Allowance, $m")}, .series = {{.tone = -1}}};
    for (int step = 0; step <= 20; ++step)
        plot.series[0].points.push_back(
            {.x = step / 20.0,
             .y = allowanceAt(step / 20.0),
             .tip = Text::tr("Revenue $%1m").arg(formatNumber(Revenue(atGamma(cost, step / 20.0), assets).total, 2))});
    for (const auto& [name, gamma] : gammas)
        plot.series.push_back({plot.series.size() < 3 ? name : name + u' ' + formatNumber(gamma, 2),
                               Mark::Points,
                               static_cast<int>(plot.series.size() % 3),
                               false,
                               {pointFor(gamma, {.value = allowanceAt(gamma)}, name)}});
    sheet.tables.push_back(revenueTable(cost, assets, gammas));
    sheet.tables[0].note =
        Text::tr("On an asset base of $%1m, with each WACC input but gamma at its mean: cost of equity %2%, cost of "
                 "debt %3%. "
                 "Revenue here is the "
                 "nominal return on capital and the tax allowance, before depreciation and operating costs.")
            .arg(formatNumber(assets, 0), formatNumber(100 * cost.equity(), 2), formatNumber(100 * cost.debt(), 2));
    sheet.figures.push_back(
        {.id = "allowance",
         .title = Text::tr("Between gammas of %1 and %2 lies $%3m a year")
                      .arg(exactNumber(gammas[0].second), exactNumber(gammas[1].second),
                           formatNumber(std::abs(allowanceAt(gammas[0].second) - allowanceAt(gammas[1].second)), 2)),
         .note = sheet.tables[0].note,
         .plots = {std::move(plot)},
         .aspect = 0.5});
    sheet.tables.push_back(equityReturnTable(cost, gammas));
    if (assumptions.isPublished("revenue") || assumptions.isPublished("wacc"))
        sheet.notices.append(
            Text::tr("The asset base or the WACC inputs are still an example's. Enter your own in the tabs below."));
    return sheet;
}

}  // namespace

const PageKind& page::revenue() {
    static const PageKind declared{
        .id = "revenue",
        .title = Text::tr("Revenue"),
        .question = Text::tr("What is gamma worth in dollars?"),
        .help = Text::tr("What gamma does to the cost of capital, and to allowed revenue in dollars"),
        .otherNames = Text::tr("return on equity; grossed-up market risk premium; WACC; tax allowance"),
        .controls = {key::distributionMeasure, key::secondFactor},
        .inputs = {"revenue", "wacc"},
        .command = std::vector<PageKind::Flag>{},
        .make = revenueSheet};
    return declared;
}

}  // namespace gw
