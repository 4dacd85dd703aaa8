#include "dropoff/firm_cash.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <numeric>

namespace gw {
namespace {

/// What is left of a sum of squares is only rounding if it is less than this share of what there was.
constexpr double roundingShare = 1e-20;

double sumOfProducts(std::span<const double> a, std::span<const double> b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// Takes the projection on `cash` out of one firm's values, and returns whether anything is left.
bool removeCash(std::span<double> values, std::span<const double> cash) {
    const double before = sumOfProducts(values, values);
    const double slope = sumOfProducts(values, cash) / sumOfProducts(cash, cash);
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] -= slope * cash[i];
    if (sumOfProducts(values, values) > roundingShare * before)
        return true;
    std::ranges::fill(values, 0);
    return false;
}

}  // namespace

void absorbFirmCash(Regression& regression, EventSpan events, std::span<const double> scales) {
    stats::Design& design = regression.design;
    std::vector<double> dividends(events.size());
    cashTerm().regressor(events, scales, dividends);
    std::vector<double> leverages(events.size());
    std::vector<std::size_t> informativeFirms(design.regressors());
    std::vector<std::size_t> bounds = firmStarts(events);
    const std::size_t firms = bounds.size();
    bounds.push_back(events.size());
    for (std::size_t firm = 0; firm < firms; ++firm) {
        const auto own = [&](std::span<double> column) {
            return column.subspan(bounds[firm], bounds[firm + 1] - bounds[firm]);
        };
        const std::span<const double> cash = own(dividends);
        removeCash(own(design.y()), cash);
        for (std::size_t j = 0; j < design.regressors(); ++j)
            informativeFirms[j] += removeCash(own(design.x(j)), cash) ? 1 : 0;
        std::ranges::transform(cash, own(leverages).begin(),
                               [total = sumOfProducts(cash, cash)](double d) { return d * d / total; });
    }
    for (const Term& term : regression.terms) {
        if (informativeFirms[term.column] > 0)
            continue;
        throw Unavailable(
            term.role == Term::Role::Theta
                ? Text::tr("With a value of cash for each firm, theta can come only from firms whose franking changes, "
                           "and there are none here.")
                : Text::tr(
                      "The term for %1 cannot be told apart from each firm's own value of cash. Remove one of the two.")
                      .arg(term.phrase));
    }
    if (events.size() <= firms + design.regressors())
        throw Unavailable(Text::tr("There are too few events to give each firm its own value of cash."));
    design.setAbsorbed(firms, std::move(leverages));
    if (regression.columnsOf(Term::Role::Theta).size() == 1)
        regression.warnings.append(
            Text::tr("Each firm has its own value of cash, so theta comes only from the firms whose "
                     "credit per dollar of dividend changes: %1 of the %2.")
                .arg(formatCount(informativeFirms[regression.thetaColumn]), formatCount(firms)));
}

}  // namespace gw
