#include "gamma/distribution.h"

#include "base/error.h"
#include "base/text.h"
#include "events/event.h"
#include "stats/descriptive.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

Records filled(const Assumptions& assumptions, const QString& table) {
    Records records = assumptions.checked(table);
    if (records.size() == 0)
        throw Unavailable(Text::tr("The table \"%1\" is empty. Add rows, or reset it to the published figures.")
                              .arg(inputTable(table).title));
    return records;
}

}  // namespace

std::vector<TaxYear> taxYears(const Assumptions& assumptions) {
    const Records series = filled(assumptions, "tax_series");
    std::vector<TaxYear> years;
    for (std::size_t i = 0; i < series.size(); ++i) {
        const double netTax = series.number("net_tax", i);
        TaxYear year{
            .year = series.year("year", i),
            .cumulative = {series.number("cumulative_net_tax", i), series.number("franking_account_balance", i)}};
        if (i > 0) {
            year.annual = {netTax, year.cumulative.retained - years.back().cumulative.retained};
            if (std::isnan(year.cumulative.tax))
                year.cumulative.tax = years.back().cumulative.tax + netTax;
        }
        years.push_back(year);
    }
    const Records dividends = assumptions.checked("dividend_measure");
    for (std::size_t i = 0; i < dividends.size(); ++i) {
        const auto year = std::ranges::find(years, dividends.year("year", i), &TaxYear::year);
        if (year == years.end())
            throw Unavailable(
                Text::tr("The dividend measure for %1 needs that year's net tax. Add it to the tax statistics.")
                    .arg(dividends.text("year", i)));
        year->dividendRate =
            (dividends.number("paid", i) - dividends.number("received", i) - dividends.number("life_offices", i)) /
            series.number("net_tax", static_cast<std::size_t>(year - years.begin()));
    }
    return years;
}

CreditAccount taxWindow(const std::vector<TaxYear>& years, int from, int to) {
    if (from <= years.front().year || to > years.back().year)
        throw Unavailable(
            Text::tr("The window %1 to %2 needs tax statistics from %3 to %2. Change it in the table \"Windows\".")
                .arg(financialYear(from), financialYear(to), financialYear(from - 1)));
    const CreditAccount& before = years[from - 1 - years.front().year].cumulative;
    const CreditAccount& after = years[to - years.front().year].cumulative;
    return {after.tax - before.tax, after.retained - before.retained};
}

WindowRates windowRates(const Assumptions& assumptions) {
    const std::vector<TaxYear> years = taxYears(assumptions);
    const Records form = assumptions.checked("windows");
    WindowRates rates{.from = form.year("window_from"), .to = form.year("window_to")};
    rates.account = taxWindow(years, rates.from, rates.to);
    std::vector<double> annual;
    for (const TaxYear& year : years)
        if (year.annual && year.year >= rates.from && year.year <= rates.to)
            annual.push_back(year.annual->rate());
    rates.meanAnnual = stats::mean(annual);
    const auto addedBack = [&](const CreditAccount& account) {
        return CreditAccount{account.tax + form.number("rd_offset"), account.retained}.rate();
    };
    rates.withoutRdDeduction = addedBack(rates.account);
    rates.cumulativeWithoutRd = addedBack(years.back().cumulative);
    return rates;
}

QStringList netTaxTerms(int year) {
    if (year < 2002)
        return {"old_net_tax"};
    if (year < 2009)
        return {"old_net_tax", "rd_offset"};
    if (year < 2011)
        return {"tax_assessed", "foreign_income_offset", "franking_deficit_offset", "rd_offset", "other_refundable"};
    return {"subtotal_2", "refundable_offsets", "franking_deficit_offset", "remaining_refundable"};
}

double adjustedNetTax(const Records& items, std::size_t record) {
    QStringList terms = netTaxTerms(items.year("year", record));
    double tax = items.number(terms.takeFirst(), record);
    for (const QString& deduction : terms)
        tax -= items.number(deduction, record);
    return tax;
}

CompanyTypes companyTypes(const Assumptions& assumptions) {
    const Records types = assumptions.checked("company_types");
    const auto account = [&](std::size_t i) {
        return CreditAccount{types.number("net_tax", i), types.number("balance_change", i)};
    };
    const auto listedLess = [&](double share) {
        const CreditAccount rest{account(1).tax - (share * account(0).tax),
                                 account(1).retained - (share * account(0).retained)};
        if (rest.tax <= 0)
            throw Unavailable(Text::tr(
                "The top 20 cannot have paid more tax than all public companies. Check the table \"Company types\"."));
        return rest;
    };
    return {.top20 = account(0),
            .listed = account(1),
            .unlisted = account(2),
            .listedLessTop20 = listedLess(1),
            .listedLessScaledTop20 = listedLess(types.number("years", 1) / types.number("years", 0))};
}

double benchmarkRate(const Assumptions& assumptions) {
    const Records mix = filled(assumptions, "benchmark_mix");
    double rate = 0;
    for (std::size_t i = 0; i < mix.size(); ++i)
        rate += mix.number("weight", i) * mix.number("rate", i);
    return rate;
}

CreditAccount firmRate(const Records& firms, std::size_t record) {
    const double retained = firms.number("closing_balance", record) - firms.number("opening_balance", record);
    return {(firms.number("franked_dividends", record) * creditRate(firms.number("tax_rate", record))) + retained,
            retained};
}

CreditAccount marketRate(const Assumptions& assumptions) {
    const Records firms = filled(assumptions, "firms");
    CreditAccount total;
    for (std::size_t i = 0; i < firms.size(); ++i) {
        total.tax += firmRate(firms, i).tax;
        total.retained += firmRate(firms, i).retained;
    }
    return total;
}

double rateWithForeignProfits(double payout, double foreignShare) {
    return std::min(1.0, payout / (1 - foreignShare));
}

CreditFlow creditFlow(const Assumptions& assumptions) {
    const Records form = assumptions.checked("windows");
    CreditFlow flow{.from = form.year("redemption_from"), .to = form.year("redemption_to")};
    flow.account = taxWindow(taxYears(assumptions), flow.from, flow.to);
    if (flow.account.distributed() <= 0)
        throw Unavailable(
            Text::tr("No credits were distributed in the years of the redemptions. Check the tax statistics."));
    const Records items = assumptions.checked("company_credits");
    for (std::size_t i = 0; i < items.size(); ++i) {
        const QString kind = items.text("kind", i);
        (kind == "refundable" ? flow.redeemedByCompanies : flow.recycled) += items.number("amount", i);
        flow.nonRefundable += kind == "non-refundable" ? items.number("amount", i) : 0;
    }
    const Records recipients = filled(assumptions, "redemptions");
    flow.redeemed = flow.redeemedByCompanies;
    for (std::size_t i = 0; i < recipients.size(); ++i)
        flow.redeemed += recipients.number("credits", i);
    return flow;
}

std::vector<std::pair<QString, double>> refundableByPeriod(const Assumptions& assumptions) {
    static const QRegularExpression years(R"((to )?\d{4}-\d\d$)");
    const Records items = assumptions.checked("company_credits");
    std::vector<std::pair<QString, double>> sums;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (items.text("kind", i) != "refundable")
            continue;
        const QString period = years.match(items.text("item", i)).captured();
        const auto known = std::ranges::find(sums, period, &std::pair<QString, double>::first);
        (known == sums.end() ? sums.emplace_back(period, 0) : *known).second += items.number("amount", i);
    }
    return sums;
}

}  // namespace gw
