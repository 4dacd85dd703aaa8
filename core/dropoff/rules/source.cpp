#include "dropoff/rules/rule.h"

namespace gw {

Rule sourceRule() {
    const QString help =
        Text::tr("Removes dividends that only one of two data vendors lists, since those are the likeliest "
                 "to be wrong. SFG 2013 keeps only those that match.");
    return {.id = "source",
            .label = Text::tr("Vendors"),
            .help = help,
            .settings = {keepOrDrop("sources", Text::tr("Vendors"), help,
                                    {{"all", Text::tr("either")},
                                     {"matched", Text::tr("both")},
                                     {"matched+first", Text::tr("the first")},
                                     {"matched+second", Text::tr("the second")}})},
            .needs = columns({"source"}),
            .apply = [](Selection& selection, const Scenario& scenario) {
                const bool first = scenario.text("sources") == "matched+first";
                const bool second = scenario.text("sources") == "matched+second";
                selection.countBlank([](const Event& event) { return event.source == VendorMatch::Unknown; });
                selection.removeIf([=](const Event& event) {
                    return (event.source == VendorMatch::FirstOnly && !first) ||
                           (event.source == VendorMatch::SecondOnly && !second);
                });
            }};
}

}  // namespace gw
