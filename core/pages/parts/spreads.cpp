#include "pages/parts/spreads.h"

#include "base/text.h"
#include "stats/descriptive.h"

namespace gw {

Table spreadTable(const QString& id, const QString& title, const NamedThetas& sets) {
    Table table{.id = id,
                .title = title,
                .note = Text::tr("Fits of one sample are not independent, so their mean has no simple standard error, "
                                 "and their range is not an interval."),
                .columns = {{"of", Text::tr("Estimates")},
                            {"fits", Text::tr("Fits"), 0},
                            {"mean", Text::tr("Mean"), 4},
                            {"median", Text::tr("Median"), 4},
                            {"min", Text::tr("Lowest"), 4},
                            {"max", Text::tr("Highest"), 4},
                            {"sd", Text::tr("SD"), 4}}};
    for (const auto& [name, thetas] : sets) {
        if (thetas.empty())
            continue;
        const stats::Summary s = stats::summarise(thetas);
        table.add({name, countCell(s.count), s.mean, s.median, s.minimum, s.maximum, cellOf(s.sd.value_or(missing))});
    }
    return table;
}

std::vector<double> thetasOf(const std::vector<Estimate>& fits) {
    std::vector<double> thetas;
    for (const Estimate& fit : fits)
        if (fit.theta && fit.converged())
            thetas.push_back(fit.theta->value);
    return thetas;
}

std::vector<double> thetasAlong(const Stability& study) {
    std::vector<double> thetas;
    thetas.reserve(study.steps.size());
    for (const StabilityStep& step : study.steps)
        thetas.push_back(step.estimate.requireTheta().value);
    return thetas;
}

}  // namespace gw
