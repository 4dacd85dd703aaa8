#include "cli/study.h"
#include "dropoff/results_json.h"
#include "pages/parts/accuracy_text.h"
#include "pages/parts/funnel_table.h"
#include "pages/parts/results_tables.h"

namespace gw::cli {

Command estimateCommand() {
    return {"estimate", Text::tr("Fit the models and print cash, theta and the package"), studyOptions(),
            [](const Call& call) {
                const Study study(call, /*lists=*/true);
                const Sample sample = study.sample();
                std::vector<Estimate> fits =
                    estimateAll(sample, study.scenario(), study.models.empty() ? allModels() : study.models,
                                listedEstimators(study.scenario()), terminalProgress());
                warnOfWinsorisingBias(fits, sample, study.scenario(), terminalProgress());
                QStringList problems;
                for (const Estimate& fit : fits)
                    if (!fit.problem.isEmpty() && !problems.contains(fit.problem))
                        problems.append(fit.problem);
                notify(problems);
                if (call.has("--json")) {
                    QJsonObject json = study.json(sample);
                    json["fits"] = fitsJson(fits);
                    print(json);
                } else {
                    Table results = resultsTable(fits);
                    results.simulated = sample.source().layout().simulated;
                    printTables({funnelTable(sample, study.scenario()), results});
                }
                return std::ranges::any_of(fits, [](const Estimate& fit) { return fit.fit.hasCoefficients(); }) ? 0 : 1;
            }};
}

}  // namespace gw::cli
