#include "base/error.h"
#include "gamma/distribution.h"
#include "gamma/evidence.h"
#include "gamma/officer.h"
#include "gamma/value.h"
#include "pages/catalogue.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/theta_plots.h"

namespace gw {
namespace {

Plot evidencePlot(const GammaValue& own, const SheetRequest& request) {
    Plot plot{.x = {.categories = {request.project.current().name}},
              .y = {.label = Text::tr("Gamma")},
              .series = {{Text::tr("This scenario"),
                          Mark::Points,
                          0,
                          false,
                          {pointFor(0, own.gamma, request.project.current().name)}},
                         {Text::tr("Published theta × this rate"), Mark::Points, -1, true},
                         {Text::tr("Decision"), Mark::Points, 1}},
              .sideways = true};
    const double retained = request.project.assumptions.checked("gamma").number("retained_value");
    const auto add = [&](std::size_t series, const QString& name, const Quantity& gamma) {
        plot.series[series].points.push_back(pointFor(static_cast<double>(plot.x.categories.size()), gamma, name));
        plot.x.categories.append(name);
    };
    const auto gammaAt = [&](double theta) { return officer::gamma(own.distributionRate, theta, retained); };
    for (const auto& [name, year, theta] : publishedStudies(request.project.assumptions))
        add(1, name,
            {.value = gammaAt(theta.value),
             .interval = theta.interval ? std::optional(stats::Interval{gammaAt(theta.interval->low),
                                                                        gammaAt(theta.interval->high)})
                                        : std::nullopt});
    for (const Decision& decision : decisions(request.project.assumptions))
        add(2, decision.name, {.value = decision.gamma});
    return plot;
}

Table readingsTable(const SheetRequest& request, const Estimate& fit) {
    Table table{.id = "readings",
                .title = Text::tr("Each reading"),
                .note = fullNote(fit),
                .columns = {{"reading", Text::tr("Second factor")},
                            {"value", Text::tr("Value")},
                            {"se", Text::tr("SE")},
                            {"distribution_rate", Text::tr("Distribution rate")},
                            {"gamma", Text::tr("Gamma")},
                            {"low", Text::tr("Low")},
                            {"high", Text::tr("High")}}};
    for (const TypedChoice<SecondFactor>& reading : key::secondFactor.choices()) {
        Row row{.emphasis = reading.value == request.scenario()[key::secondFactor],
                .adopts = {key::secondFactor.is(reading.value)}};
        try {
            const GammaValue found = gammaValue(request.scenario().with(row.adopts), request.project.assumptions, fit);
            row.cells = {reading.label,          found.secondFactor.value, errorOf(found.secondFactor),
                         found.distributionRate, found.gamma.value,        lowOf(found.gamma),
                         highOf(found.gamma)};
            table.rows.push_back(std::move(row));
        } catch (const Unavailable& reason) {
            table.note += u' ' + Text::tr("%1: %2").arg(reading.label, reason.message());
        }
    }
    return table;
}

Table ownershipTable(const SheetRequest& request, double distributionRate) {
    Table table{.id = "ownership",
                .title = Text::tr("Residents' share of equity"),
                .note = Text::tr("1 − foreign holdings ÷ equity on issue, or the share as cited."),
                .columns = {{"name", Text::tr("Scope and date")},
                            {"share", Text::tr("Residents' share")},
                            {"gamma", Text::tr("Gamma")}}};
    const double retained = request.project.assumptions.checked("gamma").number("retained_value");
    for (const auto& [name, share] : residentShares(request.project.assumptions)) {
        const Assignments chosen{key::secondFactor.is(SecondFactor::Ownership), key::ownershipRow.is(name)};
        table.rows.push_back({.cells = {name, share, officer::gamma(distributionRate, share, retained)},
                              .emphasis = request.scenario().with(chosen) == request.scenario(),
                              .adopts = chosen});
    }
    return table;
}

Sheet gammaSheet(const SheetRequest& request) {
    const Scenario& scenario = request.scenario();
    const Assumptions& assumptions = request.project.assumptions;
    const Estimate fit = headline(request.sample(), scenario, request.progress);
    const GammaValue own = gammaValue(scenario, assumptions, fit);
    Sheet sheet{.tables = {readingsTable(request, fit)}};
    Plot plot = evidencePlot(own, request);
    try {
        const double ceiling = creditFlow(assumptions).gammaCeiling();
        plot.guides.push_back(
            {.name = Text::tr("NERA's ceiling %1").arg(formatNumber(ceiling, 2)), .at = ceiling, .reference = true});
    } catch (const Unavailable& reason) {
        sheet.notices.append(reason.message());
    }
    QString note = describe(own, scenario);
    note += u' ' + Text::tr("Each study is at its own conclusion, and its bar is its range.");
    if (const std::vector<Decision> listed = decisions(assumptions); !listed.empty())
        note += u' ' + Text::tr("The decisions listed end in %1.").arg(listed.back().year);
    sheet.answer = Text::tr("Gamma is %1.").arg(formatNumber(own.gamma.value)) + u' ' + describe(own, scenario);
    if (own.gamma.interval)
        note += u' ' + fullNote(fit) + u' ' + Text::tr("The interval treats the distribution rate as known.");
    sheet.figures.push_back({.id = "evidence",
                             .title = Text::tr("Gamma of %1, beside the evidence").arg(formatNumber(own.gamma.value)),
                             .note = note,
                             .plots = {std::move(plot)},
                             .aspect = 0.72});

    const Records studies = assumptions.checked("market_studies");
    Table utilisation{.id = "utilisation",
                      .title = Text::tr("Theta ÷ cash in the studies"),
                      .note = Text::tr("Lally (2013) reads theta ÷ cash as the rate of utilisation."),
                      .columns = {{"study", Text::tr("Study")},
                                  {"theta", Text::tr("Theta")},
                                  {"cash", Text::tr("Cash")},
                                  {"utilisation", Text::tr("Theta ÷ cash")}}};
    for (std::size_t i = 0; i < studies.size(); ++i)
        utilisation.add({studies.text("study", i), studies.number("theta", i), studies.number("cash", i),
                         utilisationRate(studies.number("theta", i), studies.number("cash", i))});
    sheet.tables.push_back(std::move(utilisation));
    sheet.tables.push_back(ownershipTable(request, own.distributionRate));
    return sheet;
}

}  // namespace

const PageKind& page::gamma() {
    static const PageKind declared{
        .id = "gamma",
        .title = Text::tr("Evidence"),
        .question = Text::tr("What is gamma, beside the evidence?"),
        .help = Text::tr("Your gamma beside the published studies, the decisions and the ceiling"),
        .section = section::gamma(),
        .tables = PageKind::Tables::Beside,
        .controls = {key::distributionMeasure, key::secondFactor, key::ownershipRow},
        .inputs = {"gamma", "studies", "decisions", "ownership", "market_studies"},
        .reads = {.also = [](const Project& project) { return project.assumptions.textOf("studies"); }},
        .command = std::vector<PageKind::Flag>{},
        .make = gammaSheet};
    return declared;
}

}  // namespace gw
