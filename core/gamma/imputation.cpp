#include "gamma/imputation.h"

#include "base/error.h"
#include "base/text.h"
#include "gamma/officer.h"

#include <map>

namespace gw {
namespace {

struct Working {
    /// Each # of `formula` takes the next figure. Returns the result, for the lines below.
    double add(const QString& key, const QString& label, QString formula, const std::vector<double>& figures,
               double result, int decimals = 3) {
        if (!std::isfinite(result))
            throw Unavailable(
                Text::tr("\"%1\" cannot be worked out from these inputs, since it divides by zero.").arg(label));
        for (const double figure : figures)
            formula.replace(formula.indexOf(u'#'), 1, exactNumber(std::round(1e4 * figure) / 1e4).replace(u'-', u'−'));
        lines.push_back({key, label, formula, result, decimals});
        return result;
    }

    std::vector<WorkedLine> lines;
};

/// Lally (2013), Table 1.
void investorsTax(const Records& in, Working& out) {
    const double rate = in.number("tax_rate");
    const double dividend = in.number("dividend");
    const double personal = in.number("personal_rate");
    const double users = in.number("users");
    const double tax =
        out.add("tax", Text::tr("Company tax"), "# × #", {in.number("profit"), rate}, in.number("profit") * rate);
    const double credit = out.add("credit", Text::tr("Credit, capped at the tax paid"), "min(# × # ÷ (1 − #), #)",
                                  {dividend, rate, rate, tax}, std::min(dividend * rate / (1 - rate), tax));
    const double share =
        out.add("distribution_rate", Text::tr("Distribution rate"), "# ÷ #", {credit, tax}, credit / tax);
    out.add("user_tax", Text::tr("Tax of the holders who can use credits"), "# × (# × (# + #) − #)",
            {users, personal, dividend, credit, credit}, users * ((personal * (dividend + credit)) - credit));
    out.add("non_user_tax", Text::tr("Tax of those who cannot"), "(1 − #) × # × #", {users, personal, dividend},
            (1 - users) * personal * dividend);
    out.add("effective_rate", Text::tr("Effective company rate"), "# × (1 − # × #)", {rate, users, share},
            rate * (1 - (users * share)));
}

void grossingUp(const Records& in, Working& out) {
    const double rate = in.number("tax_rate");
    const double required = in.number("required_return");
    for (const QString which : {"first", "second"}) {
        const double gamma = in.number(which + "_gamma");
        const auto at = [&](const QString& label) {
            return Text::tr("%1, at gamma %2").arg(label, exactNumber(gamma));
        };
        const double profit = out.add(which + "_profit", at(Text::tr("Profit before tax")), "# ÷ (1 − # × (1 − #))",
                                      {required, rate, gamma}, officer::preTaxProfit(required, rate, gamma), 2);
        const double tax =
            out.add(which + "_tax", at(Text::tr("Company tax")), "# × #", {profit, rate}, profit * rate, 2);
        out.add(which + "_dividend", at(Text::tr("Dividend")), "# − #", {profit, tax}, profit - tax, 2);
        out.add(which + "_credits_worth", at(Text::tr("Value of the credits")), "# × #", {gamma, tax}, gamma * tax, 2);
    }
}

void returnAndPrice(const Records& in, Working& out) {
    const double rate = in.number("tax_rate");
    const double paid = in.number("distribution_rate");
    const double theta = in.number("theta");
    const double price = in.number("price");
    const double gamma = out.add("gamma", Text::tr("Gamma"), "# × #", {paid, theta}, officer::gamma(paid, theta));
    const double profit = out.add("profit", Text::tr("Profit before tax"), "# × # ÷ (1 − # × (1 − #))",
                                  {in.number("return"), price, rate, gamma},
                                  officer::preTaxProfit(in.number("return") * price, rate, gamma), 2);
    const double dividend = out.add("dividend", Text::tr("Dividend"), "# × # × (1 − #)", {paid, profit, rate},
                                    paid * profit * (1 - rate), 2);
    const double credits =
        out.add("credits", Text::tr("Credits distributed"), "# × # × #", {paid, profit, rate}, paid * profit * rate, 2);
    out.add("credits_worth", Text::tr("Value of the credits"), "# × #", {theta, credits}, theta * credits, 2);
    out.add("next_price", Text::tr("Next price, with the profit kept"), "# + # × (1 − #) − #",
            {price, profit, rate, dividend}, price + (profit * (1 - rate)) - dividend, 2);
    out.add("credits_pct", Text::tr("Credits' share of the price, %"), "100 × # × # ÷ (1 − # × (1 − #))",
            {theta, rate, rate, theta}, 100 * officer::shareFromCredits(rate, theta), 1);
}

void officersFirm(const Records& in, Working& out) {
    const double profit = in.number("profit");
    const double interest = in.number("interest");
    const double gamma = in.number("gamma");
    const double cost = in.number("cost_of_equity");
    const double taxable =
        out.add("taxable", Text::tr("Profit after interest"), "# − #", {profit, interest}, profit - interest);
    const double tax = out.add("tax", Text::tr("Company tax"), "# × #", {taxable, in.number("tax_rate")},
                               taxable * in.number("tax_rate"));
    const double flow = out.add("flow", Text::tr("To shareholders, with the credits"), "# − # + # × #",
                                {taxable, tax, gamma, tax}, taxable - tax + (gamma * tax));
    out.add("equity", Text::tr("Value of the equity"), "# ÷ #", {flow, cost},
            officer::equityValue(profit, interest, tax, gamma, cost));
}

void valuation(const Records& in, Working& out) {
    const double riskFree = in.number("risk_free");
    const double premium = in.number("premium");
    const double growth = in.number("growth");
    const double rate = out.add("rate", Text::tr("Discount rate less growth"), "# + # − #", {riskFree, premium, growth},
                                riskFree + premium - growth);
    if (rate < 1e-9)
        throw Unavailable(Text::tr("Growth must be below the discount rate, or the value has no limit."));
    for (const auto& [key, credits] : {std::pair("without_credits", 0.0),
                                       {"first_value", in.number("first_credits")},
                                       {"second_value", in.number("second_credits")}})
        out.add(key, Text::tr("Value with credits of %1").arg(exactNumber(credits)), "(# − # + # × #) ÷ #",
                {in.number("cash_flow"), in.number("tax"), in.number("utilisation"), credits, rate},
                (in.number("cash_flow") - in.number("tax") + (in.number("utilisation") * credits)) / rate, 2);
}

}  // namespace

std::vector<WorkedLine> workedExample(const QString& table, const Assumptions& assumptions) {
    static const std::map<QString, void (*)(const Records&, Working&)> examples{{"investors_tax", investorsTax},
                                                                                {"grossing_up", grossingUp},
                                                                                {"return_and_price", returnAndPrice},
                                                                                {"officers_firm", officersFirm},
                                                                                {"valuation", valuation}};
    Working working;
    examples.at(table)(assumptions.checked(table), working);
    return working.lines;
}

}  // namespace gw
