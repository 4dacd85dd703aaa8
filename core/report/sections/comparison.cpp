#include "base/text.h"
#include "pages/catalogue.h"
#include "report/sections/section.h"

namespace gw {

void writing::comparison(SectionWriter& out) {
    constexpr std::size_t mostListed = 20;
    const Sheet sheet = out.sheet(page::reconcile());
    out.present(Text::tr("The two estimates are side by side in %1."), {sheet.table("results")}, {sheet.answer});
    out.subheading(Text::tr("What is agreed"));
    out.present(Text::tr("The choices that the two studies share are in %1."), {sheet.table("agreed")});
    out.subheading(Text::tr("What differs, and what it is worth"));
    out.present(Text::tr("The gap is split among the differences in %1."),
                {sheet.figures.front(), sheet.table("steps")});

    const auto shortened = [](Table table) {
        if (table.rows.size() > mostListed) {
            table.note = Text::tr("The first %1 are listed.").arg(formatCount(mostListed)) + u' ' + table.note;
            table.rows.resize(mostListed);
        }
        return withoutColumns(std::move(table), {"from_comment", "to_comment"});
    };
    if (const Table& fewest = sheet.table("fewest"); !fewest.rows.empty())
        out.present(Text::tr("The events in %1 are the ones to check against company filings first."),
                    {shortened(fewest)});
    if (const Table& schedule = sheet.table("schedule"); !schedule.rows.empty())
        out.present(
            Text::tr("The differences about single events are in %1, with the largest effects first."),
            {shortened(schedule)},
            {Text::tr("There are %1 in all. The file schedule.xlsx, which goes with this report, lists every one, "
                      "with a blank column for each side's comment.")
                 .arg(formatCount(schedule.rows.size()))});
}

}  // namespace gw
