#include "dropoff/rules/source.h"

#include "dropoff/rules/rule.h"
#include "events/column_keys.h"
#include "table/citation.h"

namespace gw {

namespace key {

const Key<Sources> sources("sources", [] {
    return treatments<Sources>(
        Text::tr("Vendors"),
        cited(Text::tr("Removes dividends that only one of two data vendors lists, since those are the likeliest to be "
                       "wrong. The main sample of SFG 2013 keeps only those on which both vendors agree."),
              "SFG 2013, paragraph 45"),
        {{Sources::All, "all", Text::tr("either")},
         {Sources::Matched, "matched", Text::tr("both")},
         {Sources::MatchedAndFirst, "matched+first", Text::tr("the first")},
         {Sources::MatchedAndSecond, "matched+second", Text::tr("the second")}});
});

}  // namespace key

Rule sourceRule() {
    return {.id = "source",
            .label = Text::tr("Vendors"),
            .help = key::sources->help,
            .settings = {key::sources},
            .needs = columns({column::source}),
            .apply = [](Selection& selection, const Scenario& scenario) {
                const bool first = scenario[key::sources] == Sources::MatchedAndFirst;
                const bool second = scenario[key::sources] == Sources::MatchedAndSecond;
                selection.countBlank([](const Event& event) { return event.source == VendorMatch::Unknown; });
                selection.removeIf([=](const Event& event) {
                    return (event.source == VendorMatch::FirstOnly && !first) ||
                           (event.source == VendorMatch::SecondOnly && !second);
                });
            }};
}

VendorMatch preferredVendor(const Scenario& scenario) {
    return scenario[key::sources] == Sources::MatchedAndSecond ? VendorMatch::SecondOnly : VendorMatch::FirstOnly;
}

}  // namespace gw
