#include "gamma/wacc.h"

#include "base/enum_names.h"
#include "base/parallel.h"
#include "base/text.h"
#include "gamma/officer.h"
#include "stats/distributions.h"
#include "stats/random.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace gw {
namespace {

using InputDistribution = Uncertainty::Shape;

/// The ids of the choices in the `distribution` field of the `wacc` table.
constexpr auto distributionNames =
    std::to_array<EnumName<InputDistribution>>({{InputDistribution::Fixed, "fixed"},
                                                {InputDistribution::Uniform, "uniform"},
                                                {InputDistribution::Normal, "normal"},
                                                {InputDistribution::TruncatedNormal, "truncated_normal"}});

/// The fields of the `wacc` table that a distribution cannot do without.
QStringList requiredFields(InputDistribution shape) {
    switch (shape) {
    case InputDistribution::Fixed:
        return {"value"};
    case InputDistribution::Uniform:
        return {"low", "high"};
    case InputDistribution::Normal:
        return {"value", "sd"};
    case InputDistribution::TruncatedNormal:
        return {"value", "sd", "low", "high"};
    }
    return {};
}

constexpr std::array<double CostOfCapital::*, waccInputCount> members{
    &CostOfCapital::realRiskFree, &CostOfCapital::inflation,   &CostOfCapital::gearing, &CostOfCapital::taxRate,
    &CostOfCapital::premium,      &CostOfCapital::beta,        &CostOfCapital::gamma,   &CostOfCapital::debtSpread,
    &CostOfCapital::hedgingCost,  &CostOfCapital::issuanceCost};

double normalCdf(double z) {
    return std::erfc(-z / std::numbers::sqrt2) / 2;
}

Uncertainty uncertaintyAt(const Records& inputs, std::size_t i) {
    return {.shape = enumNamed(distributionNames, inputs.text("distribution", i)).value_or(InputDistribution::Fixed),
            .value = inputs.number("value", i),
            .sd = inputs.number("sd", i),
            .low = inputs.number("low", i),
            .high = inputs.number("high", i)};
}

/// The field at fault in one input, and why.
std::optional<std::pair<QString, QString>> faultOf(const Records& inputs, std::size_t i) {
    const Uncertainty input = uncertaintyAt(inputs, i);
    const QStringList needed = requiredFields(input.shape);
    for (const QString& key : needed)
        if (std::isnan(inputs.number(key, i)))
            return std::pair(key, Text::tr("This distribution needs a value here."));
    if (needed.contains("low") && input.low > input.high)
        return std::pair(QString("high"), Text::tr("The range is reversed: the high is below the low."));
    if (needed.contains("sd") && input.sd <= 0)
        return std::pair(QString("sd"), Text::tr("Write a number above zero."));
    if (input.shape == InputDistribution::TruncatedNormal &&
        normalCdf((input.high - input.value) / input.sd) - normalCdf((input.low - input.value) / input.sd) < 1e-6)
        return std::pair(QString("low"), Text::tr("These limits leave out nearly all of the distribution."));

    const bool unbounded = input.shape == InputDistribution::Normal;
    const double least = input.quantile(unbounded ? 1e-7 : 0);
    const double most = input.quantile(unbounded ? 1 - 1e-7 : 1);
    const QString place = unbounded ? "sd" : needed.back();
    const QString remedy = unbounded ? u' ' + Text::tr("A truncated normal can keep the draws inside.") : QString();
    if (members[i] == &CostOfCapital::taxRate && (least < 0 || most >= 1))
        return std::pair(place, Text::tr("A tax rate must be at least 0 and below 100%.") + remedy);
    if ((members[i] == &CostOfCapital::gearing || members[i] == &CostOfCapital::gamma) && (least < 0 || most > 1))
        return std::pair(place, Text::tr("Write a fraction from 0 to 1, or a percentage with its sign.") + remedy);
    if (members[i] != &CostOfCapital::beta && (least <= -1 || most > 1))
        return std::pair(place, Text::tr("Rates are fractions: write 0.06 or 6%, not 6."));
    return std::nullopt;
}

}  // namespace

double CostOfCapital::preTax() const {
    return officer::preTaxProfit((1 - gearing) * equity(), taxRate, gamma) + (gearing * debt());
}

