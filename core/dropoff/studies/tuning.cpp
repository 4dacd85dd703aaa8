#include "dropoff/studies/tuning.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"

namespace gw {

std::vector<Estimate> tuningSweep(EventSpan events, const Method& method, const Progress& progress) {
    if (!method.estimator->hasTuning())
        throw Unavailable(Text::tr("%1 has no tuning constant to sweep. Choose M or MM.").arg(method.estimator->label));
    std::vector<Estimate> sweep(25);
    parallelSteps(sweep.size(), progress, [&](std::size_t i) {
        Method tuned = method;
        tuned.fit.tuning = std::lerp(1.548, 4.685, static_cast<double>(i) / static_cast<double>(sweep.size() - 1));
        sweep[i] = estimate(events, tuned, progress);
    });
    (void)sweep.back().requireTheta();
    return sweep;
}

}  // namespace gw
