#include "dropoff/studies/multiverse.h"

#include "cli/study.h"
#include "dropoff/results_json.h"
#include "pages/challenge/multiverse.h"

namespace gw::cli {
namespace {

/// The default grid, without the settings that the call fixes. A list of models or estimators in the call is varied.
QStringList gridFor(const Study& study) {
    QStringList grid;
    const bool usual = study.scenario()[key::vary].isEmpty();
    for (const Variation& variation :
         variationsOf(*study.project.events(), study.scenario(), study.scenario()[key::vary]))
        if (!usual || !study.wasSet(variation.setting))
            grid.append(variation.text());
    if (study.models.size() > (usual ? 0U : 1U))
        grid.append(Variation::over(key::model, study.models).text());
    if (study.estimators.size() > (usual ? 0U : 1U))
        grid.append(Variation::over(key::estimator, study.estimators).text());
    return grid;
}

QJsonObject specificationJson(const Multiverse& found, const Specification& one) {
    QJsonObject settings;
    for (const auto& [setting, value] : found.assignments(one))
        settings[setting->key] = setting->toJson(value);
    QJsonObject json{{"settings", settings}, {"n", static_cast<qint64>(one.events)}, {"converged", one.converged}};
    putCell(json, "cash", valueOf(one.cash));
    putCell(json, "theta", valueOf(one.theta));
    putCell(json, "theta_low", lowOf(one.theta));
    putCell(json, "theta_high", highOf(one.theta));
    putCell(json, "errors", one.errorType ? Cell(errorId(*one.errorType)) : Cell());
    putCell(json, "firms", firmsOf(one.firms));
    putCell(json, "effective_firms", effectiveOf(one.firms));
    QJsonArray unapplied;
    for (std::size_t v = 0; v < found.variations.size(); ++v)
        if (one.unapplied[v])
            unapplied.append(found.variations[v].setting->key);
    if (!unapplied.isEmpty())
        json["not_applied"] = unapplied;
    putCell(json, "problem", cellOf(one.problem));
    return json;
}

}  // namespace

Command multiverseCommand() {
    Option vary = settingOption("--vary", *key::vary);
    vary.help = key::vary->help;
    return {
        "multiverse", Text::tr("Fit every combination of some choices"), studyOptions({vary}), [](const Call& call) {
            Study study(call, /*lists=*/true);
            study.project = study.project.withScenario(study.scenario().with(key::vary, gridFor(study)));
            if (!call.has("--json"))
                return study.show(page::multiverse(), /*asJson=*/false);
            const Multiverse found =
                multiverse(study.project.events(), study.scenario(), study.scenario()[key::vary], terminalProgress());
            notify(found.notices);
            QJsonArray specifications;
            for (const Specification* one : found.specifications())
                specifications.append(specificationJson(found, *one));
            QJsonArray choices;
            for (const ChoiceEffect& effect : found.effects()) {
                QJsonObject choice{{"setting", effect.setting->key}};
                putCell(choice, "mean_range", cellOf(effect.meanRange.value_or(missing)));
                putCell(choice, "largest_range", cellOf(effect.largestRange.value_or(missing)));
                putCell(choice, "not_applied", cellOf(effect.why.reason));
                choices.append(choice);
            }
            QJsonObject json = study.json(*study.project.sample());
            json["specifications"] = specifications;
            json["choices"] = choices;
            print(json);
            return 0;
        }};
}

}  // namespace gw::cli
