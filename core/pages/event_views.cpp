#include "pages/event_views.h"

#include "base/error.h"
#include "dropoff/rules/condition.h"
#include "dropoff/rules/manual.h"
#include "dropoff/rules/rule.h"
#include "dropoff/studies/review.h"
#include "exhibit/facts.h"
#include "pages/parts/event_notices.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace gw {
namespace {

std::optional<Figure> priceFigure(const Dataset& data, const Event& event) {
    const SharedMarket& market = data.events->market();
    std::vector<DailyPrice> days =
        market ? seriesOf(market->data.prices, event.ticker).unpacked() : seriesOf(data.nearbyPrices, event.ticker);
    std::erase_if(
        days, [&](const DailyPrice& day) { return std::abs(day.date.daysTo(event.exDate)) > 14 || !(day.close > 0); });
    if (days.empty() || !event.exDate.isValid())
        return std::nullopt;
    const Guide exDate{.at = 0, .onX = true};
    Plot closes{
        .y = {.label = Text::tr("Close, $")}, .series = {{.mark = Mark::Steps}}, .guides = {exDate}, .height = 1.3};
    Plot volumes{.x = {.label = Text::tr("Ex-date ± 14 days"), .whole = true},
                 .y = {.label = Text::tr("Volume, m")},
                 .series = {{.mark = Mark::Spans, .tone = -1}},
                 .guides = {exDate}};
    for (const DailyPrice& day : days) {
        const auto x = static_cast<double>(event.exDate.daysTo(day.date));
        const QString tip = Text::tr("%1\nclose %2, volume %3")
                                .arg(exactText(day.date), formatNumber(day.close), displayText(cellOf(day.volume), 0));
        closes.series[0].points.push_back({.x = x, .y = day.close, .tip = tip});
        if (day.volume >= 0)
            volumes.series[0].points.push_back(
                {.x = x, .y = day.volume / 1e6, .range = {{0, day.volume / 1e6}}, .tip = tip});
    }
    return Figure{.id = "prices", .plots = {std::move(closes), std::move(volumes)}};
}

std::function<bool(const Event&)> testOf(const QStringList& filters, const EventSet& events) {
    std::vector<std::function<bool(const Event&)>> tests;
    for (const QString& filter : filters) {
        try {
            tests.push_back(Condition::parse(filter).testFor(events));
        } catch (const SettingError&) {
            continue;
        }
    }
    return [tests](const Event& event) {
        return std::ranges::all_of(tests, [&](const auto& test) { return test(event); });
    };
}

}  // namespace

EventList::EventList(const Project& project, const EventQuery& query, const Progress& progress)
    : sample_(project.sample(progress)) {
    std::vector<std::function<Cell(const Event&)>> searched;
    for (const Field& field : sample_->source().fields()) {
        columns_.push_back(
            {field.key, field.shownLabel(), field.decimals, field.isInMillions() ? QString() : field.help});
        readers_.emplace_back([&field](const Event& event) { return field.shown(field.get(event)); });
        if (field.type != ValueType::Number || findField(field.key) == nullptr)
            searched.push_back(readers_.back());
    }
    columns_.insert(columns_.begin() + 2, {"removed_by", Text::tr("Removed by"), 0,
                                           Text::tr("The first rule that removed it; empty if it is in the sample.")});
    searched.emplace_back([sample = sample_](const Event& event) {
        const Rule* rule = sample->removedBy(event.serial);
        return rule != nullptr ? Cell(rule->label) : Cell();
    });
    readers_.insert(readers_.begin() + 2, searched.back());

    const std::function<bool(const Event&)> passes = testOf(query.filters, sample_->source());
    const QStringList words = query.search.split(u' ', Qt::SkipEmptyParts);
    std::vector<std::pair<Cell, const Event*>> keyed;
    const bool sorted = query.sortColumn >= 0 && query.sortColumn < std::ssize(columns_);
    for (const Event& event : sample_->source().events()) {
        progress.checkpoint();
        const auto occurs = [&](const QString& word) {
            return std::ranges::any_of(
                searched, [&](const auto& read) { return exactText(read(event)).contains(word, Qt::CaseInsensitive); });
        };
        if ((!query.sampleOnly || sample_->removedBy(event.serial) == nullptr) && passes(event) &&
            std::ranges::all_of(words, occurs))
            keyed.emplace_back(sorted ? readers_[query.sortColumn](event) : Cell(), &event);
    }
    // Missing values come last, whichever way the rest go.
    if (sorted)
        std::ranges::stable_sort(keyed, [&](const auto& a, const auto& b) {
            progress.checkpoint();
            if (isEmpty(a.first) || isEmpty(b.first))
                return !isEmpty(a.first);
            return query.descending ? b.first < a.first : a.first < b.first;
        });
    for (const auto& [key, event] : keyed)
        shown_.push_back(event);
}

