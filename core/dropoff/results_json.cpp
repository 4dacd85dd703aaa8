#include "dropoff/results_json.h"

#include "dropoff/rules/rule.h"

#include <QJsonArray>

namespace gw {

void putCell(QJsonObject& json, const QString& key, const Cell& cell) {
    if (!isEmpty(cell))
        json[key] = cellJson(cell);
}

QJsonObject sampleJson(const Sample& sample) {
    QJsonArray funnel;
    for (const FunnelStep& step : sample.funnel()) {
        QJsonObject entry{{"rule", step.rule->id}, {"removed", static_cast<qint64>(step.removed)}};
        putCell(entry, "unavailable", step.active ? cellOf(step.unavailable) : Cell());
        if (step.blank > 0)
            entry["blank"] = static_cast<qint64>(step.blank);
        funnel.append(entry);
    }
    return {{"n", static_cast<qint64>(sample.events().size())},
            {"funnel", funnel},
            {"notices", QJsonArray::fromStringList(sample.notices())},
            {"simulated", sample.source().layout().simulated}};
}

QJsonObject fitJson(const Estimate& fit) {
    QJsonObject json{{"estimator", fit.method.estimator->id}};
    if (fit.method.hasModel())
        json["model"] = fit.method.model.number();
    QJsonObject errors;
    std::map<QString, std::optional<Quantity>> quantities{
        {"cash", fit.cash}, {"theta", fit.theta}, {"package", fit.package}};
    QJsonArray chosen;
    for (const auto& [term, coefficient] : fit.further) {
        if (!term.isChosen) {
            quantities[term.id] = coefficient;
            continue;
        }
        QJsonObject entry{{"term", term.id}, {"value", coefficient.value}};
        putCell(entry, "se", errorOf(coefficient));
        chosen.append(entry);
    }
    if (!chosen.isEmpty())
        json["terms"] = chosen;
    for (const auto& [key, quantity] : quantities) {
        putCell(json, key, valueOf(quantity));
        for (const auto& [type, error] : quantity.value_or(Quantity()).errors) {
            const QString name = errorId(type).replace(u'-', u'_');
            QJsonObject ofType = errors[name].toObject();
            ofType[key] = error;
            errors[name] = ofType;
        }
    }
    if (!errors.isEmpty())
        json["se"] = errors;
    if (fit.errorType)
        json["errors"] = errorId(*fit.errorType);
    if (fit.isTooNarrow())
        json["too_narrow"] = true;
    putCell(json, "firms", firmsOf(fit.firms));
    putCell(json, "effective_firms", effectiveOf(fit.firms));
    if (fit.onOneLine > 0)
        json["on_one_line"] = static_cast<qint64>(fit.onOneLine);
    putCell(json, "theta_low", lowOf(fit.theta));
    putCell(json, "theta_high", highOf(fit.theta));
    putCell(json, "r_squared", cellOf(fit.rSquared.value_or(missing)));
    putCell(json, "adjusted_r_squared", cellOf(fit.adjustedRSquared.value_or(missing)));
    putCell(json, "objective", cellOf(fit.fit.objective.value_or(missing)));
    putCell(json, "scale",
            fit.fit.scale > 0 || fit.fit.outcome == stats::Outcome::ExactFit ? Cell(fit.fit.scale) : Cell());
    putCell(json, "problem", cellOf(fit.problem));
    if (fit.fit.hasCoefficients())
        json["converged"] = fit.converged();
    if (!fit.warnings.isEmpty())
        json["warnings"] = QJsonArray::fromStringList(fit.warnings);
    return json;
}

QJsonArray fitsJson(const std::vector<Estimate>& fits) {
    QJsonArray list;
    for (const Estimate& fit : fits)
        list.append(fitJson(fit));
    return list;
}

}  // namespace gw
