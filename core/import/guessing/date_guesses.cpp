#include "import/guessing/date_guesses.h"

#include "base/cell.h"
#include "base/text.h"
#include "import/layout/proportion.h"
#include "import/mapping/options.h"
#include "table/dates.h"

#include <algorithm>
#include <optional>
#include <vector>

namespace gw {
namespace {

/// Misread dates fall at weekends two times in seven, so a reading is believed only well below that.
constexpr Proportion maxWeekendShare(1, 5);
/// One or two weekend dates could be errors in the data, so it takes this many to rule a day system out.
constexpr std::size_t minRivalWeekends = 3;

class DateOrderGuesser {
public:
    DateOrderGuesser(const DateEvidence& dates, GuessRecorder& recorder)
        : dates_(dates), recorder_(recorder), mostValid_(std::ranges::max(dates.valid)),
          dayFirst_(fitOf(DateOrder::DayFirst)), monthFirst_(fitOf(DateOrder::MonthFirst)),
          yearFirst_(fitOf(DateOrder::YearFirst)) {}

    void run() {
        if (isSixDigitsYearFirst()) {
            recorder_.guess(option::dateOrder, DateOrder::YearFirst,
                            Text::tr("The dates are six digits, and were read as year, month and day."));
            return;
        }
        askIfContradictory();
        if (dayFirst_.readsMost)
            guessDayFirst();
        else
            guessMonthOrYearFirst();
    }

private:
    /// How well one order fits the dates.
    struct OrderFit {
        std::size_t valid = 0;
        std::size_t weekends = 0;
        bool readsMost = false;  ///< no other order gives more valid dates
    };

    [[nodiscard]] OrderFit fitOf(DateOrder order) const {
        const auto i = static_cast<std::size_t>(order);
        return {.valid = dates_.valid[i], .weekends = dates_.weekend[i], .readsMost = dates_.valid[i] == mostValid_};
    }

    /// Six digits with nothing between them are usually year first, as MetaStock writes them.
    [[nodiscard]] bool isSixDigitsYearFirst() const {
        return dates_.compact && mostValid_ > 0 && yearFirst_.readsMost &&
               Proportion(yearFirst_.weekends, mostValid_) < maxWeekendShare;
    }

    /// A date such as 13-03-04 reads three ways, and then the order with fewest weekend dates fits best.
    [[nodiscard]] bool yearFirstFitsBest() const {
        const auto weekendsOf = [&](const OrderFit& rival) { return rival.readsMost ? rival.weekends : mostValid_; };
        return yearFirst_.readsMost && yearFirst_.weekends < std::min(weekendsOf(dayFirst_), weekendsOf(monthFirst_));
    }

    void askIfContradictory() {
        if (!dates_.onlyDayFirst.isEmpty() && !dates_.onlyMonthFirst.isEmpty() && !yearFirst_.readsMost)
            recorder_.ask(option::dateOrder, Text::tr("Some dates have the day first (%1) and some the month (%2).")
                                                 .arg(dates_.onlyDayFirst, dates_.onlyMonthFirst));
        const bool monthFirstFitsBetter = monthFirst_.readsMost && monthFirst_.weekends < dayFirst_.weekends;
        if (!dates_.ambiguous.isEmpty() && dayFirst_.readsMost && (monthFirstFitsBetter || yearFirstFitsBest()))
            recorder_.ask(
                option::dateOrder,
                Text::tr(
                    "Dates such as %1 can be read more than one way, and with the day first some fall at weekends.")
                    .arg(dates_.ambiguous));
    }

    void guessDayFirst() {
        // Dates such as 2013-03-04 say nothing of the order, so a saved mapping must not claim one.
        if (dates_.ambiguous.isEmpty() && dates_.onlyDayFirst.isEmpty())
            return;
        const bool hasRival =
            !dates_.ambiguous.isEmpty() &&
            (monthFirst_.readsMost || (yearFirst_.readsMost && yearFirst_.weekends == dayFirst_.weekends));
        recorder_.guess(
            option::dateOrder, DateOrder::DayFirst,
            hasRival ? Text::tr("Nothing shows the order of dates such as %1, so the day was taken to come first.")
                           .arg(dates_.ambiguous)
                     : QString());
    }

    void guessMonthOrYearFirst() {
        if (monthFirst_.valid == yearFirst_.valid && monthFirst_.weekends == yearFirst_.weekends)
            recorder_.ask(option::dateOrder,
                          Text::tr("Dates such as %1 may have the month or the year first.").arg(dates_.ambiguous));
        recorder_.guess(option::dateOrder,
                        monthFirst_.readsMost && !yearFirstFitsBest() ? DateOrder::MonthFirst : DateOrder::YearFirst);
    }

