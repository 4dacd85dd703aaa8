#include "exhibit/facts.h"
#include "exhibit/named_spans.h"
#include "gamma/distribution.h"
#include "pages/catalogue.h"

namespace gw {
namespace {

Sheet creditFlowSheet(const SheetRequest& request) {
    const CreditFlow flow = creditFlow(request.project.assumptions);
    const QString note = Text::tr("%1 to %2. A credit that is never redeemed has no value, so NERA (2015) takes %3 as "
                                  "a ceiling on theta and %4 as one on gamma. "
                                  "Credits passed between companies do not count as redeemed.")
                             .arg(financialYear(flow.from), financialYear(flow.to),
                                  formatNumber(flow.thetaCeiling(), 2), formatNumber(flow.gammaCeiling(), 2));
    const Plot plot = namedSpans({{Text::tr("Created"), flow.account.tax / 1000},
                                  {Text::tr("Distributed"), flow.account.distributed() / 1000},
                                  {Text::tr("Redeemed"), flow.redeemed / 1000}},
                                 Text::tr("$ billion"), 1);
    return {.figures = {{.id = "flow",
                         .title = Text::tr("Credits created, distributed and redeemed"),
                         .note = note,
                         .plots = {plot},
                         .aspect = 0.35}},
            .tables = {factsTable(
                "flow", Text::tr("Flow of credits"), note,
                {{"created", Text::tr("Created by company tax, $m"), flow.account.tax, 0},
                 {"retained", Text::tr("Retained, $m"), flow.account.retained, 0},
                 {"distributed", Text::tr("Distributed, $m"), flow.account.distributed(), 0},
                 {"recycled", Text::tr("Passed between companies, $m"), flow.recycled, 0},
                 {"redeemed", Text::tr("Redeemed, $m"), flow.redeemed, 0},
                 {"redeemed_by_companies", Text::tr("Of which by life offices and exempt bodies, $m"),
                  flow.redeemedByCompanies, 0},
                 {"distribution_rate", Text::tr("Distributed ÷ created"), flow.account.rate()},
                 {"theta_ceiling", Text::tr("Redeemed ÷ distributed: the ceiling on theta"), flow.thetaCeiling()},
                 {"gamma_ceiling", Text::tr("Redeemed ÷ created: the ceiling on gamma"), flow.gammaCeiling()}})}};
}

}  // namespace

const PageKind& page::creditFlow() {
    static const PageKind declared{
        .id = "credit-flow",
        .title = Text::tr("Flow of credits"),
        .help = Text::tr("Credits created, distributed and redeemed, and the ceilings that follow"),
        .section = section::distribution(),
        .inputs = {"redemptions", "company_credits", "windows"},
        .reads = {.events = false},
        .command = std::vector<PageKind::Flag>{},
        .make = creditFlowSheet};
    return declared;
}

}  // namespace gw
