#include "base/text.h"
#include "dropoff/rules/rule.h"
#include "pages/catalogue.h"
#include "pages/data/checks.h"
#include "pages/parts/funnel_table.h"
#include "report/sections/method_text.h"
#include "report/sections/section.h"

#include <algorithm>

namespace gw {
namespace {

void describeChecks(SectionWriter& out) {
    const std::vector<CheckResult>& checks = out.basis().checks;
    const auto count = [&](Level level) {
        return formatCount(
            std::ranges::count(checks, level, [](const CheckResult& check) { return check.outcome.level; }));
    };
    QStringList more{Text::tr("Passed: %1. Notes: %2. Warnings: %3. Not possible on these data: %4.")
                         .arg(count(Level::Ok), count(Level::Note), count(Level::Warning), count(Level::Skipped))};
    for (const CheckResult& check : checks) {
        if (check.remedied)
            more.append(
                Text::tr("The remedy of the check \"%1\" was applied to the data as they were read.").arg(check.title));
        if (check.isOpen())
            more.append(Text::tr("Warning about the data, not yet dealt with. %1").arg(check.text()));
    }
    out.subheading(Text::tr("Data checks"));
    out.present(Text::tr("The data were checked for faults that would move theta, with the results in %1."),
                {out.own(checksTable(checks), Text::tr("Data checks"))}, more);
}

}  // namespace

void writing::data(SectionWriter& out) {
    const ReportBasis& basis = out.basis();
    out.paragraph({Text::tr("An event is one firm's dividend on one ex-dividend date."), dataText(basis.sample),
                   basis.sample.source().market() ? Text::tr("The events were compiled from daily prices.")
                                                  : Text::tr("The events came ready-made, without the daily prices "
                                                             "behind them, so some checks could not be made.")});
    describeChecks(out);
    out.subheading(Text::tr("The sample"));
    QStringList more;
    const auto largest = std::ranges::max(basis.sample.funnel(), {}, &FunnelStep::removed);
    if (largest.removed > 0)
        more.append(Text::tr("The rule that removes most is \"%1\", with %2.")
                        .arg(largest.rule->label, formatCount(largest.removed)));
    Table funnel = funnelTable(basis.sample, out.scenario());
    out.present(
        Text::tr("The rules were applied in the order of %1, and an event is charged to the first that removes it."),
        {out.own(std::move(funnel), Text::tr("Construction of the sample"))}, more + basis.sample.remarks());
    if (!basis.sample.events().empty())
        out.present(Text::tr("The events that remain are described in %1."),
                    {out.sheet(page::summary()).table("summary")});
}

void writing::settings(SectionWriter& out) {
    out.present(
        Text::tr("Every setting of the rules and the method is listed in %1."),
        {out.own(settingsTable(out.basis().sample, out.scenario(), out.basis().fit), Text::tr("Settings used"))});
    QStringList changed;
    for (const auto& [id, entries] : out.project().assumptions.changed())
        if (!out.project().assumptions.isPublished(id))
            changed.append(inputTable(id).title);
    if (!changed.isEmpty())
        out.paragraph({Text::tr("These inputs differ from the published figures: %1.").arg(changed.join(", "))});
}

void writing::findings(SectionWriter& out) {
    const Table table = out.sheet(page::records()).table("findings");
    if (table.rows.empty())
        out.paragraph({Text::tr("No event was corrected, or excluded by hand.")});
    else
        out.present(
            Text::tr(
                "Each correction, confirmation and exclusion made by hand is listed in %1, with the reason given."),
            {table});
}

void writing::replication(SectionWriter& out) {
    if (!out.project().data().sources.empty())
        out.present(Text::tr("The files that were read are identified in %1."),
                    {out.sheet(page::records()).table("sources")});
    out.paragraph({Text::tr("The events table, with any corrections and as CSV, has the SHA-256 hash %1.")
                       .arg(out.project().eventsDigest())});
    out.paragraph(
        {Text::tr("The file replication.zip goes with this report. It holds the settings, this text, the numbers "
                  "behind every figure and table, and a script that estimates the main table again in R. The command "
                  "\"gamma-cli verify replication.zip\" rebuilds them from the events and prints a digest. The bundle "
                  "is this report's only if that is the digest at the foot of this page.")});
}

}  // namespace gw
