#include "import/guessing/number_sample.h"

#include "import/layout/headings.h"
#include "import/mapping/options.h"
#include "stats/descriptive.h"

#include <cmath>
#include <vector>

namespace gw {

std::optional<WrittenNumber> NumberSample::number(std::size_t c, std::size_t row) const {
    const SampledCell& cell = cells(c)[row];
    return readNumber(cell.text, cell.typed ? '.' : survey_->decimalMarks[c]);
}

double NumberSample::dollars(const QString& key, std::size_t row) const {
    const std::optional<std::size_t> c = schema_->find(key);
    const std::optional<WrittenNumber> written = c ? number(*c, row) : std::nullopt;
    if (!c || !written)
        return std::nan("");
    const std::optional<QString> resolved = survey_->resolved[option::unitOf(schema_->columns[*c])];
    const QString unit = resolved ? *resolved : statedUnit(*c);
    const bool cents = written->mark == UnitMark::Cents || (written->mark == UnitMark::None && unit == "cents");
    return written->value / (cents ? 100 : 1);
}

double NumberSample::medianSize(std::size_t c, const std::function<double(std::size_t row)>& divisor) const {
    std::vector<double> sizes;
    for (std::size_t row = 0; row < cells(c).size(); ++row)
        if (const std::optional<WrittenNumber> written = number(c, row); written && written->mark == UnitMark::None)
            if (const double size = std::abs(written->value) / (divisor ? divisor(row) : 1);
                size > 0 && std::isfinite(size))
                sizes.push_back(size);
    return sizes.empty() ? std::nan("") : stats::median(std::move(sizes));
}

double NumberSample::medianRatio(std::size_t c, const QString& key) const {
    return medianSize(c, [&](std::size_t row) { return dollars(key, row); });
}

QString NumberSample::statedUnit(std::size_t c) const {
    const Layout* layout = survey_->firstWith(c);
    return layout == nullptr ? QString() : unitInHeading(layout->headingOf(c), schema_->columns[c]);
}

}  // namespace gw
