#include "gamma/bounds.h"
#include "gamma/distribution.h"
#include "gamma/input_tables.h"
#include "gamma/officer.h"
#include "gamma/value.h"
#include "gamma/wacc.h"
#include "support/support.h"

#include <cmath>

namespace gw::test {
namespace {

/// Our value for each "file/row/column" of the recomputation report that the product has a method for.
using Figures = std::map<QString, double>;

void addNera(Figures& f, const Assumptions& given) {
    const std::vector<TaxYear> years = taxYears(given);
    std::vector<double> cumulative;
    std::vector<double> annual;
    for (const TaxYear& year : years) {
        const QString row = "nera_tax_series/" + financialYear(year.year);
        f[row + "/cumulative_rate_frac"] = cumulative.emplace_back(year.cumulative.rate());
        if (year.annual) {
            f[row + "/annual_rate_frac"] = annual.emplace_back(year.annual->rate());
            f[row + "/credits_distributed_aud_m"] = year.annual->distributed();
        }
    }
    const WindowRates window = windowRates(given);
    const CompanyTypes types = companyTypes(given);
    const CreditFlow flow = creditFlow(given);
    const QString summary = "nera_summary/all_companies/";
    const QString type = "nera_company_type/";
    const QString redeemed = "nera_redemption/2003-04_to_2011-12/";
    f.insert(
        {{summary + "mean_annual_rate_2000_01_to_2011_12_frac", window.meanAnnual},
         {summary + "min_cumulative_rate_frac", std::ranges::min(cumulative)},
         {summary + "max_cumulative_rate_frac", std::ranges::max(cumulative)},
         {summary + "min_annual_rate_frac", std::ranges::min(annual)},
         {summary + "max_annual_rate_frac", std::ranges::max(annual)},
         {summary + "fab_growth_2007_08_to_2011_12_aud_bn", taxWindow(years, 2008, 2011).retained / 1000},
         {"nera_rd_offset/all_companies/cumulative_rate_reduction_bp",
          1e4 * (window.cumulativeWithoutRd - cumulative.back())},
         {"nera_rd_offset/all_companies/rate_2000_01_to_2011_12_without_deduction_frac", window.withoutRdDeduction},
         {"nera_calc_statements/adjusted_net_tax_2010_11/amount_aud_m",
          adjustedNetTax(given.checked("net_tax_items"), 0)},
         {"nera_calc_statements/adjusted_net_tax_2011_12/amount_aud_m",
          adjustedNetTax(given.checked("net_tax_items"), 1)},
         {type + "benchmark_mix/distribution_rate_frac", benchmarkRate(given)},
         {"nera_company_credits/b4_non_refundable/amount_aud_m", flow.nonRefundable},
         {"nera_company_credits/b5_recycled/amount_aud_m", flow.recycled},
         {"nera_company_credits/b5_redeemed/amount_aud_m", flow.redeemedByCompanies},
         {redeemed + "credits_redeemed_aud_m", flow.redeemed},
         {redeemed + "redeemed_over_distributed_frac", flow.thetaCeiling()},
         {redeemed + "redeemed_over_created_frac", flow.gammaCeiling()},
         {"nera_theta_model/appendix_a/theta_frac", twoInvestors(given).theta()},
         {"nera_theta_model/appendix_a/redemption_rate_frac", twoInvestors(given).redemption()}});
    for (const auto& [row, account] : {std::pair(type + "top20/", types.top20),
                                       {type + "public/", types.listed},
                                       {type + "private/", types.unlisted},
                                       {type + "all/", window.account},
                                       {type + "public_not_top20/", types.listedLessTop20},
                                       {type + "public_not_top20_scaled/", types.listedLessScaledTop20},
                                       {redeemed, flow.account}})
        f.insert({{row + "distribution_rate_frac", account.rate()},
                  {row + "net_tax_aud_m", account.tax},
                  {row + "fab_change_aud_m", account.retained}});
}

void addLally(Figures& f, const Assumptions& given) {
    const Records firms = given.checked("firms");
    for (std::size_t i = 0; i <= firms.size(); ++i) {
        const CreditAccount account = i < firms.size() ? firmRate(firms, i) : marketRate(given);
        const QString row = "lally_top_ten/" + (i < firms.size() ? firms.text("company", i) : "Total");
        f.insert({{row + "/credits_distributed_aud_m", account.distributed()},
                  {row + "/tax_paid_aud_m", account.tax},
                  {row + "/distribution_rate_frac", account.rate()}});
    }
    const auto addCosts = [&](const QString& row, const Bounds& b) {
        f.insert({{row + "/ke_segmented_frac", b.segmented},
                  {row + "/ke_integrated_frac", b.integrated},
                  {row + "/ke_officer_frac", b.officer}});
    };
    for (const double u : {0.0, 0.35, 0.625, 1.0}) {
        addCosts("lally_bounds_base/" + QString::number(u), baseBounds(given, u, BoundsRule::Published));
        const std::vector<Bounds> grid = boundsGrid(given, u, BoundsRule::Published);
        const auto passing = static_cast<double>(std::ranges::count(grid, true, &Bounds::passes));
        f.insert({{QString("lally_bounds_counts/%1/inside_count").arg(u), passing},
                  {QString("lally_bounds_counts/%1/inside_pct").arg(u), passing / 0.27}});
        for (std::size_t cell = 0; cell < grid.size() && u > 0.5; ++cell)
            addCosts(QString("lally_table%1/%2").arg(u == 1 ? 4 : 3).arg(cell + 1), grid[cell]);
    }
    const std::vector<Bounds> exact = boundsGrid(given, 1, BoundsRule::Exact);
    for (const auto& [name, b] : {std::pair("base", baseBounds(given, 1, BoundsRule::Exact)),
                                  {"variance_ratio_0.70", exact.front()},
                                  {"variance_ratio_0.90", exact.back()}}) {
        const QString row = QString("lally_bounds_parameters/") + name;
        f.insert({{row + "/credit_yield_frac", b.creditYield},
                  {row + "/variance_ratio_frac", b.varianceRatio},
                  {row + "/mrp_segmented_frac", b.segmentedPremium},
                  {row + "/mrp_world_frac", b.worldPremium},
                  {row + "/lowest_passing_u_frac", b.lowestPassing.value_or(0)}});
    }
    const Records studies = given.checked("market_studies");
    const QStringList keys{"sfg_2011",
                           "sfg_2013a",
                           "sfg_2013b",
                           "cummings_frino_spec1",
                           "cummings_frino_spec2",
                           "nera_2013b",
                           "beggs_skeels_2000_04",
                           "beggs_skeels_1991_97",
                           "cannavan_1991_97",
                           "cannavan_1997_99"};
    for (qsizetype i = 0; i < keys.size(); ++i)
        f["lally_market_studies/" + keys[i] + "/utilisation_frac"] =
            utilisationRate(studies.number("theta", i), studies.number("cash", i));
    f["lally_misc/text_examples/tribunal_gamma_frac"] =
        gammaValue(scenarioWith({"second_factor=typed"}), given, {}).gamma.value;
}

Assumptions withCell(const QString& table, std::size_t record, std::size_t field, const QString& text) {
    Assumptions assumptions;
    Entries entries = assumptions.entries(table);
    entries[record][field] = inputTable(table).fields[field].read(text);
    assumptions.set(table, entries);
    return assumptions;
}

WaccInputs exampleInputs(const QString& name) {
    Assumptions assumptions;
    assumptions.set("wacc", waccExample(QString(name).replace('_', '-')));
    return waccInputs(assumptions);
}

class GammaTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void thePublishedExamples() {
        GW_NEAR(officer::gamma(0.7, 0.35), 0.245, 1e-12);
        GW_NEAR(officer::gamma(0.7, 0.35, 0.1), 0.275, 1e-12);
        GW_NEAR(utilisationRate(0.35, 0.875), 0.40, 1e-12);
        GW_NEAR(creditFlow({}).gammaCeiling(), 0.31, 0.005);
        GW_NEAR(officer::shareFromRevenue(0.3, 0.5), 0.824, 5e-4);
        GW_NEAR(officer::shareFromCredits(0.3, 0.7), 0.231, 5e-4);
        GW_NEAR(officer::preTaxProfit(70, 0.3, 0.25), 90.32, 0.005);
        GW_NEAR(officer::shortfall(0.3 * officer::preTaxProfit(70, 0.3, 0.4), 0.4, 0.25), 3.84, 0.005);
        GW_NEAR(officer::equityValue(39.96, 5.14, 13.58, 0.5, 0.177), 158.36, 0.005);
        GW_NEAR(rateWithForeignProfits(0.7, 0), 0.7, 1e-12);
        GW_NEAR(rateWithForeignProfits(0.7, 0.3), 1, 1e-12);
        QCOMPARE(std::ranges::count(boundsGrid({}, 0.625, BoundsRule::Exact), true, &Bounds::passes), 7);
        QCOMPARE(std::ranges::count(boundsGrid({}, 1, BoundsRule::Exact), true, &Bounds::passes), 21);
        QCOMPARE((TwoInvestors{2, 98, 0, 0.02}.redemption()), 1.0);
    }

