#include "bundle/bundle_parts.h"

#include "base/error.h"
#include "base/files.h"
#include "base/sha256.h"
#include "base/text.h"
#include "bundle/comparison.h"
#include "dropoff/method_settings.h"
#include "dropoff/results_json.h"
#include "exhibit/exhibit_json.h"
#include "exhibit/table_formats.h"
#include "pages/pinning.h"
#include "project/data_parts.h"
#include "project/exchange.h"
#include "project/other_study.h"
#include "table/csv_writer.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>

namespace gw {
namespace {

std::vector<Estimate> mainTable(const Sample& sample, const Scenario& scenario, const Progress& progress) {
    return estimateAll(sample, scenario, allModels(), withLeastSquares(listedEstimators(scenario)), progress);
}

/// How estimate.R names a chosen term. A heading of the user's could be taken for R code, so any column that the
/// script cannot work out is called by the term's number: "cash:x2".
QString scriptName(const ChosenTerm& term, std::size_t place) {
    const bool isKnown = QStringList{"", "yield", "size", "volatility"}.contains(term.column);
    return ChosenTerm{term.kind, isKnown ? term.column : QStringLiteral("x%1").arg(place + 1)}.id();
}

QByteArray sampleCsv(const Sample& sample, const ChosenTerms& terms) {
    QStringList headings{"ticker",        "ex_date",    "dividend",   "credit",           "cum_price", "ex_price",
                         "market_return", "volatility", "market_cap", "index_market_cap", "simulated"};
    ChosenTerms spelledOut;
    for (std::size_t i = 0; i < terms.size(); ++i) {
        if (const QString column = scriptName(terms[i], i).section(u':', 1);
            column.startsWith(u'x') && terms[i].valueOf) {
            headings.append(column);
            spelledOut.push_back(terms[i]);
        }
    }
    CsvWriter csv;
    csv.addRow(headings);
    for (const Event* e : sample.events()) {
        std::vector<Cell> cells{e->ticker,
                                e->exDate,
                                e->dividend,
                                e->credit(),
                                e->cumPrice,
                                e->exPrice,
                                cellOf(e->marketReturn),
                                cellOf(e->volatility),
                                cellOf(e->marketCap),
                                cellOf(e->indexMarketCap),
                                sample.source().layout().simulated ? 1.0 : 0.0};
        for (const ChosenTerm& term : spelledOut)
            cells.push_back(cellOf(term.valueOf(*e)));
        csv.addRow(cells);
    }
    return csv.bytes();
}

QByteArray estimatesCsv(const std::vector<Estimate>& fits, const ChosenTerms& terms) {
    QStringList headings{"estimator", "model", "cash", "theta", "theta_se", "errors", "objective", "intercept"};
    for (std::size_t i = 0; i < terms.size(); ++i)
        headings.append(QStringLiteral("term%1").arg(i + 1));
    CsvWriter csv;
    csv.addRow(headings);
    for (const Estimate& fit : fits) {
        if (!fit.theta)
            continue;
        std::vector<Cell> cells{fit.method.estimator->id,
                                static_cast<double>(fit.method.model.number()),
                                valueOf(fit.cash),
                                fit.theta->value,
                                errorOf(fit.theta),
                                fit.errorType ? Cell(errorId(*fit.errorType)) : Cell(),
                                cellOf(fit.fit.objective.value_or(missing)),
                                valueOf(fit.coefficient("intercept"))};
        for (const ChosenTerm& term : terms)
            cells.push_back(valueOf(fit.coefficient(term.id())));
        csv.addRow(cells);
    }
    return csv.bytes();
}

QByteArray replicationScript(const Method& method, std::size_t fits) {
    const auto flag = [](bool value) { return value ? QStringLiteral("TRUE") : QStringLiteral("FALSE"); };
    QStringList terms;
    for (const ChosenTerm& term : method.terms)
        terms.append(scriptName(term, terms.size()));
    const QString settings =
        QStringLiteral("method <- list(market_adjust = %1, adjust_cum_price = %2, volatility_power = %3,\n"
                       "               form = \"%4\", intercept = %5, tuning = %6, winsorise = %7, fits = %8, "
                       "outlier_rules = %9,\n"
                       "               terms = \"%10\", firm_cash = %11)")
            .arg(flag(method.marketAdjust), flag(method.adjustCumPrice), exactNumber(method.volatilityPower),
                 key::form.idOf(method.form), flag(method.intercept),
                 method.fit.tuning ? exactNumber(*method.fit.tuning) : "NA", exactNumber(method.winsorise),
                 QString::number(fits), flag(!method.outcomeRules.relative.isEmpty()), terms.join(u' '),
                 flag(method.firmCash));
    return readFile(":/replication/estimate.R").replace("method <- NULL", settings.toUtf8());
}

}  // namespace

bool isData(const QString& path) {
    return QStringList{"events.csv", "sample.csv", "market.bin", "declared.json"}.contains(
        path.startsWith(otherStudyFolder) ? path.section(u'/', 1) : path);
}

QString scenarioPath(std::size_t index) {
    return QStringLiteral("scenarios/%1.json").arg(index + 1);
}

QJsonObject objectIn(const QByteArray& json) {
    return QJsonDocument::fromJson(json).object();
}

Archive givenParts(const Project& project) {
    // In this copy the corrections are spelled out, so that they can be applied without the market data.
    Project bare = project;
    bare.setCorrections(spelledOut(project.corrections(), *project.events()));
    Archive parts = dataParts(project);
    parts["corrections.csv"] = findingsCsv(bare, /*withExclusions=*/false);
    parts["inputs.json"] = QJsonDocument(project.assumptions.toJson()).toJson();
    if (project.otherStudy)
        for (const auto& [path, contents] : project.otherStudy->parts)
            parts[otherStudyFolder + path] = contents;
    for (std::size_t i = 0; i < project.scenarios.size(); ++i)
        parts[scenarioPath(i)] = scenarioJson(project.scenarios[i]);
    return parts;
}

Archive computedParts(const Project& project, const Progress& progress) {
    Archive parts;
    QJsonArray results;
    for (std::size_t i = 0; i < project.scenarios.size(); ++i) {
        const Scenario& scenario = project.scenarios[i].scenario;
        const Sample sample = *project.withScenario(scenario).sample(progress);
        const std::vector<Estimate> fits = mainTable(sample, scenario, progress);
        QJsonObject result = sampleJson(sample);
        result["scenario"] = project.scenarios[i].name;
        result["fits"] = fitsJson(fits);
        results.append(result);
        const auto thetas = static_cast<std::size_t>(
            std::ranges::count_if(fits, [](const Estimate& fit) { return fit.theta.has_value(); }));
        if (const Method method(sample.source(), scenario); i == project.currentIndex)
            parts = {{"sample.csv", sampleCsv(sample, method.terms)},
                     {"estimates.csv", estimatesCsv(fits, method.terms)},
                     {"estimate.R", replicationScript(method, thetas)}};
    }
    parts["results.json"] = QJsonDocument(QJsonObject{{"scenarios", results}}).toJson();
    return parts;
}

Archive reportParts(const Report& report) {
    Archive parts{{"report.json", QJsonDocument(report.toJson()).toJson()}};
    for (const NumberedExhibit* exhibit : report.exhibits()) {
        const auto* figure = std::get_if<Figure>(&exhibit->content);
        parts["exhibits/" + exhibit->stem() + ".csv"] =
            toCsv(figure != nullptr ? numbersBehind(*figure) : std::get<Table>(exhibit->content));
    }
    return parts;
}

QByteArray bundleInstructions(bool withData, const QString& version) {
    const QString commands = "gamma-cli save . " + QString(withData ? "" : "--data events.csv ") +
                             "--out study.gamma\ngamma-cli estimate study.gamma --json\n"
                             "gamma-cli report study.gamma --outline outline.json --out report\nRscript estimate.R\n";
    const QString absent =
        withData
            ? QString()
            : u'\n' +
                  Text::tr("The events, the sample and the market data are left out, as their licence requires. With "
                           "your own copy, check this bundle by adding --data EVENTS to the verify command.") +
                  u'\n';
    return (Text::tr(
                "Replication bundle from Gamma Workbench %1.\n\n"
                "events.csv: the events as imported. mapping.json says how to read it.\n"
                "market.bin, declared.json: the daily prices, and foreign dividends in their own currency, if there "
                "were any.\n"
                "findings.csv: the corrections made by hand. corrections.csv adds the values that changed in "
                "consequence.\n"
                "scenarios/: each scenario's settings and exclusions.\n"
                "inputs.json: the tax statistics and other figures from outside the events.\n"
                "outline.json, study.json: the report's outline, its pinned exhibits, and the accepted warnings.\n"
                "other/: the study with which the report compares this one, if there is one.\n"
                "sample.csv, estimates.csv: the final sample and main table of the reported scenario.\n"
                "results.json: the funnel and fits of every scenario.\n"
                "report.json, exhibits/: the report's text, and the numbers behind each figure and table.\n"
                "estimate.R: re-estimates the main table from sample.csv in R, and compares.\n"
                "manifest.json: the SHA-256 of every file. digest.txt: the digest of them all, which the report "
                "carries.\n\n"
                "To see the study, open the zip file in Gamma Workbench, which also verifies it. On the command line, "
                "gamma-cli verify checks the zip file, and any other command takes it as its input. To make a project "
                "of it and rebuild the report, unpack it and run:")
                .arg(version) +
            "\n\n" + commands + absent)
        .toUtf8();
}

QString bundleDigest(QJsonObject manifest) {
    QJsonObject files = manifest["files"].toObject();
    files.remove("digest.txt");
    manifest["files"] = files;
    return sha256(QJsonDocument(manifest).toJson(QJsonDocument::Compact));
}

bool stillFollows(const PinnedExhibit& exhibit, const Project& project, const Progress& progress) {
    try {
        return differencesIn(toJson(*exhibit.content), toJson(remade(exhibit, project, progress)), {},
                             Strictness::Numbers)
            .isEmpty();
    } catch (const Unavailable&) {
        return false;
    }
}

}  // namespace gw
