#include "pages/parts/event_notices.h"

#include "base/text.h"
#include "checks/check.h"
#include "learn/exercise.h"

#include <algorithm>

namespace gw {

QStringList noticesOf(const Project& project, const Event& event, const Progress& progress) {
    QStringList notices = exerciseNotices(project, event, progress);
    const auto addDates = [&](const std::optional<ByName<QDate>>& table, const QString& sentence) {
        QStringList near;
        for (const QDate date : table ? seriesOf(*table, event.ticker) : std::vector<QDate>())
            if (std::abs(date.daysTo(event.exDate)) <= 14)
                near.append(exactText(date));
        if (!near.isEmpty())
            notices.append(sentence.arg(near.join(", ")));
    };
    if (const SharedMarket& market = project.data().events->market()) {
        addDates(market->data.announcements, Text::tr("Announcements within a fortnight: %1."));
        addDates(market->data.capitalChanges, Text::tr("Capital changes within a fortnight: %1."));
    }
    for (std::size_t check = 0; const CheckOutcome& outcome : project.checkOutcomes(progress)) {
        if (const auto row = std::ranges::find(outcome.rows, event.serial, &Concern::event); row != outcome.rows.end())
            notices.append(Text::tr("%1: %2").arg(dataChecks()[check].title, row->detail));
        ++check;
    }
    return notices;
}

}  // namespace gw