std::vector<int> EventList::rowsOf(std::span<const int> serials) const {
    const std::set<int> wanted(serials.begin(), serials.end());
    std::vector<int> rows;
    for (std::size_t row = 0; row < shown_.size() && !wanted.empty(); ++row)
        if (wanted.contains(serial(row)))
            rows.push_back(static_cast<int>(row));
    return rows;
}

Table EventList::table() const {
    Table table{.id = "events",
                .title = Text::tr("Events"),
                .columns = columns_,
                .simulated = sample_->source().layout().simulated};
    for (std::size_t row = 0; row < size(); ++row) {
        table.add({});
        for (std::size_t column = 0; column < columns_.size(); ++column)
            table.rows.back().cells.push_back(cell(row, column));
    }
    return table;
}

EventCard eventCard(const Project& project, int serial, const Progress& progress) {
    const Sample sample = *project.sample(progress);
    EventCard card{.event = sample.source().withSerial(serial)};
    const Rule* rule = sample.removedBy(serial);
    QStringList status{rule == nullptr ? Text::tr("In the sample.")
                                       : Text::tr("Removed by the rule \"%1\".").arg(rule->label)};
    if (const auto kept = std::ranges::find(sample.events(), serial, &Event::serial);
        kept != sample.events().end() && (*kept)->dividend != card.event.dividend) {
        card.event = **kept;
        status.append(Text::tr("Merged with the day's other dividends."));
    }
    const auto marked = [&](const QString& finding, const Key<bool>& key) {
        return project.scenario()[key] ? finding : Text::tr("%1 (%2)").arg(finding, Text::tr("not applied"));
    };
    for (const Exclusion& exclusion : exclusionsOf(project.scenario()))
        if (exclusion.covers(card.event))
            status.append(marked(Text::tr("Excluded: %1").arg(exclusion.reason), key::applyExclusions));
    for (const Correction& correction : project.corrections())
        if (correction.concerns(project.data().events->withSerial(serial)))
            status.append(
                marked(Text::tr("%1: %2").arg(correction.change(), correction.reason), key::applyCorrections));
    card.status = status.join(u'\n');
    card.notices = noticesOf(project, card.event, progress);

    std::vector<Fact> facts;
    if (const std::optional<EventInfluence> influence = influenceOf(sample, project.scenario(), serial, progress)) {
        const double without = influence->thetaWithout.value_or(missing);
        facts = {{"theta_without", Text::tr("Theta without it"), cellOf(without), 4},
                 {"pull", Text::tr("Its pull on theta"), cellOf(influence->thetaWith - without), 4},
                 {"residual", Text::tr("Residual, in scales"), influence->residual, 2},
                 {"weight", Text::tr("Weight"), influence->weight, 2}};
    }
    facts.push_back({"dropoff", Text::tr("Drop-off ratio"),
                     cellOf(Method(sample.source(), project.scenario()).drop(card.event) / card.event.dividend), 2});
    for (const Field& field : sample.source().fields())
        if (field.key != "ticker" && field.key != "ex_date")
            facts.push_back({field.key, field.shownLabel(), field.shown(field.get(card.event)), field.decimals});
    card.facts = factsTable("event", card.event.name(), {}, facts);
    card.prices = priceFigure(project.data(), card.event);
    return card;
}

}  // namespace gw
