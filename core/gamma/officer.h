#pragma once

/// Officer's (1994) treatment of credits as company tax that shareholders get back. T is the company tax rate.
/// We know it from SFG (2014, paragraphs 226 and 320 to 324) and NERA (2015, section 2.1).
namespace gw::officer {

/// F·θ + (1 − F)·ψ, where ψ is the value of a credit still retained (Monkhouse 1996, as reported in Vo, Gellard and
/// Mero 2013, equation 7).
[[nodiscard]] constexpr double gamma(double distributionRate, double theta, double retainedValue = 0) {
    return (distributionRate * theta) + ((1 - distributionRate) * retainedValue);
}

/// R/(1 − T(1 − γ)): the profit before tax that gives shareholders R.
[[nodiscard]] constexpr double preTaxProfit(double equityReturn, double taxRate, double gamma) {
    return equityReturn / (1 - (taxRate * (1 - gamma)));
}

/// (1 − T)/(1 − T(1 − γ)): the part of the equity return that revenue pays. Credits supply the rest.
[[nodiscard]] constexpr double shareFromRevenue(double taxRate, double gamma) {
    return preTaxProfit(1 - taxRate, taxRate, gamma);
}

/// θT/(1 − T(1 − θ)): the part of the equity return that credits supply.
[[nodiscard]] constexpr double shareFromCredits(double taxRate, double gamma) {
    return 1 - shareFromRevenue(taxRate, gamma);
}

/// What shareholders lose each year when one gamma is allowed and another is true.
[[nodiscard]] constexpr double shortfall(double tax, double allowedGamma, double trueGamma) {
    return (allowedGamma - trueGamma) * tax;
}

/// (profit − interest − tax + γ·tax)/r, in perpetuity.
[[nodiscard]] constexpr double equityValue(double profit, double interest, double tax, double gamma,
                                           double costOfEquity) {
    return (profit - interest - (tax * (1 - gamma))) / costOfEquity;
}

}  // namespace gw::officer
