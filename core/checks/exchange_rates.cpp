#include "base/text.h"
#include "checks/check.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace gw {
namespace {

/// Whether a currency's rates make sense only the other way round. The ranges, in Australian dollars for one unit, are
/// generous bounds for the years of imputation.
bool isInverted(const QString& currency, const std::vector<DatedValue>& rates) {
    static const std::map<QString, std::pair<double, double>> ranges{
        {"USD", {0.88, 2.2}},   {"GBP", {1.2, 3.3}}, {"EUR", {1.1, 2.3}}, {"NZD", {0.55, 1.01}},
        {"JPY", {0.003, 0.03}}, {"HKD", {0.1, 0.3}}, {"ZAR", {0.05, 1}}};
    if (!ranges.contains(currency))
        return false;
    const auto inside = [range = ranges.at(currency)](double rate) {
        return rate >= range.first && rate <= range.second;
    };
    const auto wrong = std::ranges::count_if(
        rates, [&](const DatedValue& rate) { return !inside(rate.value) && inside(1 / rate.value); });
    return 5 * wrong > std::ssize(rates);
}

CheckOutcome findExchangeRates(const CheckedData& data) {
    if (data.market == nullptr)
        return CheckOutcome::skipped(
            Text::tr("The events came ready-made, so their amounts are taken to be in Australian dollars."));
    CheckOutcome outcome;
    for (const Event* event : data.byDate)
        if (std::isnan(event->dividend) && !std::isnan(event->declared))
            outcome.add(event->name() + " (" + event->currency + u')',
                        Text::tr("No rate within a week of the ex-date."), event->serial);
    const std::size_t unconverted = outcome.count;
    if (unconverted > 0)
        outcome.say(
            Level::Warning,
            Text::tr(
                "Dividends with no exchange rate, whose amounts are therefore missing: %1 (%2). Add exchange rates.")
                .arg(formatCount(unconverted), outcome.examples()));
    const ByName<DatedValue>& rates = data.market->data.exchangeRates;
    for (const QString& currency : namesOf(rates))
        if (isInverted(currency, rates[currency]))
            outcome.add(currency,
                        Text::tr("One unit is given as A$%1.").arg(formatNumber(rates[currency].front().value)));
    if (outcome.count > unconverted) {
        outcome.say(Level::Warning, Text::tr("These currencies' rates seem to be quoted the other way round: %1.")
                                        .arg(outcome.examples(unconverted)));
        outcome.remedy = Text::tr("Invert those rates.");
    }
    return outcome.count > 0 ? outcome
                             : CheckOutcome{.message = Text::tr("Every foreign dividend has a plausible rate.")};
}

void remedyExchangeRates(const CheckedData&, RemediedData& remedied) {
    for (const QString& currency : namesOf(remedied.market.exchangeRates))
        if (std::vector<DatedValue>& rates = remedied.market.exchangeRates[currency]; isInverted(currency, rates))
            for (DatedValue& rate : rates)
                rate.value = 1 / rate.value;
}

QString lacksForeignAmounts(const CheckedData& data) {
    const bool hasAny =
        !data.market->data.exchangeRates.isEmpty() || std::ranges::any_of(data.byDate, &Event::isForeign);
    return !hasAny ? Text::tr("There are no foreign dividends or exchange rates to examine.") : QString();
}

}  // namespace

DataCheck exchangeRatesCheck() {
    return {.id = "exchange_rates",
            .title = Text::tr("Exchange rates"),
            .help = Text::tr("Foreign dividends with no rate, or with one that is quoted the other way round."),
            .run = findExchangeRates,
            .applyRemedy = remedyExchangeRates,
            .lacks = lacksForeignAmounts};
}

}  // namespace gw