    void revenueIsThePreTaxReturnOnTheAssets() {
        for (const auto& [name, midpoint] : {std::pair("agl", 0.072242), {"ipart-draft", 0.065294}}) {
            const CostOfCapital cost = meanCost(exampleInputs(name));
            GW_NEAR(cost.real(cost.preTax()), midpoint, 5e-7);
            const Revenue revenue(cost, 1000);
            GW_NEAR(revenue.interest + revenue.equityReturn + revenue.allowance, 1000 * cost.preTax(), 1e-9);
        }
    }

    void theUtilisationRatesErrorFollowsTheDeltaMethod() {
        const Estimate fit = headline(Sample(demoProject().events(), {}), {});
        const auto v = fit.covariance.value_or(stats::Covariance()).matrix;
        const double cash = numberOf(valueOf(fit.cash));
        const double u = fit.requireTheta().value / cash;
        GW_NEAR(secondFactor(SecondFactor::Utilisation, {}, fit).error.value_or(0),
                std::sqrt(v[1][1] - (2 * u * v[0][1]) + (u * u * v[0][0])) / cash, 1e-12);
        GW_NEAR(numberOf(highOf(gammaValue({}, {}, fit).gamma)), 0.7 * numberOf(highOf(fit.theta)), 1e-12);
    }

