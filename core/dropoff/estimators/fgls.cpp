#include "base/error.h"
#include "base/text.h"
#include "dropoff/estimators/estimator.h"
#include "dropoff/terms.h"
#include "events/fields.h"
#include "stats/kernels.h"
#include "stats/linear_algebra.h"
#include "table/citation.h"

#include <cmath>

namespace gw {
namespace {

/// exp(½·fitted ln r²), from the unscaled least-squares residuals. We follow the account of Beggs and Skeels 2006 in
/// Vo, Gellard and Mero 2013, equations 20 to 23.
std::vector<double> feasibleScales(EventSpan events, const Method& method) {
    const auto lacking =
        std::ranges::count_if(events, [](const Event* e) { return !(e->marketCap > 0) || !(e->indexMarketCap > 0); });
    if (lacking > 0)
        throw Unavailable(Text::tr("FGLS needs every event's %2 and %3, and they are missing for %1. "
                                   "Turn the size rule on, or add those columns.")
                              .arg(formatCount(lacking), columnName("market_cap"), columnName("index_market_cap")));
    // Whatever the form, the first stage has the dividend, the credit and the further terms, none of them scaled.
    constexpr std::size_t firstFurther = 2;
    const Terms further = furtherTerms(method);
    stats::Design plain(events.size(), firstFurther + further.size());
    for (std::size_t t = 0; t < further.size(); ++t)
        further[t].regressor(events, std::vector<double>(events.size(), 1), plain.x(firstFurther + t));
    stats::Design variance(events.size(), 4);
    for (std::size_t i = 0; i < events.size(); ++i) {
        const Event& event = *events[i];
        plain.y()[i] = method.drop(event);
        plain.x(0)[i] = event.dividend;
        plain.x(1)[i] = event.credit();

        variance.x(0)[i] = 1;
        variance.x(1)[i] = event.marketCap / event.indexMarketCap;
        variance.x(2)[i] = event.dividend + plain.x(1)[i];
        variance.x(3)[i] = event.cumPrice;
    }
    std::optional<stats::LeastSquares> first = stats::leastSquares(plain);
    if (!first)  // franking never varies
        first = stats::leastSquares(plain = plain.withoutRegressor(1));
    std::vector<double> scales = stats::residuals(plain, first ? first->coefficients : stats::Vector());
    const double floor = plain.negligibleResidual();
    std::ranges::transform(scales, variance.y().begin(),
                           [&](double r) { return 2 * std::log(std::max(std::abs(r), floor)); });
    const std::optional<stats::LeastSquares> second = stats::leastSquares(variance);
    if (!second)
        throw Unavailable(Text::tr("FGLS cannot model the errors' size, because size, dividend or price never varies. "
                                   "Choose another estimator."));
    for (std::size_t i = 0; i < scales.size(); ++i)
        scales[i] = std::exp(stats::dot(variance.row(i), second->coefficients, 4) / 2);
    return scales;
}

}  // namespace

const Estimator* estimator::fgls() {
    static const Estimator declared{
        .id = "fgls",
        .label = Text::tr("Feasible GLS"),
        .tone = 7,
        .solver = &stats::solver::ols(),
        .account = cited(
            Text::tr(
                "Feasible GLS scales each event by an error size predicted from its firm's size, gross dividend and "
                "price. It is the method of Beggs and Skeels, whose paper we know only from others' accounts."),
            "Beggs and Skeels 2006, as reported in Vo, Gellard and Mero 2013, equation 21, equation 23"),
        .ownScale = {{.modelName = Text::tr("Feasible GLS"),
                      .scaleName = Text::tr("fitted error"),
                      .whyNoModel = Text::tr("FGLS has a scale of its own."),
                      .of = feasibleScales}}};
    return &declared;
}

}  // namespace gw
