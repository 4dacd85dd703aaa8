#include "gamma/provenance.h"

#include "base/text.h"
#include "table/citation.h"

#include <map>
#include <set>

namespace gw {
namespace {

using PlacesByWork = std::map<QString, std::set<QString>>;

/// Names each work once, followed by all its places.
QString placesText(const PlacesByWork& works) {
    QStringList locators;
    for (const auto& [work, places] : works)
        locators.append(work + ", " + QStringList(places.begin(), places.end()).join(", "));
    return locatorText(locators.join("; "));
}

}  // namespace

QString locatorsOf(const Assumptions& assumptions, const QString& table, std::size_t record, const QString& ignored) {
    const InputTable& declared = inputTable(table);
    const std::vector<Cell>& own = assumptions.entries(table).at(record);
    for (std::size_t row = 0; row < declared.published.size(); ++row) {
        bool same = true;
        for (std::size_t field = 0; field < own.size(); ++field)
            same = same && (declared.fields[field].key == ignored || own[field] == declared.published[row][field]);
        if (same)
            return declared.locators[row];
    }
    return {};
}

QString sourceOf(const Assumptions& assumptions, const QString& table, std::size_t record, const QString& ignored) {
    const QString locators = locatorsOf(assumptions, table, record, ignored);
    return locators.isEmpty() ? Text::tr("This project's own entry") : locatorText(locators);
}

Provenance::Provenance(const Assumptions& assumptions, const QStringList& tables) {
    PlacesByWork direct;
    PlacesByWork reporting;
    QStringList unread;
    QStringList changed;
    for (const QString& table : tables) {
        if (!assumptions.isPublished(table))
            changed.append(inputTable(table).title);
        for (std::size_t record = 0; record < assumptions.entries(table).size(); ++record) {
            const QString locators = locatorsOf(assumptions, table, record);
            if (locators.isEmpty())
                continue;
            for (const Citation& citation : parseLocators(locators)) {
                (citation.unread.isEmpty() ? direct : reporting)[citation.work].insert(citation.place);
                if (!citation.unread.isEmpty() && !unread.contains(citation.unread))
                    unread.append(citation.unread);
            }
        }
    }
    if (!direct.empty())
        read = Text::tr("Published values are taken from %1.").arg(placesText(direct));
    if (!reporting.empty())
        secondHand = Text::tr("The values of %1 are taken at second hand, from %2.")
                         .arg(unread.size() <= 3 ? unread.join("; ") : Text::tr("%1 works").arg(unread.size()),
                              placesText(reporting));
    if (!changed.isEmpty())
        changes = Text::tr("These inputs differ from the published figures: %1.").arg(changed.join(", "));
}

}  // namespace gw
