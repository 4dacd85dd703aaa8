#pragma once

#include "dropoff/sample.h"
#include "project/project.h"

namespace gw {

struct EventQuery {
    QString search;  ///< words that must all occur in the ticker, date, status or a text column
    int sortColumn = -1;
    bool descending = false;
    bool sampleOnly = false;
    QStringList filters;  ///< conditions; one that does not suit the data is ignored
};

/// Every event with the rule that removed it, searched and sorted. Cells are made on demand, so it suits any size.
class EventList {
public:
    EventList(const Project& project, const EventQuery& query, const Progress& progress = {});

    [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }
    [[nodiscard]] std::size_t size() const { return shown_.size(); }
    [[nodiscard]] std::size_t total() const { return sample_->source().events().size(); }
    [[nodiscard]] Cell cell(std::size_t row, std::size_t column) const { return readers_[column](*shown_[row]); }
    [[nodiscard]] int serial(std::size_t row) const { return shown_[row]->serial; }
    [[nodiscard]] bool inSample(std::size_t row) const { return sample_->removedBy(serial(row)) == nullptr; }
    [[nodiscard]] std::vector<int> rowsOf(std::span<const int> serials) const;
    [[nodiscard]] Table table() const;

private:
    std::shared_ptr<const Sample> sample_;
    std::vector<Column> columns_;
    std::vector<std::function<Cell(const Event&)>> readers_;
    std::vector<const Event*> shown_;
};

/// All that the inspector shows of one event.
struct EventCard {
    Event event;
    QString status;
    QStringList notices;  ///< announcements and capital changes near it, and what the data checks found
    Table facts;
    std::optional<Figure> prices;
};

[[nodiscard]] EventCard eventCard(const Project& project, int serial, const Progress& progress = {});

}  // namespace gw