    void badInputsAreNamedAtTheirField() {
        const auto refusal = [](const QString& table, std::size_t record, std::size_t field, const QString& text) {
            return errorFrom([&] { (void)withCell(table, record, field, text).checked(table); });
        };
        GW_CONTAINS(refusal("tax_series", 5, 0, "2001-02"), "row 6, Year: The years must follow one another: 2000-01");
        GW_CONTAINS(refusal("benchmark_mix", 0, 1, "30%"), "Weight: The weights must sum to 1, and they sum to 1.1");
        GW_CONTAINS(refusal("wacc", 3, 2, "100%"), "row 4, Value: A tax rate must be");
        GW_CONTAINS(refusal("bounds", 0, 7, "1"), "Tax rate: A tax rate must be");
        GW_CONTAINS(refusal("wacc", 5, 4, "1.2"), "row 6, High: The range is reversed");
        GW_CONTAINS(refusal("windows", 0, 0, "2012-13"), "reversed");
        GW_CONTAINS(refusal("investors", 0, 2, "-0.001"), "Alpha");
        GW_CONTAINS(refusal("firms", 1, 3, "lots"), "row 2, Fully franked dividends: Write a number");
    }

    void laterYearsCanBeAdded() {
        Assumptions assumptions;
        assumptions.merge("tax_series", inputTable("tax_series").import(pasted("2012/13\t60,000\t265,702\n")));
        assumptions.merge("dividend_measure",
                          inputTable("dividend_measure")
                              .import(pasted("Year,Paid out,Received,Life offices\n2012-13,45000,14000,1000\n")));
        GW_NEAR(distributionRate(DistributionMeasure::Cumulative, assumptions), 1 - (265702.0 / 838157), 1e-12);
        GW_NEAR(distributionRate(DistributionMeasure::Dividend, assumptions), 0.5, 1e-12);
    }
};

GW_SUITE(GammaTest)

class GammaSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyRecomputedFigure() {
        GW_NEEDS_SHARED();
        Figures ours;
        addNera(ours, {});
        addLally(ours, {});
        int checked = 0;
        for (const CsvRow& row : readCsv(shared("data/tax/recompute_report.csv"))) {
            const QString key = QString(row.at("expected_file")).remove("_expected.csv") + '/' + row.at("row_key") +
                                '/' + row.at("column");
            const double expected = row.at("recomputed_value").toDouble();
            if (ours.contains(key)) {
                QVERIFY2(std::abs(ours.at(key) - expected) <= 1e-9 * std::max(1.0, std::abs(expected)),
                         qPrintable(key + ' ' + QString::number(ours.at(key), 'g', 12)));
                ++checked;
            }
        }
        QCOMPARE(checked, 313);
    }

    void bothPublishedSimulations() {
        GW_NEEDS_SHARED();
        for (const CsvRow& row : readCsv(shared("data/wacc/wacc_simulation_expected.csv"))) {
            const WaccSimulation simulation(exampleInputs(row.at("scenario")), 10000, 1);
            const QString& statistic = row.at("statistic");
            const std::map<QString, double> moments{{"mean", simulation.summary().mean},
                                                    {"sd", simulation.summary().sd.value_or(0)},
                                                    {"min", simulation.summary().minimum}};
            if (statistic == "max")  // the source's own figure cannot be reproduced
                continue;
            const double ours =
                100 * (moments.contains(statistic) ? moments.at(statistic)
                                                   : simulation.percentile(statistic.mid(1).toDouble()));
            GW_NEAR(ours, row.at("recomputed_pct").toDouble(), statistic == "min" ? 0.12 : 0.06);
            GW_NEAR(ours, row.at("published_pct").toDouble(), 0.12);
        }
        for (const CsvRow& row : readCsv(shared("data/wacc/wacc_sufficiency_expected.csv")))
            GW_NEAR(WaccSimulation(exampleInputs(row.at("scenario")), 10000, 1)
                        .probabilitySufficient(row.at("allowed_wacc_pct").toDouble() / 100),
                    row.at("recomputed_probability").toDouble(), 0.025);
        QCOMPARE(waccInputNames()[static_cast<qsizetype>(tornado(exampleInputs("agl")).front().input)],
                 "Market risk premium");
    }
};

GW_SUITE_WITH(GammaSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "gamma_test.moc"
