#pragma once

#include "import/guessing/evidence.h"
#include "import/guessing/survey.h"
#include "import/mapping/schema.h"
#include "table/numbers.h"

#include <functional>
#include <optional>

namespace gw {

/// A ratio to the dividend above which a part of it, or its credit, is in cents. In dollars the ratio is under 1.5.
inline constexpr double maxRatioToDividend = 4;

/// The sampled cells of a table as numbers, read with the decimal marks and units that the survey has so far.
/// Columns are given by their place `c` in the schema.
class NumberSample {
public:
    NumberSample(const Survey& survey, const Evidence& evidence)
        : survey_(&survey), evidence_(&evidence), schema_(&survey.resolved.schema()) {}

    [[nodiscard]] const Schema& schema() const { return *schema_; }
    [[nodiscard]] const std::vector<SampledCell>& cells(std::size_t c) const { return evidence_->numbers[c].sample; }
    [[nodiscard]] const QString& ticker(std::size_t row) const { return evidence_->tickers[row]; }

    /// A cell's number as it is written, whatever its unit.
    [[nodiscard]] std::optional<WrittenNumber> number(std::size_t c, std::size_t row) const;
    /// A row's value of the column with this key, in dollars as far as its unit is known; NaN if it has none.
    [[nodiscard]] double dollars(const QString& key, std::size_t row) const;

    /// The median size of a column's unmarked, non-zero values, each divided by its row's `divisor`; NaN if none.
    [[nodiscard]] double medianSize(std::size_t c, const std::function<double(std::size_t row)>& divisor = {}) const;
    /// The median size of a column's values, each divided by the dollars of the column with this key.
    [[nodiscard]] double medianRatio(std::size_t c, const QString& key) const;

    /// The unit that the column's heading states; empty if it states none.
    [[nodiscard]] QString statedUnit(std::size_t c) const;

private:
    const Survey* survey_;
    const Evidence* evidence_;
    const Schema* schema_;
};

}  // namespace gw