    const DateEvidence& dates_;
    GuessRecorder& recorder_;
    std::size_t mostValid_;
    OrderFit dayFirst_;
    OrderFit monthFirst_;
    OrderFit yearFirst_;
};

}  // namespace

void guessDateOrder(const DateEvidence& dates, GuessRecorder& recorder) {
    DateOrderGuesser(dates, recorder).run();
}

void guessDaySystem(const DateEvidence& dates, GuessRecorder& recorder) {
    const std::optional<DaySystem> own = recorder.survey().lead().format.days;
    const auto usual = static_cast<std::size_t>(own.value_or(DaySystem::From1900));
    const std::size_t most = std::ranges::max(dates.serialsLikely);
    if (dates.serials == 0 || (own && dates.serialsLikely[usual] == most))
        return;
    std::vector<std::size_t> likely;
    for (std::size_t system = 0; system < daySystems; ++system)
        if (dates.serialsLikely[system] == most)
            likely.push_back(system);
    std::ranges::stable_sort(likely, {}, [&](std::size_t system) { return dates.serialWeekends[system]; });
    const std::size_t best = most == 0 ? usual : likely.front();
    const bool clear =
        likely.size() == 1 || (dates.serialWeekends[best] == 0 && dates.serialWeekends[likely[1]] >= minRivalWeekends);
    const auto nameOf = [](std::size_t system) { return option::daySystem.encode(static_cast<DaySystem>(system)); };
    if (best != usual && !clear)
        recorder.ask(option::daySystem, Text::tr("The dates are plain numbers, and may follow the system %1 or %2.")
                                            .arg(nameOf(best), nameOf(likely[1])));
    const auto chosen = static_cast<DaySystem>(best);
    recorder.guess(option::daySystem, chosen,
                   chosen == DaySystem::Yymmdd
                       ? Text::tr("The dates are six digits, and were read as year, month and day.")
                       : Text::tr("The dates are day numbers, and were counted from %1.").arg(nameOf(best)));
}

void askAboutSeconds(const DateEvidence& dates, GuessRecorder& recorder) {
    const bool isDataSet = recorder.survey().lead().format.days == DaySystem::From1960;
    if (dates.stamps > 0 && (isDataSet || (dates.unixWeekends >= minRivalWeekends && dates.sasWeekends == 0)))
        recorder.ask(option::daySystem, Text::tr("The dates are counts of seconds. They may run from 1970, as Unix "
                                                 "time does, or from 1960, as they do in SAS and Stata."));
}

void guessMissingYears(const DateEvidence& dates, GuessRecorder& recorder) {
    if (dates.yearless.isEmpty()) {
        if (dates.coversEveryRow && recorder.given().has(option::nearDate) &&
            !recorder.given().sharedKeys.contains(option::nearDate.key()))
            throw FileError(Text::tr("The option near cannot apply, because every date of this table has a year."));
        return;
    }
    std::vector<QDate> own;
    for (const Layout& layout : recorder.survey().layouts)
        if (!layout.isLeftOut)
            own.push_back(layout.ownDate);
    const bool isLacking = std::erase(own, QDate()) > 0;
    const auto [first, last] =
        own.empty() ? std::ranges::minmax_result<QDate>() : std::ranges::minmax(own, std::less());
    if (recorder.given()[option::nearDate].value_or(QDate()).isValid()) {
        if (last > first.addYears(1))
            throw FileError(Text::tr("The option near gives one date, but the files' own dates run from %1 to %2. "
                                     "Leave it out, and each file's dates take their year from its name or title.")
                                .arg(exactText(first), exactText(last)));
    } else if (isLacking) {
        recorder.ask(option::nearDate, Text::tr("Dates such as \"%1\" have no year, and some file's name and title do "
                                                "not settle it. Give a date within six months of "
                                                "them all, or put a date in each file's name.")
                                           .arg(dates.yearless));
    } else {
        recorder.notify(Text::tr("Dates such as \"%1\" have no year, so each was given the year that puts it nearest "
                                 "to the date in its file's name or title (%2). The option near changes that.")
                            .arg(dates.yearless, first == last
                                                     ? exactText(first)
                                                     : Text::tr("%1 to %2").arg(exactText(first), exactText(last))));
    }
}

}  // namespace gw
