#pragma once

#include "events/event_set.h"

namespace gw {

/// A reviewer's finding about one event, which it names by its imported values so that it can travel between projects.
struct Correction {
    QString ticker;
    QDate exDate;
    Cell dividend;   ///< tells apart two dividends on one day; empty for any
    QString column;  ///< empty if the event was confirmed as it stands
    Cell imported;
    Cell value;
    QString reason;

    /// With no column and value, a confirmation. `event` is as imported.
    [[nodiscard]] static Correction of(const Event& event, const QString& reason, const QString& column = {},
                                       const Cell& value = {});

    [[nodiscard]] bool isConfirmation() const { return column.isEmpty(); }
    [[nodiscard]] bool concerns(const Event& importedEvent) const;
    [[nodiscard]] QString subject() const { return Event{.ticker = ticker, .exDate = exDate}.name(); }

    /// "dividend from 0.5 to 0.05", or "confirmed".
    [[nodiscard]] QString change() const;
    [[nodiscard]] QString summary() const { return subject() + ": " + change(); }

    /// Throws SettingError unless it has a reason, fits an imported event, and gives a possible value.
    void check(const EventSet& importedEvents) const;

    friend bool operator==(const Correction&, const Correction&) = default;
};

/// Adds a finding, in place of any earlier one about the same event and column.
void addCorrection(std::vector<Correction>& corrections, const Correction& correction);

/// The imported events with the corrections laid over them; the very same set if nothing changes. With market data, a
/// firm whose dividends were corrected is measured again. Without, an event that moves to another day keeps only the
/// prices that were corrected with it. A corrected price, volume or the like holds for the firm's whole day.
[[nodiscard]] SharedEvents withCorrections(const SharedEvents& imported, const std::vector<Correction>& corrections);

/// Throws SettingError if `correction` moves an event that cannot be measured again, and `all` does not give its
/// prices.
void requirePrices(const Correction& correction, const std::vector<Correction>& all, const EventSet& importedEvents);

/// The corrections, and one more for each value that changed in consequence. They give the same events with no market
/// data.
[[nodiscard]] std::vector<Correction> spelledOut(std::vector<Correction> corrections, const EventSet& corrected);

[[nodiscard]] std::vector<Field> correctableFields(const EventSet& events);

}  // namespace gw
