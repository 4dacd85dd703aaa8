#pragma once

#include "events/event_set.h"
#include "stats/progress.h"

#include <array>

/// Checks on data that read without error and may still be wrong. docs/checks.md gives each one's rule.
namespace gw {

enum class Level : std::uint8_t { Ok, Skipped, Note, Warning };

/// A row, day or period that a check found.
struct Concern {
    QString subject;  ///< the same in every language
    QString detail;
    int event = -1;  ///< its serial, if it is one
};

struct CheckOutcome {
    static constexpr std::size_t mostRows = 2000;

    [[nodiscard]] static CheckOutcome skipped(const QString& reason) {
        return {.level = Level::Skipped, .message = reason};
    }

    void add(const QString& subject, const QString& detail, int event = -1);
    void add(const Event& event, const QString& detail) { add(event.name(), detail, event.serial); }
    /// Adds a sentence to the message, and raises the level to at least this.
    void say(Level least, const QString& sentence);
    /// The first few subjects from row `first` on.
    [[nodiscard]] QString examples(std::size_t first = 0) const;

    Level level = Level::Ok;
    std::size_t count = 0;
    QString message;            ///< what was found, and its likely cause
    std::vector<Concern> rows;  ///< the first `mostRows`
    QString remedy;             ///< what the check's remedy would do; empty if it would do nothing
};

/// One firm's ex-date with a usable price on both days, and no capital change.
struct Payout {
    static constexpr int reach = 2;

    [[nodiscard]] double fall(int day) const { return falls.at(day + reach); }

    const Event* event = nullptr;
    double paid = 0;  ///< the day's dividends together
    /// The price's fall ÷ that, net of the market's move, on days −2 to +2; missing where it is not known.
    std::array<double, (2 * reach) + 1> falls{missing, missing, missing, missing, missing};
};

/// What every check looks at.
struct CheckedData {
    CheckedData(const EventSet& checked, const Progress& progress);

    /// Whether only the checks of earlier bundles are wanted.
    [[nodiscard]] bool checksLess() const { return events.layout().legacy.checksLess; }

    const EventSet& events;
    const Market* market;              ///< null if the events came ready-made
    std::vector<const Event*> byDate;  ///< those that have an ex-date
    std::vector<Payout> payouts;       ///< by firm
};

/// A copy of the data for a remedy to change. The events are measured again afterwards.
struct RemediedData {
    std::vector<Event> events;  ///< by serial
    MarketData market;
};

/// To add a check, define its function in a file here and list it in check.cpp.
struct DataCheck {
    QString id;
    QString title;
    QString help;  ///< what it looks for
    CheckOutcome (*run)(const CheckedData&) = nullptr;
    void (*applyRemedy)(const CheckedData&, RemediedData&) = nullptr;
    bool restsOnDates = false;  ///< whether misdated prices alone can set it off
    /// What it would need, if the data hold nothing for it to examine; otherwise empty. It is then skipped, and not
    /// "ok".
    QString (*lacks)(const CheckedData&) = nullptr;
    bool isAddition = false;  ///< it is absent from the reports of earlier bundles, as `LegacyRules::checksLess` says
};

/// `weekend_dates` is the first.
[[nodiscard]] const std::vector<DataCheck>& dataChecks();

/// One for each of `dataChecks`.
[[nodiscard]] std::vector<CheckOutcome> runChecks(const EventSet& events, const Progress& progress = {});

/// Uncorrected events with a check's remedy applied; the very same set if it has nothing to do.
[[nodiscard]] SharedEvents withRemedy(const SharedEvents& events, const DataCheck& check,
                                      const Progress& progress = {});

/// The rows that have an ex-date, without the second vendor's versions of the first's dividends.
[[nodiscard]] std::vector<const Event*> ownRows(const EventSet& events);

/// For a check that needs more than an events table has.
[[nodiscard]] CheckOutcome lacksMarketData();

/// For a check that examines the prices of events.
[[nodiscard]] QString lacksPayouts(const CheckedData& data);

/// Imputation began on 1 July 1987.
[[nodiscard]] bool isBeforeImputation(QDate date);
/// On 20 October 1987 the market really fell by a quarter, and many shares by half.
[[nodiscard]] bool isCrashOf1987(QDate date, const CheckedData& data);

/// "2013 H1", for January to June.
[[nodiscard]] QString halfYearOf(QDate date);

/// The last decimal place to which a number was written, such as 0.001. It is taken to have at least `leastDecimals`,
/// and at most three more.
[[nodiscard]] double lastPlaceOf(double number, int leastDecimals);

/// Multiplies a dividend, in dollars and as declared.
void scaleDividend(Event& event, double factor);

}  // namespace gw
