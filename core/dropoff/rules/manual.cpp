#include "dropoff/rules/manual.h"

#include "base/error.h"
#include "dropoff/rules/rule.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace gw {
namespace {

void removeExcluded(Selection& selection, const Scenario& scenario) {

    std::set<std::pair<int, QDate>> excluded;
    for (const Exclusion& exclusion : exclusionsOf(scenario)) {
        bool found = false;
        for (const Event& event : selection.source().ofFirm(exclusion.ticker)) {
            if (exclusion.covers(event)) {
                excluded.emplace(event.firm, event.exDate);
                found = true;
            }
        }
        if (!found)
            selection.notice(Text::tr("The exclusion of %1 matches no event.").arg(exclusion.subject()));
    }
    if (!excluded.empty())
        selection.removeIf([&](const Event& event) { return excluded.contains({event.firm, event.exDate}); });
}

}  // namespace

Exclusion Exclusion::parse(const QString& text) {
    static const QRegularExpression form(R"(\A(.+?)(?: (\d{4}-\d\d-\d\d))?: (.*\S.*)\z)",
                                         QRegularExpression::DotMatchesEverythingOption);
    const QRegularExpressionMatch match = form.match(text);
    Exclusion exclusion{.ticker = match.captured(1),
                        .exDate = QDate::fromString(match.captured(2), Qt::ISODate),
                        .reason = match.captured(3)};
    if (!match.hasMatch() || (!match.captured(2).isEmpty() && !exclusion.exDate.isValid()))
        throw SettingError(Text::tr("\"%1\" is not an exclusion. Write \"TICKER 2013-03-04: reason\", or \"TICKER: "
                                    "reason\" for a whole firm.")
                               .arg(text));
    return exclusion;
}

std::vector<Exclusion> exclusionsOf(const Scenario& scenario) {
    std::vector<Exclusion> exclusions;
    for (const QString& text : scenario.list("exclude"))
        exclusions.push_back(Exclusion::parse(text));
    return exclusions;
}

Scenario withExclusion(const Scenario& scenario, const Exclusion& exclusion) {
    return scenario.with(
        {{"exclude", scenario.list("exclude") + QStringList{exclusion.text()}}, {"apply_exclusions", true}});
}

Scenario withRestored(const Scenario& scenario, const Event& event) {
    QStringList texts = scenario.list("exclude");
    texts.removeIf([&](const QString& text) { return Exclusion::parse(text).covers(event); });
    return scenario.with("exclude", texts);
}

Rule manualRule() {
    const QString help =
        Text::tr("Removes the events and firms that you excluded by hand, each for a stated reason. SFG checks "
                 "suspect events against company filings first.");
    return {.id = "manual",
            .label = Text::tr("Exclusions"),
            .help = help,
            .settings = {ruleSwitch("apply_exclusions", Text::tr("Apply exclusions"), help),
                         {.key = "exclude",
                          .label = Text::tr("Exclusions"),
                          .help = Text::tr("\"TICKER 2013-03-04: reason\", or \"TICKER: reason\" for a whole firm."),
                          .type = Setting::Type::List,
                          .fallback = QStringList(),
                          .validate = [](const QString& text) { (void)Exclusion::parse(text); }}},
            .apply = removeExcluded};
}

}  // namespace gw
