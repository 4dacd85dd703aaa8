#include "dropoff/rules/manual.h"

#include "base/error.h"
#include "dropoff/rules/rule.h"
#include "table/citation.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace gw {

namespace key {

const Key<bool> applyExclusions("apply_exclusions", [] {
    return Declaration<bool>{
        .label = Text::tr("Apply exclusions"),
        .help = cited(Text::tr("Removes the events and firms that you excluded by hand, each for a stated reason. SFG "
                               "2011 checked extreme events against the firms' announcements and corrected any errors. "
                               "It removed one event as an extreme outlier."),
                      "SFG 2011, paragraphs 17 to 21 and 40"),
        .fallback = true,
        .off = false,
        .on = true,
        .tried = {true, false},
        .isOwn = true};
});

const Key<QStringList> exclude("exclude", [] {
    return Declaration<QStringList>{
        .label = Text::tr("Exclusions"),
        .help = Text::tr("\"TICKER 2013-03-04: reason\", or \"TICKER: reason\" for a whole firm."),
        .validate = [](const QString& text) { (void)Exclusion::parse(text); },
        .isCounted = true,
        .isOwn = true};
});

}  // namespace key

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
    for (const QString& text : scenario[key::exclude])
        exclusions.push_back(Exclusion::parse(text));
    return exclusions;
}

Scenario withExclusions(const Scenario& scenario, const std::vector<Exclusion>& exclusions) {
    QStringList texts = scenario[key::exclude];
    std::ranges::transform(exclusions, std::back_inserter(texts), &Exclusion::text);
    return scenario.with({key::exclude.is(texts), key::applyExclusions.is(true)});
}

Scenario withRestored(const Scenario& scenario, std::span<const Event> events) {
    QStringList texts = scenario[key::exclude];
    texts.removeIf([&](const QString& text) {
        return std::ranges::any_of(
            events, [exclusion = Exclusion::parse(text)](const Event& event) { return exclusion.covers(event); });
    });
    return scenario.with(key::exclude, texts);
}

Rule manualRule() {
    return {.id = "manual",
            .label = Text::tr("Exclusions"),
            .help = key::applyExclusions->help,
            .settings = {key::applyExclusions, key::exclude},
            .apply = removeExcluded};
}

}  // namespace gw
