#include "pages/headline.h"

#include "base/error.h"
#include "gamma/value.h"
#include "pages/parts/accuracy_text.h"
#include "project/data_checks.h"

namespace gw {

std::optional<double> baselineTheta(const Project& project, const Progress& progress) {
    const NamedScenario* baseline = project.find(project.baseline);
    if (baseline == nullptr || baseline == &project.current())
        return std::nullopt;
    const Estimate fit =
        headline(*project.withScenario(baseline->scenario).sample(progress), baseline->scenario, progress);
    return fit.theta ? std::optional(fit.theta->value) : std::nullopt;
}

Headline::Headline(const Project& project, const Progress& progress)
    : baselineTheta(gw::baselineTheta(project, progress)) {
    const Sample sample = *project.sample(progress);
    events = sample.source().events().size();
    funnel = sample.funnel();
    simulated = sample.source().layout().simulated;
    estimate = headline(sample, project.scenario(), progress);
    warnOfWinsorisingBias({&estimate, 1}, sample, project.scenario(), progress);
    messages = estimate.messages() + sample.remarks();
    for (const CheckResult& check : checkResults(project, sample, progress))
        if (check.isOpen())
            dataWarnings.append(check.title);
    try {
        const GammaValue value = gammaValue(project.scenario(), project.assumptions, estimate);
        gamma = value.gamma;
        gammaNote = describe(value, project.scenario());
    } catch (const Unavailable& reason) {
        gammaNote = reason.message();
    }
}

}  // namespace gw
