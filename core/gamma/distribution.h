#pragma once

#include "gamma/assumptions.h"

/// What share of the credits that company tax creates is paid out. After NERA (2015) and Lally (2013); amounts are
/// $ million. Rates outside 0 to 1 are reported as they are. Whatever reads Assumptions throws Unavailable.
namespace gw {

/// Tax paid over some span, and the credits that it left undistributed.
struct CreditAccount {
    double tax = 0;
    double retained = 0;  ///< the rise in the franking account balance

    [[nodiscard]] double distributed() const { return tax - retained; }
    [[nodiscard]] double rate() const { return 1 - (retained / tax); }
};

struct TaxYear {
    int year = 0;
    CreditAccount cumulative;             ///< since 1987-88
    std::optional<CreditAccount> annual;  ///< absent for the first year
    std::optional<double> dividendRate;   ///< by the dividend measure, if its inputs cover this year
};

[[nodiscard]] std::vector<TaxYear> taxYears(const Assumptions& assumptions);

/// Sums are differences of the cumulative column, since the annual figures are rounded.
[[nodiscard]] CreditAccount taxWindow(const std::vector<TaxYear>& years, int from, int to);

struct WindowRates {
    int from = 0;
    int to = 0;
    CreditAccount account;
    double meanAnnual = 0;
    double withoutRdDeduction = 0;
    double cumulativeWithoutRd = 0;  ///< of the last year
};
[[nodiscard]] WindowRates windowRates(const Assumptions& assumptions);

/// The keys of `net_tax_items` that make a year's adjusted net tax: the first, less the rest.
[[nodiscard]] QStringList netTaxTerms(int year);
[[nodiscard]] double adjustedNetTax(const Records& items, std::size_t record);

struct CompanyTypes {
    CreditAccount top20;
    CreditAccount listed;  ///< all public companies
    CreditAccount unlisted;
    CreditAccount listedLessTop20;
    CreditAccount listedLessScaledTop20;  ///< with the top 20 scaled to the same number of years
};
[[nodiscard]] CompanyTypes companyTypes(const Assumptions& assumptions);
[[nodiscard]] double benchmarkRate(const Assumptions& assumptions);

/// Distributed = fully franked dividends × T/(1 − T), and tax = that + the rise in the balance.
[[nodiscard]] CreditAccount firmRate(const Records& firms, std::size_t record);
[[nodiscard]] CreditAccount marketRate(const Assumptions& assumptions);

/// min(1, payout/(1 − foreign share))
[[nodiscard]] double rateWithForeignProfits(double payout, double foreignShare);

struct CreditFlow {
    int from = 0;
    int to = 0;
    CreditAccount account;  ///< tax is the credits created
    double nonRefundable = 0;
    double recycled = 0;             ///< between companies; never counted as redeemed
    double redeemedByCompanies = 0;  ///< life offices and exempt bodies
    double redeemed = 0;

    [[nodiscard]] double thetaCeiling() const { return redeemed / account.distributed(); }
    [[nodiscard]] double gammaCeiling() const { return redeemed / account.tax; }
};
[[nodiscard]] CreditFlow creditFlow(const Assumptions& assumptions);

/// Companies' refundable credits, summed by the years that end their names, as in NERA's Tables B.6 and B.7.
[[nodiscard]] std::vector<std::pair<QString, double>> refundableByPeriod(const Assumptions& assumptions);

}  // namespace gw
