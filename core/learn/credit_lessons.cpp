#include "base/text.h"
#include "learn/lessons.h"
#include "learn/toy_market.h"
#include "stats/random.h"

namespace gw {
namespace {

LessonPicture profitPicture(std::span<const double> levers, const Progress& /*progress*/) {
    const double tax = levers[0];
    const double resident = 100 - levers[1];
    const double foreigner = 100 - tax;
    const auto span = [](double bar, double from, double to) {
        return Point{bar, to, stats::Interval{from, to}, Text::tr("%1 cents").arg(formatNumber(to - from, 0))};
    };
    Plot plot{.x = {.categories = {Text::tr("The company sends"), Text::tr("A resident"), Text::tr("A foreigner")}},
              .y = {.label = Text::tr("Cents of a dollar of profit"), .range = stats::Interval{0, 100}},
              .series = {{Text::tr("Dividend"),
                          Mark::Spans,
                          0,
                          false,
                          {span(1, 0, std::min(resident, foreigner)), span(2, 0, foreigner), span(0, 0, foreigner)}},
                         {Text::tr("Franking credit"),
                          Mark::Spans,
                          2,
                          false,
                          {span(1, std::min(resident, foreigner), resident), span(0, foreigner, 100)}},
                         {Text::tr("Further personal tax"),
                          Mark::Spans,
                          3,
                          false,
                          {span(1, resident, std::max(resident, foreigner))}},
                         {Text::tr("Company tax not refunded"),
                          Mark::Spans,
                          1,
                          false,
                          {span(1, std::max(resident, foreigner), 100), span(2, foreigner, 100)}}},
              .sideways = true};
    return {
        lessonFigure(Text::tr("Where a dollar of profit goes"), std::move(plot), /*simulated=*/false),
        Text::tr("The dividend is %1 cents, with a credit of %2. The resident keeps %3 cents, and the foreigner %1.")
            .arg(formatNumber(foreigner, 0), formatNumber(tax, 0), formatNumber(resident, 0)),
        resident};
}

LessonPicture exDatePicture(std::span<const double> levers, const Progress& /*progress*/) {
    const Event event{.dividend = levers[0] / 100, .frankingPct = levers[1], .taxRate = 0.3};
    const double drop = event.dividend + (levers[2] * event.credit());
    stats::Random random(4);
    Plot plot{.x = {.label = Text::tr("Trading days from the ex-date"), .whole = true},
              .y = {.label = Text::tr("Close, $"), .range = stats::Interval{18.4, 20.3}},
              .series = {{.name = Text::tr("For the cash"),
                          .mark = Mark::Spans,
                          .tone = 1,
                          .points = {{0, 20, stats::Interval{20 - event.dividend, 20}}}},
                         {.name = Text::tr("For the credit"),
                          .mark = Mark::Spans,
                          .tone = 2,
                          .points = {{0, 20 - drop, stats::Interval{20 - drop, 20 - event.dividend}}}},
                         {.name = Text::tr("Price"), .mark = Mark::Steps, .tone = 0}}};
    for (int day = -6; day <= 6; ++day) {
        const double wobble = 0.05 * random.normal();
        plot.series[2].points.push_back({1.0 * day, 20 - (day < 0 ? 0 : drop) + (day == -1 || day == 0 ? 0 : wobble)});
    }
    return {lessonFigure(Text::tr("One share across its ex-date"), std::move(plot)),
            Text::tr("The credit is %1 cents. The price drops by %2 cents.")
                .arg(formatNumber(100 * event.credit(), 1), formatNumber(100 * drop, 1)),
            drop};
}

LessonPicture noisePicture(std::span<const double> levers, const Progress& /*progress*/) {
    constexpr double spread = 1.2;  // as real drop-off ratios have
    stats::Random random(static_cast<std::uint64_t>(levers[1]));
    Plot plot{.x = {.label = Text::tr("Events"), .whole = true},
              .y = {.label = Text::tr("Drop ÷ dividend"), .range = stats::Interval{-2, 4}},
              .series = {{Text::tr("One event"), Mark::Dots, 4},
                         {Text::tr("The average so far, and its interval"), Mark::Line, 5}},
              .guides = {{.name = Text::tr("The truth, %1").arg(1), .at = 1}},
              .pinsStrays = true};
    double mean = 0;
    double error = spread;
    for (int count = 1; count <= levers[0]; ++count) {
        const double ratio = 1 + (spread * random.normal());
        mean += (ratio - mean) / count;
        error = spread / std::sqrt(count);
        plot.series[0].points.push_back({1.0 * count, ratio});
        if (count < 60 || count % 10 == 0 || count + 1 > levers[0])
            plot.series[1].points.push_back(
                {1.0 * count, mean, stats::Interval{mean - (1.96 * error), mean + (1.96 * error)}});
    }
    return {lessonFigure(Text::tr("From one noisy day to the average of thousands"), std::move(plot)),
            Text::tr("The average is %1, its standard error %2, and its interval %3 to %4.")
                .arg(formatNumber(mean, 2), formatNumber(error), formatNumber(mean - (1.96 * error), 2),
                     formatNumber(mean + (1.96 * error), 2)),
            error};
}

}  // namespace

std::vector<Lesson> lessonsOnCredits() {
    return {{"profit",
             "imputation",
             {{Text::tr("Company tax, %"), 0, 50, 1, 30}, {Text::tr("The resident's tax, %"), 0, 50, 1, 35}},
             {40, 35},
             profitPicture},
            {"exdate",
             "event",
             {{Text::tr("Dividend, cents"), 0, 100, 5, 70},
              {Text::tr("Franked, %"), 0, 100, 5, 0},
              {Text::tr("Theta"), 0, 1, 0.05, 0.35, 2}},
             {70, 100, 0.35},
             exDatePicture},
            {"noise",
             "intervals",
             {{Text::tr("Events"), 1, 3000, 1, 100}, {Text::tr("Which sample"), 1, 20, 1, 1}},
             {400, 1},
             noisePicture}};
}

}  // namespace gw
