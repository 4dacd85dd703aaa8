#include "base/error.h"
#include "gamma/distribution.h"
#include "gamma/evidence.h"
#include "gamma/officer.h"
#include "gamma/provenance.h"
#include "gamma/value.h"
#include "pages/catalogue.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/theta_plots.h"
#include "table/citation.h"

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
    for (const PublishedStudy& study : publishedStudies(request.project.assumptions)) {
        Quantity gamma{.value = gammaAt(study.theta.value)};
        if (const std::optional<stats::Interval> range = study.theta.interval)
            gamma.interval = stats::Interval{gammaAt(range->low), gammaAt(range->high)};
        add(1, study.name, gamma);
    }
    for (const Decision& decision : decisions(request.project.assumptions))
        add(2, decision.name, {.value = decision.gamma});
    return plot;
}

Table evidenceSourcesTable(const Assumptions& assumptions) {
    QStringList note{Text::tr("Where a source says \"as reported in\", the figure has not been checked against the "
                              "work itself. Where it is an abstract, only the abstract was read.")};
    note += evidenceCaveats(assumptions);
    Table table{.id = "evidence_sources",
                .title = Text::tr("Sources of the evidence"),
                .note = note.join(u' '),
                .columns = {{"name", Text::tr("Study or decision")},
                            {"theta", Text::tr("Theta"), 2},
                            {"low", Text::tr("Low"), 2},
                            {"high", Text::tr("High"), 2},
                            {"gamma", Text::tr("Gamma"), 2},
                            {"source", Text::tr("Source")}}};
    for (const PublishedStudy& study : publishedStudies(assumptions))
        table.add({study.name, study.isMidpoint ? Cell() : Cell(study.theta.value), lowOf(study.theta),
                   highOf(study.theta), Cell(), study.source});
    for (const Decision& decision : decisions(assumptions))
        table.add({decision.name, Cell(), Cell(), Cell(), decision.gamma, decision.source});
    return table;
}

Table readingsTable(const SheetRequest& request, const Estimate& fit) {
    Table table{.id = "readings",
                .title = Text::tr("Each reading"),
                .note = fullNote(fit) + u' ' + Provenance(request.project.assumptions, {"gamma", "redemptions"}).text(),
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
                            {"gamma", Text::tr("Gamma")},
                            {"source", Text::tr("Source")}}};
    const double retained = request.project.assumptions.checked("gamma").number("retained_value");
    for (const auto& [name, share] : residentShares(request.project.assumptions)) {
        const QString source = sourceOf(request.project.assumptions, "ownership", table.rows.size());
        const Assignments chosen{key::secondFactor.is(SecondFactor::Ownership), key::ownershipRow.is(name)};
        table.rows.push_back({.cells = {name, share, officer::gamma(distributionRate, share, retained), source},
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
        plot.guides.push_back({.name = Text::tr("Redemption ceiling %1").arg(formatNumber(ceiling, 2)),
                               .at = ceiling,
                               .reference = true});
    } catch (const Unavailable& reason) {
        sheet.notices.append(reason.message());
    }
    QString note = describe(own, scenario);
    const Provenance provenance(assumptions, {"studies", "decisions"});
    note += u' ' +
            Text::tr("Each study's theta is converted to gamma at this distribution rate, and a bar is the range that "
                     "it gives. One that gives only a range is drawn at the middle, which is not its own estimate.");
    note = QStringList{note, provenance.secondHand, provenance.changes}.join(u' ').simplified();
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
                      .note = cited(Text::tr("Lally divides theta by the value of cash to obtain a utilisation rate, "
                                             "though he doubts that market prices estimate that rate reliably."),
                                    "Lally 2013, section 3.4"),
                      .columns = {{"study", Text::tr("Study")},
                                  {"theta", Text::tr("Theta")},
                                  {"cash", Text::tr("Cash")},
                                  {"utilisation", Text::tr("Theta ÷ cash")},
                                  {"source", Text::tr("Source")}}};
    for (std::size_t i = 0; i < studies.size(); ++i)
        utilisation.add({studies.text("study", i), studies.number("theta", i), studies.number("cash", i),
                         utilisationRate(studies.number("theta", i), studies.number("cash", i)),
                         sourceOf(assumptions, "market_studies", i)});
    sheet.tables.push_back(std::move(utilisation));
    sheet.tables.push_back(ownershipTable(request, own.distributionRate));
    sheet.tables.push_back(evidenceSourcesTable(assumptions));
    return sheet;
}

}  // namespace

const PageKind& page::gamma() {
    static const PageKind declared{
        .id = "gamma",
        .title = Text::tr("Evidence"),
        .question = Text::tr("What is gamma, beside the evidence?"),
        .help = Text::tr("Your gamma beside the published studies, the decisions and the ceiling"),
        .tables = PageKind::Tables::Beside,
        .controls = {key::distributionMeasure, key::secondFactor, key::ownershipRow},
        .inputs = {"gamma", "studies", "decisions", "ownership", "market_studies"},
        .reads = {.also = [](const Project& project) { return project.assumptions.textOf("studies"); }},
        .command = std::vector<PageKind::Flag>{},
        .make = gammaSheet};
    return declared;
}

}  // namespace gw
