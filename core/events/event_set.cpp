#include "events/event_set.h"

#include "base/parallel.h"
#include "events/column_keys.h"
#include "events/own_columns.h"
#include "table/csv_writer.h"
#include "table/limits.h"

#include <algorithm>

namespace gw {
namespace {

std::vector<Field> standardFieldsOf(const EventLayout& layout) {
    std::vector<Field> fields;
    std::ranges::copy_if(standardFields(), std::back_inserter(fields),
                         [&](const Field& field) { return !field.stored() || layout.columns.contains(field.key); });
    return fields;
}

}  // namespace

EventSet::EventSet(EventLayout layout, std::vector<Event> events, SharedMarket market)
    : EventSet(nullptr, std::move(layout), std::move(events)) {
    market_ = std::move(market);
}

EventSet::EventSet(std::shared_ptr<const EventSet> original, EventLayout layout, std::vector<Event> events)
    : layout_(std::move(layout)), events_(std::move(events)), positions_(events_.size()),
      uncorrected_(std::move(original)), market_(uncorrected_ ? uncorrected_->market() : nullptr) {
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
    fields_ = standardFieldsOf(layout_);
    for (qsizetype column = 0; column < layout_.extraColumns.size(); ++column)
        fields_.push_back(ownField(layout_.extraColumns[column], column, events_));
}

std::span<const Event> EventSet::ofFirm(const QString& ticker) const {
    return std::ranges::equal_range(events_, ticker, std::less(), &Event::ticker);
}

std::vector<const Event*> EventSet::all() const {
    return pointersTo(events_);
}

QByteArray eventsCsv(const EventLayout& layout, EventSpan events) {
    std::vector<Field> fields = standardFieldsOf(layout);
    std::erase_if(fields, [](const Field& field) { return !field.stored(); });
    for (qsizetype i = 0; i < layout.extraColumns.size(); ++i)  // as they were written
        fields.push_back(
            {.key = layout.extraColumns[i], .get = [i](const Event& event) { return cellOf(event.extras.value(i)); }});
    if (layout.simulated)
        fields.push_back({.key = column::simulated, .get = [](const Event&) { return Cell(1.0); }});
    constexpr std::size_t blockRows = 1000;
    std::vector<CsvWriter> blocks((events.size() / blockRows) + 1);
    QStringList keys;
    std::ranges::transform(fields, std::back_inserter(keys), &Field::key);
    blocks.front().addRow(keys);
    parallelFor(blocks.size(), {}, [&](std::size_t block) {
        std::vector<Cell> row(fields.size());
        const EventSpan rest = events.subspan(block * blockRows);
        for (const Event* event : rest.first(std::min(blockRows, rest.size()))) {
            std::ranges::transform(fields, row.begin(), [&](const Field& field) { return field.get(*event); });
            blocks[block].addRow(row);
        }
    });
    QByteArray bytes;
    for (CsvWriter& block : blocks)
        bytes += std::exchange(block, {}).bytes();
    return bytes;
}

QByteArray eventsCsv(const EventSet& events) {
    return eventsCsv(events.layout(), events.all());
}

}  // namespace gw
