#pragma once

#include "base/text.h"
#include "dropoff/estimate.h"
#include "exhibits/catalogue.h"
#include "gamma/wacc.h"
#include "project/data_checks.h"

/// The makers of the catalogue's sheets, each in a file of its own, and what they share.
namespace gw {

Sheet intervalsSheet(const SheetRequest& request);
Sheet summarySheet(const SheetRequest& request);
Sheet checksSheet(const SheetRequest& request);
Sheet reviewSheet(const SheetRequest& request);
Sheet portfoliosSheet(const SheetRequest& request);
Sheet scatterSheet(const SheetRequest& request);
Sheet collinearitySheet(const SheetRequest& request);
Sheet stabilitySheet(const SheetRequest& request);
Sheet fragilitySheet(const SheetRequest& request);
Sheet resampleSheet(const SheetRequest& request);
Sheet tuningSheet(const SheetRequest& request);
Sheet periodsSheet(const SheetRequest& request);
Sheet multiverseSheet(const SheetRequest& request);
Sheet bridgeSheet(const SheetRequest& request);
Sheet scenariosSheet(const SheetRequest& request);
Sheet distributionSheet(const SheetRequest& request);
Sheet companiesSheet(const SheetRequest& request);
Sheet creditFlowSheet(const SheetRequest& request);
Sheet gammaSheet(const SheetRequest& request);
Sheet boundsSheet(const SheetRequest& request);
Sheet investorsSheet(const SheetRequest& request);
Sheet revenueSheet(const SheetRequest& request);
Sheet waccSheet(const SheetRequest& request);
Sheet recordsSheet(const SheetRequest& request);
Sheet labSheet(const SheetRequest& request);

[[nodiscard]] Sample sampleFor(const SheetRequest& request);

/// Each estimator keeps one colour and marker everywhere.
[[nodiscard]] int toneOf(const QString& estimator);

/// The reference line, and the baseline scenario's theta if another scenario is current.
[[nodiscard]] std::vector<Guide> thetaGuides(const SheetRequest& request);

/// A point for a quantity at x, with its interval and a tip that starts with `name`.
[[nodiscard]] Point pointFor(double x, const Quantity& quantity, const QString& name, int row = -1);

/// Bars of how often the values fall in each bin.
[[nodiscard]] Plot histogramPlot(std::span<const double> values, const QString& label);

/// Every (cash, theta) with the same package, over a span of theta.
[[nodiscard]] Series equalPackageLine(double package, double credit, stats::Interval thetas);

/// Columns for theta, its error and its interval, and the cells that go in them.
[[nodiscard]] std::vector<Column> withThetaColumns(std::vector<Column> columns);
[[nodiscard]] std::vector<Cell> withThetaCells(std::vector<Cell> cells, const std::optional<Quantity>& theta);

/// Columns for `firmsOf` and `effectiveOf`.
[[nodiscard]] std::vector<Column> withFirmColumns(std::vector<Column> columns);

/// A table of named numbers, each with its own key and decimals.
struct Fact {
    QString key;
    QString label;
    Cell value;
    int decimals = 3;
};
[[nodiscard]] Table factsTable(const QString& id, const QString& title, const QString& note,
                               const std::vector<Fact>& facts);

[[nodiscard]] inline Cell countCell(std::size_t count) {
    return static_cast<double>(count);
}

/// An estimate's note, followed by its warnings.
[[nodiscard]] QString fullNote(const Estimate& estimate);

/// Sends a draft at most a few times a second, and none for work that ends sooner.
class Drafts {
public:
    explicit Drafts(const SheetRequest& request);
    void offer(const std::function<Sheet()>& make);

private:
    const SheetRequest* request_;
    qint64 due_;
};

// Tables that the CLI and the report use on their own too. `labels` name the fits; without them the models do.
[[nodiscard]] Table resultsTable(const std::vector<Estimate>& fits, const QStringList& labels = {});
[[nodiscard]] Table errorsTable(const std::vector<Estimate>& fits, const QStringList& labels = {});
[[nodiscard]] Table funnelTable(const Sample& sample, const Scenario& scenario);
[[nodiscard]] Table checksTable(const std::vector<CheckResult>& results);

/// The two ends of the comparison that the current scenario asks for. Throws SettingError for an unknown name.
[[nodiscard]] std::pair<NamedScenario, NamedScenario> comparedScenarios(const Project& project);

[[nodiscard]] Sheet bridgeBetween(const SheetRequest& request, const NamedScenario& from, const NamedScenario& to);

/// The `wacc` table, with gamma from the scenario's bootstrap if it asks for that. Throws Unavailable.
[[nodiscard]] WaccInputs waccInputsFor(const Project& project, const Progress& progress);

}  // namespace gw
