#include "dropoff/studies/multiverse.h"

#include "base/error.h"
#include "base/parallel.h"
#include "dropoff/applied.h"
#include "dropoff/estimate_settings.h"
#include "dropoff/rules/rule.h"
#include "dropoff/rules/security.h"
#include "dropoff/rules/size.h"
#include "dropoff/rules/traded.h"
#include "stats/descriptive.h"

#include <algorithm>
#include <atomic>
#include <ranges>
#include <set>

namespace gw {
namespace {

std::vector<Variation> parseAll(const QStringList& texts) {
    std::vector<Variation> variations;
    for (const QString& text : texts) {
        Variation variation = Variation::parse(text);
        std::erase_if(variations, [&](const Variation& earlier) { return earlier.setting == variation.setting; });
        variations.push_back(std::move(variation));
    }
    return variations;
}

/// Without the values that need a column which the data lack, nor any setting left with only one.
std::vector<Variation> testable(std::vector<Variation> variations, const EventSet& events, const Scenario& scenario) {
    for (Variation& variation : variations) {
        const Setting& setting = *variation.setting;
        std::erase_if(variation.values, [&](const Value& value) {
            const bool scaled =
                &setting == key::model && key::model.decode(value).dividesByVolatility() && !events.has("volatility");
            const QString& needs = variation.setting->needs;
            return scaled || (!needs.isEmpty() && !events.has(needs)) ||
                   !obstacleTo(setting, events, scenario.with(setting, value)).isEmpty();
        });
    }
    std::erase_if(variations, [](const Variation& variation) { return variation.values.size() < 2; });
    return variations;
}

std::vector<Specification> combinations(const std::vector<Variation>& variations) {
    std::vector<Specification> all(1);
    for (const Variation& variation : variations) {
        if (all.size() * variation.values.size() > mostSpecifications)
            throw Unavailable(Text::tr("That is more than %1 combinations. Vary fewer choices.")
                                  .arg(formatCount(mostSpecifications)));
        std::vector<Specification> longer;
        for (const Specification& specification : all) {
            for (std::size_t pick = 0; pick < variation.values.size(); ++pick) {
                longer.push_back(specification);
                longer.back().picks.push_back(pick);
            }
        }
        all = std::move(longer);
    }
    return all;
}

/// Notes what each combination leaves unapplied, and which are only repeats.
void findRepeats(Multiverse& found, const EventSet& events, const Scenario& scenario, const Progress& progress) {
    std::map<std::vector<std::size_t>, std::size_t> firsts;
    for (std::size_t index = 0; index < found.grid.size(); ++index) {
        progress.checkpoint();
        Specification& one = found.grid[index];
        const Scenario variant = scenario.with(found.assignments(one));
        std::vector<std::size_t> used = one.picks;
        for (std::size_t v = 0; v < used.size(); ++v) {
            const Setting& setting = *found.variations[v].setting;
            one.unapplied.push_back(whyUnapplied(setting, events, variant));
            if (const QString reason = setting.idle && setting.off ? setting.idle(variant) : QString();
                !reason.isEmpty() && !events.layout().legacy.countsIdleChoices) {
                one.unapplied.back() = Unapplied{reason};
                used[v] = found.variations[v].values.size();
            }
            const auto idle = [&](const Value& value) {
                const std::optional<Unapplied> why = whyUnapplied(setting, events, variant.with(setting, value));
                return why && !why->lacksData;
            };
            if (!setting.off && std::ranges::any_of(found.variations[v].values, idle))
                used[v] = found.variations[v].values.size();
        }
        one.original = firsts.emplace(used, index).first->second;
    }
}

}  // namespace

Variation Variation::parse(const QString& text) {
    Variation variation{.setting = &settingFor(text.section(u'=', 0, 0).trimmed())};
    const Setting& setting = *variation.setting;
    if (std::ranges::count(estimateSettings(), &setting) == 0 || setting.type == Setting::Type::List)
        throw SettingError(
            Text::tr("%1 cannot be varied: choose a setting of the sample or the method.").arg(setting.key));
    for (const QString& part : text.section(u'=', 1).split(u',', Qt::SkipEmptyParts))
        if (const Value value = setting.parse(part); std::ranges::count(variation.values, value) == 0)
            variation.values.push_back(value);
    if (variation.values.empty())
        throw SettingError(Text::tr("\"%1\" needs values to try, as in model=2,4.").arg(text));
    return variation;
}

QString Variation::text() const {
    QStringList parts;
    for (const Value& value : values)
        // Commas part the values here, so the terms within one value are joined by plus signs.
        parts.append(value == Value(QString()) ? "none" : settingText(value).replace(u',', u'+'));
    return setting->key + u'=' + parts.join(u',');
}

std::vector<Variation> offeredVariations(const EventSet& events, const Scenario& scenario, const QStringList& vary) {
    std::vector<Variation> offered;
    for (const Setting* setting : estimateSettings())
        offered.push_back({setting, setting->tried});
    std::ranges::rotate(offered, offered.end() - std::ssize(methodSettings()));
    offered = testable(offered, events, scenario);
    for (const Variation& own : parseAll(vary)) {
        auto known = std::ranges::find(offered, own.setting, &Variation::setting);
        if (known == offered.end())
            known = offered.insert(known, {.setting = own.setting});
        for (const Value& value : own.values)
            if (std::ranges::count(known->values, value) == 0)
                known->values.push_back(value);
    }
    return offered;
}

std::vector<Variation> variationsOf(const EventSet& events, const Scenario& scenario, const QStringList& vary) {
    if (!vary.isEmpty())
        return parseAll(vary);
    return testable(
        {Variation::over(key::model, allModels()),
         Variation::over(key::estimator, {estimator::ols(), estimator::mmSas(), estimator::mmR(), estimator::lad()}),
         Variation::over(key::marketAdjust, {true, false}), Variation::over(key::minSizePct, {0, 0.03, 0.1}),
         Variation::over(key::requireTrades, {true, false}), Variation::over(key::ordinaryOnly, {true, false})},
        events, scenario);
}

Assignments Multiverse::assignments(const Specification& specification) const {
    Assignments result;
    for (std::size_t v = 0; v < variations.size(); ++v)
        result.push_back({variations[v].setting, variations[v].values[specification.picks[v]]});
    return result;
}

std::vector<const Specification*> Multiverse::specifications() const {
    std::vector<const Specification*> distinct;
    for (const Specification& one : grid)
        if (&grid[one.original] == &one)
            distinct.push_back(&one);
    return distinct;
}

std::vector<ChoiceEffect> Multiverse::effects() const {
    std::vector<ChoiceEffect> result;
    std::size_t stride = grid.size();
    for (std::size_t v = 0; v < variations.size(); ++v) {
        const std::size_t levels = variations[v].values.size();
        stride /= levels;
        ChoiceEffect effect{.setting = variations[v].setting};
        std::vector<double> ranges;
        std::set<std::set<std::size_t>> compared;
        for (std::size_t first = 0; first < grid.size(); ++first) {
            std::set<std::size_t> fits;
            for (std::size_t level = 0; level < levels && grid[first].picks[v] == 0; ++level) {
                const Specification& one = grid[first + (level * stride)];
                if (const std::optional<Unapplied>& why = one.unapplied[v])
                    effect.why = *why;
                else if (grid[one.original].theta)
                    fits.insert(one.original);
            }
            if (fits.size() > 1 && compared.insert(fits).second) {
                const auto [low, high] = std::ranges::minmax(
                    fits | std::views::transform([&](std::size_t i) { return numberOf(valueOf(grid[i].theta)); }));
                ranges.push_back(high - low);
            }
        }
        if (!ranges.empty())
            result.push_back({.setting = effect.setting,
                              .meanRange = stats::mean(ranges),
                              .largestRange = std::ranges::max(ranges)});
        else if (!effect.why.reason.isEmpty())
            result.push_back(effect);
    }
    std::ranges::stable_sort(result, std::greater(), &ChoiceEffect::meanRange);
    return result;
}

Multiverse multiverse(const SharedEvents& events, const Scenario& scenario, const QStringList& vary,
                      const Progress& progress, const std::function<void(const Multiverse&)>& partial) {
    Multiverse result{.variations = variationsOf(*events, scenario, vary)};
    result.grid = combinations(result.variations);
    findRepeats(result, *events, scenario, progress);
    const std::vector<const Specification*> distinct = result.specifications();
    const std::size_t total = distinct.size();
    // Each batch takes every k-th combination, so that early results already span the grid.
    const std::size_t batches = partial ? ((total + 31) / 32) | 1U : 1;
    std::vector<QStringList> notices(total);
    std::atomic<std::size_t> done = 0;
    for (std::size_t batch = 0; batch < std::min(batches, total); ++batch) {
        parallelFor((total - batch + batches - 1) / batches, progress, [&](std::size_t i) {
            const std::size_t index = batch + (i * batches);
            Specification& one = result.grid[distinct[index]->original];
            const Scenario variant = scenario.with(result.assignments(one));
            const Sample sample(events, variant, progress);
            const Estimate fit = headline(sample, variant, progress);
            one = {.picks = one.picks,
                   .done = true,
                   .unapplied = one.unapplied,
                   .original = one.original,
                   .events = fit.events,
                   .cash = fit.cash,
                   .theta = fit.theta,
                   .errorType = fit.errorType,
                   .firms = fit.firms,
                   .narrowness = fit.narrowness,
                   .method = fit.method,
                   .converged = fit.converged(),
                   .problem = fit.problem};
            notices[index] = sample.notices();
            progress.report(++done, total);
        });
        if (partial)
            partial(result);
    }
    for (const QStringList& some : notices)
        result.notices += some;
    result.notices.removeDuplicates();
    return result;
}

}  // namespace gw
