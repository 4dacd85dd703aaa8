#include "pages/catalogue.h"

#include "base/lookup.h"
#include "pages/sheets/sheets.h"

namespace gw {
namespace {

std::vector<SheetKind> declareSheets() {
    return {
        {"intervals",
         Text::tr("Intervals"),
         Text::tr("Theta from each fit, with its confidence interval."),
         intervalsSheet,
         {"interval_list", "estimators", "published", "reference_theta"}},
        {"summary", Text::tr("Summary statistics"), Text::tr("What the sample looks like, and how it was reached."),
         summarySheet},
        {"checks", Text::tr("Data checks"), Text::tr("Whether the data hide a fault that would move theta."),
         checksSheet},
        {"review", Text::tr("Review"), Text::tr("The events worth checking against company filings."), reviewSheet},
        {"portfolios",
         Text::tr("Portfolios"),
         Text::tr("Whether some events are noisier than others, which is the case for scaling."),
         portfoliosSheet,
         {"portfolio_model", "portfolio_estimator", "portfolios_by", "portfolio_measure"}},
        {"scatter", Text::tr("Scatter"),
         Text::tr("Every event against the fitted line, and how far the residuals are from normal."), scatterSheet},
        {"collinearity",
         Text::tr("Collinearity"),
         Text::tr("Why the estimates of cash and theta trade off."),
         collinearitySheet,
         {"reference_theta"}},
        {"stability",
         Text::tr("Removals"),
         Text::tr("How the estimates move as the most influential events are removed."),
         stabilitySheet,
         {"stability_method", "stability_steps", "reference_theta"}},
        {"fragility",
         Text::tr("Fragility"),
         Text::tr("How few events must go for theta to cross the reference value."),
         fragilitySheet,
         {"reference_theta", "estimators", "fragility_limit"}},
        {"resample",
         Text::tr("Resampling"),
         Text::tr("Theta over many redrawn samples."),
         resampleSheet,
         {"resample_method", "draws", "delete_pct"}},
        {"tuning",
         Text::tr("Tuning"),
         Text::tr("Theta as a robust fit is made stricter or more forgiving."),
         tuningSheet,
         {"reference_theta"}},
        {"periods",
         Text::tr("Periods"),
         Text::tr("Whether theta has changed over time."),
         periodsSheet,
         {"periods", "period_starts", "window_months"}},
        {"multiverse",
         Text::tr("Multiverse"),
         Text::tr("Theta under every combination of the choices in dispute."),
         multiverseSheet,
         {"vary", "reference_theta"}},
        {"bridge",
         Text::tr("Bridge"),
         Text::tr("Which choices explain the gap in theta between two scenarios."),
         bridgeSheet,
         {"compare_from", "compare_to"}},
        {"scenarios", Text::tr("Side by side"),
         Text::tr("Every scenario's result, and the settings in which they differ."), scenariosSheet},
        {"distribution",
         Text::tr("Tax statistics"),
         Text::tr("The share of all companies' credits that has been paid out."),
         distributionSheet,
         {},
         {"tax_series", "windows", "net_tax_items", "dividend_measure"},
         false},
        {"companies",
         Text::tr("Kinds of company"),
         Text::tr("Whether large listed firms pay out more of their credits than others."),
         companiesSheet,
         {},
         {"company_types", "benchmark_mix", "firms", "foreign_profits"},
         false},
        {"credit-flow",
         Text::tr("Flow of credits"),
         Text::tr("Credits created, distributed and redeemed, and the ceilings that follow."),
         creditFlowSheet,
         {},
         {"redemptions", "company_credits", "windows"},
         false},
        {"gamma",
         Text::tr("Evidence"),
         Text::tr("Your gamma beside the published studies, the decisions and the ceiling."),
         gammaSheet,
         {"distribution_measure", "second_factor"},
         {"gamma", "market_studies"}},
        {"bounds",
         Text::tr("Lally's bounds"),
         Text::tr("Whether a utilisation rate gives a plausible cost of equity."),
         boundsSheet,
         {"bounds_rule"},
         {"bounds", "bounds_grid"},
         false},
        {"investors",
         Text::tr("Redemption and theta"),
         Text::tr("Why the share of credits redeemed can be far above their market value."),
         investorsSheet,
         {},
         {"investors"},
         false},
        {"revenue",
         Text::tr("Revenue"),
         Text::tr("What gamma does to the cost of capital, and to allowed revenue in dollars."),
         revenueSheet,
         {"distribution_measure", "second_factor"},
         {"revenue", "wacc"}},
        {"wacc",
         Text::tr("Monte Carlo"),
         Text::tr("How likely an allowed rate is to cover the true cost of capital."),
         waccSheet,
         {"wacc_gamma", "wacc_draws"},
         {"wacc", "revenue"}},
        {"records", Text::tr("Audit log"),
         Text::tr("Every import, correction, exclusion and export, and the files behind the data."), recordsSheet},
        {"lab",
         Text::tr("Simulation lab"),
         Text::tr("Plant the true values, and see which methods recover them."),
         labSheet,
         {"lab_cash", "lab_theta", "lab_noise", "lab_tails", "lab_franked_pct", "lab_trading_pct", "lab_tick",
          "lab_events", "lab_samples", "lab_source", "lab_screens", "lab_errors", "lab_cloud"},
         {},
         false},
    };
}

Sheet finished(Sheet sheet, bool simulated) {
    sheet.notices.removeDuplicates();
    for (Figure& figure : sheet.figures)
        figure.simulated = figure.simulated || simulated;
    for (Table& table : sheet.tables)
        table.simulated = table.simulated || simulated;
    return sheet;
}

bool restsOnEvents(const SheetKind& kind, const Scenario& scenario) {
    return kind.usesEvents && (kind.id != "wacc" || scenario.text("wacc_gamma") == "bootstrap");
}

QString dataDigest(const QString& sheet, const Project& project) {
    const SheetKind& kind = sheetKind(sheet);
    QString text = kind.usesEvents || sheet == "lab" ? project.eventsDigest() : QString();
    if (!kind.inputs.isEmpty())
        for (const InputTable& table : inputTables())
            for (const std::vector<Cell>& record : project.assumptions.entries(table.id))
                for (const Cell& cell : record)
                    text += exactText(cell) + u'\t';
    for (const Acceptance& acceptance : sheet == "checks" ? project.acceptances : std::vector<Acceptance>())
        text += acceptance.check + acceptance.reason;
    // These read more than their own scenario.
    const bool comparing = sheet == "bridge" || sheet == "scenarios" ||
                           (sheet == "intervals" && project.scenario().text("interval_list") == "scenarios");
    for (const NamedScenario& named : project.scenarios)
        for (const Setting* setting : comparing || named.name == project.baseline ? differences(named.scenario, {})
                                                                                  : std::vector<const Setting*>())
            text += named.name + setting->key + settingText(named.scenario.value(setting->key));
    return sha256(text.toUtf8());
}

/// The project as the exhibit saw it, with today's data and today's rules and method.
Project projectFor(const PinnedExhibit& exhibit, Project project) {
    Scenario scenario = exhibit.scenario;
    if (const NamedScenario* live = project.find(exhibit.scenarioName)) {
        for (const Setting* setting : estimateSettings())
            scenario.set(setting->key, live->scenario.value(setting->key));
        project.select(exhibit.scenarioName);
    } else {
        project.add({.name = exhibit.scenarioName});
    }
    return project.withScenario(scenario);
}

QString idOf(const Exhibit& exhibit) {
    return std::visit([](const auto& content) { return content.id; }, exhibit);
}

}  // namespace

const std::vector<SheetKind>& sheetKinds() {
    static const std::vector<SheetKind> kinds = declareSheets();
    return kinds;
}

const SheetKind& sheetKind(const QString& id) {
    return findNamed(sheetKinds(), id, Text::tr("There is no page \"%1\". Did you mean %2?"));
}

Sheet makeSheet(const QString& id, const Project& project, const Progress& progress,
                const std::function<void(Sheet)>& draft) {
    const SheetKind& kind = sheetKind(id);
    const bool simulated = restsOnEvents(kind, project.scenario()) && project.data().events->layout().simulated;
    SheetRequest request{.project = project, .progress = progress};
    if (draft)
        request.draft = [&](Sheet sheet) { draft(finished(std::move(sheet), simulated)); };
    return finished(kind.make(request), simulated);
}

PinnedExhibit pin(const QString& sheet, const Exhibit& content, const ExhibitEdits& edits, const Project& project) {
    return {sheet,
            std::make_shared<const Exhibit>(content),
            edits,
            project.current().name,
            project.scenario(),
            dataDigest(sheet, project)};
}

QString staleness(const PinnedExhibit& exhibit, const Project& project) {
    const Project now = projectFor(exhibit, project);
    if (sheetKind(exhibit.sheet).usesEvents && !differences(now.scenario(), exhibit.scenario).empty())
        return Text::tr("Its scenario has changed since it was pinned.");
    return dataDigest(exhibit.sheet, now) == exhibit.dataDigest
               ? QString()
               : Text::tr("Its data have changed since it was pinned.");
}

PinnedExhibit refreshed(const PinnedExhibit& exhibit, const Project& project, const Progress& progress) {
    const Project now = projectFor(exhibit, project);
    const Sheet sheet = makeSheet(exhibit.sheet, now, progress);
    std::vector<Exhibit> made(sheet.figures.begin(), sheet.figures.end());
    made.insert(made.end(), sheet.tables.begin(), sheet.tables.end());
    for (const Exhibit& content : made)
        if (content.index() == exhibit.content->index() && idOf(content) == idOf(*exhibit.content))
            return pin(exhibit.sheet, content, exhibit.edits, now);
    throw Unavailable(Text::tr("This exhibit cannot be made from the data as they now are, so it is unchanged. %1")
                          .arg(sheet.notices.join(u' ')));
}

QStringList exhibitNumbers(const std::vector<PinnedExhibit>& exhibits) {
    QStringList numbers;
    int figures = 0;
    int tables = 0;
    for (const PinnedExhibit& exhibit : exhibits)
        numbers.append(std::holds_alternative<Figure>(*exhibit.content) ? Text::tr("Figure %1").arg(++figures)
                                                                        : Text::tr("Table %1").arg(++tables));
    return numbers;
}

}  // namespace gw
