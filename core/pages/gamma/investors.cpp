#include "exhibit/facts.h"
#include "gamma/provenance.h"
#include "gamma/value.h"
#include "pages/catalogue.h"
#include "pages/parts/theta_plots.h"
#include "table/citation.h"

namespace gw {
namespace {

Sheet investorsSheet(const SheetRequest& request) {
    const TwoInvestors market = twoInvestors(request.project.assumptions);
    Series curve{.name = Text::tr("Share redeemed")};
    for (int step = 0; step <= 200; ++step) {
        TwoInvestors other = market;
        other.alpha = std::max(0.005, 2 * market.alpha) * step / 200;
        curve.points.push_back({100 * other.alpha, other.redemption()});
    }
    const QString note =
        cited(
            Text::tr("In NERA's model, theta is residents' share of the world's wealth. Alpha is what a foreigner "
                     "gains from holding domestic shares. When alpha is small beside the credit yield, residents hold "
                     "most of those shares, and the share of credits redeemed is far above theta. With no alpha, its "
                     "formula gives a share redeemed of 1, although its text says that the share then equals theta."),
            "NERA 2015, Appendix A.2") +
        u' ' + Provenance(request.project.assumptions, {"investors"}).text();
    return {.figures = {{.id = "investors",
                         .title = Text::tr("Redemption and theta in NERA's model"),
                         .note = note,
                         .plots = {{.x = {.label = Text::tr("Alpha of domestic shares before credits, %")},
                                    .y = {.label = Text::tr("Share of credits")},
                                    .series = {std::move(curve),
                                               {Text::tr("Inputs used"),
                                                Mark::Points,
                                                1,
                                                false,
                                                {pointFor(100 * market.alpha, {.value = market.redemption()},
                                                          Text::tr("Inputs used"))}}},
                                    .guides = {{.name = Text::tr("Theta %1").arg(formatNumber(market.theta())),
                                                .at = market.theta()}}}},
                         .aspect = 0.45}},
            .tables = {factsTable("investors", Text::tr("Result"), {},
                                  {{"theta", Text::tr("Theta"), market.theta()},
                                   {"redemption", Text::tr("Share of credits redeemed"), market.redemption()}})}};
}

}  // namespace

const PageKind& page::investors() {
    static const PageKind declared{
        .id = "investors",
        .title = Text::tr("Redemption and theta"),
        .question = Text::tr("Why is theta below the share redeemed?"),
        .help = Text::tr("Why the share of credits redeemed can be far above their market value"),
        .tables = PageKind::Tables::ShortBelow,
        .inputs = {"investors"},
        .reads = {.events = false},
        .command = std::vector<PageKind::Flag>{},
        .make = investorsSheet};
    return declared;
}

}  // namespace gw
