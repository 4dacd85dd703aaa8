#pragma once

#include "gamma/assumptions.h"
#include "stats/descriptive.h"
#include "stats/inference.h"

#include <array>

namespace gw {

/// The inputs of a weighted average cost of capital, as fractions, in the order of the `wacc` table.
struct CostOfCapital {
    double realRiskFree = 0;
    double inflation = 0;
    double gearing = 0;
    double taxRate = 0;
    double premium = 0;
    double beta = 0;
    double gamma = 0;
    double debtSpread = 0;
    double hedgingCost = 0;
    double issuanceCost = 0;

    [[nodiscard]] double riskFree() const { return ((1 + realRiskFree) * (1 + inflation)) - 1; }
    [[nodiscard]] double equity() const { return riskFree() + (beta * premium); }
    [[nodiscard]] double debt() const { return riskFree() + debtSpread + hedgingCost + issuanceCost; }
    [[nodiscard]] double vanilla() const { return ((1 - gearing) * equity()) + (gearing * debt()); }

    /// Officer's pre-tax WACC: (1 − G)·Re/(1 − T(1 − γ)) + G·Rd.
    [[nodiscard]] double preTax() const;
    [[nodiscard]] double postTax() const { return preTax() * (1 - taxRate); }

    /// Converts a nominal rate to a real one: (1 + nominal)/(1 + inflation) − 1. Tax is allowed for before this step.
    [[nodiscard]] double real(double nominal) const { return ((1 + nominal) / (1 + inflation)) - 1; }
};

/// One year's return on an asset base, before depreciation and operating costs.
struct Revenue {
    Revenue(const CostOfCapital& cost, double assetBase);

    double interest;
    double equityReturn;
    double tax;
    double allowance;  ///< the tax less gamma's share of it
    double total;
};

/// The probability distribution of one WACC input.
struct Uncertainty {
    enum class Shape : std::uint8_t { Fixed, Uniform, Normal, TruncatedNormal };

    Shape shape = Shape::Fixed;
    double value = 0;
    double sd = 0;
    double low = 0;
    double high = 0;
    std::vector<double> draws;  ///< sorted draws that, if given, replace the shape

    /// A truncated normal discards its tails; it does not clamp them.
    [[nodiscard]] double quantile(double probability) const;
    [[nodiscard]] double mean() const;
};

inline constexpr std::size_t waccInputCount = 10;
inline constexpr std::size_t waccGammaInput = 6;
using WaccInputs = std::array<Uncertainty, waccInputCount>;

/// Reads the `wacc` table. Throws Unavailable if an input cannot be used.
[[nodiscard]] WaccInputs waccInputs(const Assumptions& assumptions);
void checkWaccInputs(const Records& inputs, std::vector<FieldProblem>& problems);
[[nodiscard]] QStringList waccInputNames();

[[nodiscard]] CostOfCapital meanCost(const WaccInputs& inputs);

/// How far the real pre-tax WACC moves as one input goes from its 5th to its 95th percentile, the rest at their means.
struct Swing {
    std::size_t input = 0;
    stats::Interval wacc;
};

/// The swing of each input that is not fixed, widest first.
[[nodiscard]] std::vector<Swing> tornado(const WaccInputs& inputs);

/// Independent draws of every input, each giving a real pre-tax WACC.
class WaccSimulation {
public:
    WaccSimulation(const WaccInputs& inputs, std::size_t draws, std::uint64_t seed, const Progress& progress = {});

    [[nodiscard]] const std::vector<double>& draws() const { return draws_; }
    [[nodiscard]] stats::Summary summary() const { return stats::summarise(draws_); }
    [[nodiscard]] double percentile(double percent) const { return stats::quantile(draws_, percent / 100); }

    /// The share of draws at or below the allowed rate.
    [[nodiscard]] double probabilitySufficient(double allowed) const;

private:
    std::vector<double> draws_;
};

}  // namespace gw
