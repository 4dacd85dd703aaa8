#include "project/data_parts.h"

#include "events/column_keys.h"
#include "exhibit/exhibit_json.h"
#include "import/mapping/options.h"
#include "project/exchange.h"
#include "project/market_table.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>

namespace gw {
namespace {

/// A mapping that fixes every column and unit of events.csv, so that the importer guesses nothing.
Mapping exactMapping(const EventLayout& layout) {
    Mapping mapping;
    mapping.set(option::headerRow, 1);
    mapping.set(option::separator, ',');
    mapping.set(option::decimalMark, '.');
    mapping.set(option::blankOf(mapping.schema().at(column::frankingPct)), BlankCell::Missing);
    for (const InputColumn& column : mapping.schema().columns) {
        const bool present = layout.columns.contains(column.key) || (column.key == "simulated" && layout.simulated);
        mapping.set(option::sourceOf(column), present ? column.key : QString());
        if (present && !column.units().empty())
            mapping.set(option::unitOf(column), column.units().front().id);
    }
    return mapping;
}

QByteArray contentsOf(const Archive& parts, const QString& path) {
    return parts.contains(path) ? parts.at(path) : QByteArray();
}

}  // namespace

Archive dataParts(const Project& project) {
    const EventSet& events = *project.data().events;
    Archive parts{{"events.csv", eventsCsv(events)},
                  {"mapping.json", QJsonDocument(exactMapping(events.layout()).toJson()).toJson()},
                  {"findings.csv", findingsCsv(project, /*withExclusions=*/false)}};
    if (events.market())
        parts["market.bin"] = packMarket(events.market(), events.layout().legacy);
    QJsonObject declared;
    for (int row = 0; const Event& event : events.events())
        if (++row; !std::isnan(event.declared))
            declared[QString::number(row)] = event.declared;
    if (!declared.isEmpty())
        parts["declared.json"] = QJsonDocument(declared).toJson();
    return parts;
}

SharedEvents eventsInParts(const Archive& parts, const Progress& progress) {
    const Source file{.path = "events.csv", .contents = contentsOf(parts, "events.csv")};
    const Mapping mapping = Mapping::fromJson(QJsonDocument::fromJson(contentsOf(parts, "mapping.json")).object());
    return importDataset({{{file}, mapping}}, progress)->events;
}

std::vector<Event> withDeclaredAmounts(std::vector<Event> events, const Archive& parts) {
    for (const auto& [row, amount] :
         numbersFromJson(QJsonDocument::fromJson(contentsOf(parts, "declared.json")).object()))
        if (row.toUInt() >= 1 && row.toUInt() <= events.size())
            events[row.toUInt() - 1].declared = amount;
    return events;
}

}  // namespace gw