Revenue::Revenue(const CostOfCapital& cost, double assetBase)
    : interest(assetBase * cost.gearing * cost.debt()), equityReturn(assetBase * (1 - cost.gearing) * cost.equity()),
      tax(cost.taxRate * officer::preTaxProfit(equityReturn, cost.taxRate, cost.gamma)),
      allowance(tax * (1 - cost.gamma)), total(interest + equityReturn + allowance) {}

double Uncertainty::quantile(double probability) const {
    if (!draws.empty())
        return draws[std::min(draws.size() - 1,
                              static_cast<std::size_t>(probability * static_cast<double>(draws.size())))];
    if (shape == Shape::Fixed)
        return value;
    if (shape == Shape::Uniform)
        return std::lerp(low, high, probability);
    const bool cut = shape == Shape::TruncatedNormal;
    if (cut)
        probability = std::lerp(normalCdf((low - value) / sd), normalCdf((high - value) / sd), probability);
    const double draw = value + (sd * stats::normalQuantile(std::clamp(probability, 1e-15, 1 - 1e-15)));
    return cut ? std::clamp(draw, low, high) : draw;  // only rounding can stray outside
}

double Uncertainty::mean() const {
    if (!draws.empty())
        return stats::mean(draws);
    if (shape == Shape::Uniform)
        return (low + high) / 2;
    if (shape != Shape::TruncatedNormal)
        return value;
    const double a = (low - value) / sd;
    const double b = (high - value) / sd;
    return value + (sd * (std::exp(-a * a / 2) - std::exp(-b * b / 2)) / std::sqrt(2 * std::numbers::pi) /
                    (normalCdf(b) - normalCdf(a)));
}

void checkWaccInputs(const Records& inputs, std::vector<FieldProblem>& problems) {
    for (std::size_t i = 0; i < waccInputCount; ++i)
        if (const auto fault = faultOf(inputs, i))
            problems.push_back({i, inputs.field(fault->first), fault->second});
}

WaccInputs waccInputs(const Assumptions& assumptions) {
    const Records records = assumptions.checked("wacc");
    WaccInputs inputs;
    for (std::size_t i = 0; i < inputs.size(); ++i)
        inputs[i] = uncertaintyAt(records, i);
    return inputs;
}

QStringList waccInputNames() {
    return {Text::tr("Real risk-free rate"), Text::tr("Inflation"),    Text::tr("Gearing"), Text::tr("Tax rate"),
            Text::tr("Market risk premium"), Text::tr("Equity beta"),  Text::tr("Gamma"),   Text::tr("Debt spread"),
            Text::tr("Hedging cost"),        Text::tr("Issuance cost")};
}

CostOfCapital meanCost(const WaccInputs& inputs) {
    CostOfCapital cost;
    for (std::size_t i = 0; i < inputs.size(); ++i)
        cost.*members[i] = inputs[i].mean();
    return cost;
}

std::vector<Swing> tornado(const WaccInputs& inputs) {
    std::vector<Swing> swings;
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        const auto waccAt = [&](double probability) {
            CostOfCapital cost = meanCost(inputs);
            cost.*members[i] = inputs[i].quantile(probability);
            return cost.real(cost.preTax());
        };
        if (const auto [low, high] = std::minmax({waccAt(0.05), waccAt(0.95)}); high > low)
            swings.push_back({.input = i, .wacc = {low, high}});
    }
    std::ranges::stable_sort(swings, {}, [](const Swing& swing) { return swing.wacc.low - swing.wacc.high; });
    return swings;
}

WaccSimulation::WaccSimulation(const WaccInputs& inputs, std::size_t draws, std::uint64_t seed,
                               const Progress& progress)
    : draws_(draws) {
    constexpr std::size_t block = 4096;
    parallelSteps((draws + block - 1) / block, progress, [&](std::size_t index) {
        stats::Random random(seed, index);
        for (std::size_t draw = index * block; draw < std::min(draws, (index + 1) * block); ++draw) {
            CostOfCapital cost;
            for (std::size_t i = 0; i < inputs.size(); ++i)
                cost.*members[i] = inputs[i].quantile(random.uniform());
            draws_[draw] = cost.real(cost.preTax());
        }
    });
}

double WaccSimulation::probabilitySufficient(double allowed) const {
    return static_cast<double>(std::ranges::count_if(draws_, [&](double wacc) { return wacc <= allowed; })) /
           static_cast<double>(draws_.size());
}

}  // namespace gw
