#include "events/event_set.h"

#include "base/text.h"
#include "table/csv_writer.h"

#include <algorithm>

namespace gw {
namespace {

std::vector<Field> fieldsOf(const EventLayout& layout) {
    std::vector<Field> fields;
    for (const Field& field : standardFields())
        if (!field.stored() || layout.columns.contains(field.key))
            fields.push_back(field);
    for (qsizetype i = 0; i < layout.extraColumns.size(); ++i)
        fields.push_back({.key = layout.extraColumns[i],
                          .label = layout.extraColumns[i],
                          .help = Text::tr("A further column of your file."),
                          .type = ValueType::Text,
                          .get = [i](const Event& event) { return cellOf(event.extras.value(i)); },
                          .set =
                              [i](Event& event, const Cell& cell) {
                                  event.extras.resize(std::max(event.extras.size(), i + 1));
                                  event.extras[i] = exactText(cell);
                              }});
    return fields;
}

}  // namespace

EventSet::EventSet(EventLayout layout, std::vector<Event> events)
    : EventSet(nullptr, std::move(layout), std::move(events)) {}

EventSet::EventSet(std::shared_ptr<const EventSet> original, EventLayout layout, std::vector<Event> events)
    : layout_(std::move(layout)), events_(std::move(events)), positions_(events_.size()),
      uncorrected_(std::move(original)) {
    const auto before = [](const Event& a, const Event& b) {
        const std::weak_ordering order = compareStored(a, b);
        return std::is_neq(order) ? std::is_lt(order) : a.extras < b.extras;
    };
    if (!std::ranges::is_sorted(events_, before))
        std::ranges::sort(events_, before);
    int firm = -1;
    for (std::size_t i = 0; i < events_.size(); ++i) {
        Event& event = events_[i];
        if (i == 0 || event.ticker != events_[i - 1].ticker)
            ++firm;
        else
            event.ticker = events_[i - 1].ticker;  // one shared string a firm
        event.firm = firm;
        if (!uncorrected_)
            event.serial = static_cast<int>(i);
        positions_[event.serial] = i;
    }
}

std::vector<Field> EventSet::fields() const {
    return fieldsOf(layout_);
}

QByteArray eventsCsv(const EventLayout& layout, EventSpan events) {
    std::vector<Field> fields = fieldsOf(layout);
    std::erase_if(fields, [](const Field& field) { return !field.stored(); });
    if (layout.simulated)
        fields.push_back({.key = "simulated", .get = [](const Event&) { return Cell(1.0); }});
    CsvWriter csv;
    std::vector<Cell> row(fields.size());
    std::ranges::transform(fields, row.begin(), [](const Field& field) { return Cell(field.key); });
    csv.addRow(row);
    for (const Event* event : events) {
        std::ranges::transform(fields, row.begin(), [&](const Field& field) { return field.get(*event); });
        csv.addRow(row);
    }
    return csv.bytes();
}

QByteArray eventsCsv(const EventSet& events) {
    std::vector<const Event*> all(events.events().size());
    std::ranges::transform(events.events(), all.begin(), [](const Event& event) { return &event; });
    return eventsCsv(events.layout(), all);
}

}  // namespace gw
