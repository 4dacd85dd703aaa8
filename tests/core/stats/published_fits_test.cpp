#include "stats/covariance.h"
#include "stats/kernels.h"
#include "stats/lts.h"
#include "support/support.h"

#include <QTest>

#include <cmath>

namespace gw::test {
namespace {

using namespace stats;

/// y on a constant and the named columns.
Design designOf(const std::vector<CsvRow>& rows, const QStringList& columns) {
    Design design(rows.size(), columns.size() + 1);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        design.y()[i] = rows[i].at("y").toDouble();
        design.x(0)[i] = 1;
        for (qsizetype j = 0; j < columns.size(); ++j)
            design.x(j + 1)[i] = rows[i].at(columns[j]).toDouble();
    }
    return design;
}

Design constantOnly(const std::vector<CsvRow>& rows) {
    return designOf(rows, {});
}

double errorAt(const std::optional<Covariance>& covariance, std::size_t j) {
    return std::sqrt(covariance.value_or(Covariance()).matrix[j][j]);
}

/// Answers that others published: NIST, Petersen and SAS.
class PublishedFitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void nist_data() {
        QTest::addColumn<int>("degree");
        QTest::addColumn<double>("tolerance");
        // Filip and Wampler 4 and 5 are so ill-conditioned that no double-precision QR gets more digits.
        for (const auto& [name, degree, tolerance] :
             std::vector<std::tuple<const char*, int, double>>{{"Norris", 1, 1e-10},
                                                               {"Pontius", 2, 1e-10},
                                                               {"NoInt1", 1, 1e-12},
                                                               {"NoInt2", 1, 1e-12},
                                                               {"Longley", 0, 1e-9},
                                                               {"Filip", 10, 1e-6},
                                                               {"Wampler1", 5, 1e-8},
                                                               {"Wampler2", 5, 1e-10},
                                                               {"Wampler3", 5, 1e-8},
                                                               {"Wampler4", 5, 1e-7},
                                                               {"Wampler5", 5, 1e-5}})
            QTest::newRow(name) << degree << tolerance;
    }

    void nist() {
        GW_NEEDS_SHARED();
        QFETCH(int, degree);
        QFETCH(double, tolerance);
        const QString name = QTest::currentDataTag();
        const std::vector<CsvRow> rows = readCsv(shared("data/statistics/nist/" + name + ".csv"));
        Design design =
            designOf(rows, degree == 0 ? QStringList{"x1", "x2", "x3", "x4", "x5", "x6"} : QStringList(degree, "x"));
        for (int power = 2; power <= degree; ++power)
            for (double& x : design.x(power))
                x = std::pow(x, power);
        const bool constant = !name.startsWith("NoInt");
        design = constant ? design : design.withoutRegressor(0);
        const Fit found = fit(design, {});
        const Design baseline = constantOnly(rows);
        int checked = 0;
        for (const CsvRow& row : readCsv(shared("data/statistics/nist/certified.csv"))) {
            if (row.at("dataset") != name)
                continue;
            const std::size_t j = std::max(0, row.at("term").mid(1).toInt() - (constant ? 0 : 1));
            const std::map<QString, double> ours{
                {"estimate", found.coefficients[j]},
                {"se", errorAt(classicalCovariance(design, solver::ols(), found), j)},
                {"residual_sd", found.scale},
                {"r2", rSquared(design, {}, found, constant ? &baseline : nullptr).value_or(-1)}};
            const double certified = row.at("value").toDouble();
            GW_NEAR(ours.at(row.at("quantity")), certified, tolerance * std::abs(certified));
            ++checked;
        }
        QCOMPARE(checked, static_cast<int>((2 * design.regressors()) + 2));
    }

    void petersen() {
        GW_NEEDS_SHARED();
        const std::vector<CsvRow> rows = readCsv(shared("data/statistics/petersen.csv"));
        const Design design = designOf(rows, {"x"});
        const Fit found = fit(design, {});
        const auto clustered = [&](const QString& by) {
            std::vector<int> labels(rows.size());
            std::ranges::transform(rows, labels.begin(), [&](const CsvRow& row) { return row.at(by).toInt(); });
            return clusteredCovariance(design, solver::ols(), found, labels);
        };
        const std::map<QString, std::optional<Covariance>> ours{
            {"ols", classicalCovariance(design, solver::ols(), found)},
            {"white", whiteCovariance(design, solver::ols(), found)},
            {"cluster_firm", clustered("firm")},
            {"cluster_year", clustered("year")}};
        for (const CsvRow& row : readCsv(shared("data/statistics/petersen_published.csv"))) {
            const std::size_t j = row.at("term") == "x" ? 1 : 0;
            if (ours.contains(row.at("method"))) {
                GW_NEAR(found.coefficients[j], row.at("estimate").toDouble(), 5e-5);
                GW_NEAR(errorAt(ours.at(row.at("method")), j), row.at("se").toDouble(), 5e-5);
            }
        }
    }

    void sas() {
        GW_NEEDS_SHARED();
        const std::map<QString, FitOptions> cases{{"stack_M", {.solver = &solver::m()}},
                                                  {"stack_M_c3.5", {.solver = &solver::m(), .tuning = 3.5}},
                                                  {"hbk_LTS", {.solver = &solver::lts()}},
                                                  {"ex1_M", {.solver = &solver::m()}},
                                                  {"ex1_OLS", {}}};
        int checked = 0;
        for (const CsvRow& row : readCsv(shared("data/statistics/sas_published.csv"))) {
            const QString& quantity = row.at("quantity");
            if (!cases.contains(row.at("case")))
                continue;
            const std::vector<CsvRow> rows = readCsv(shared("data/statistics/" + row.at("data")));
            const Design design =
                designOf(rows, rows[0].contains("x3") ? QStringList{"x1", "x2", "x3"} : QStringList{"x1", "x2"});
            const Design baseline = constantOnly(rows);
            const FitOptions& options = cases.at(row.at("case"));
            const Fit found = fit(design, options);
            const std::size_t j = row.at("term").mid(1).toUInt();
            std::map<QString, double> ours{{"estimate", found.coefficients[j]},
                                           {"se", errorAt(classicalCovariance(design, *options.solver, found), j)},
                                           {"scale", found.scale},
                                           {"h", static_cast<double>(ltsCoverage(design))}};
            if (options.solver == &solver::m()) {
                ours["r2"] = rSquared(design, options, found, &baseline).value_or(-1);
                ours["stdres_obs21"] = residuals(design, found.coefficients)[20] / found.scale;
            }
            if (ours.contains(quantity)) {
                GW_NEAR(ours.at(quantity), row.at("value").toDouble(), 6e-5);
                ++checked;
            }
        }
        QCOMPARE(checked, 40);
    }
};

GW_SUITE(PublishedFitsTest)

}  // namespace
}  // namespace gw::test

#include "published_fits_test.moc"
