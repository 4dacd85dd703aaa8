#include "dropoff/presets.h"

#include "base/lookup.h"
#include "dropoff/applied.h"

namespace gw {
namespace {

Scenario scenarioOf(const QStringList& assignments) {
    Scenario scenario;
    for (const QString& assignment : assignments)
        scenario.assign(assignment);
    return scenario;
}

}  // namespace

const std::vector<Preset>& presets() {
    static const std::vector<Preset> all{
        {"sfg2011",
         Text::tr("SFG 2011"),
         Text::tr("The study on which the Australian Competition Tribunal set theta at 0.35. These are the defaults."),
         {}},
        {"sfg2013", Text::tr("SFG 2013, Frontier 2016"),
         Text::tr(
             "SFG's updates: every announcement and capital return goes, and both vendors must list the dividend."),
         scenarioOf({"announcements=all", "capital_returns=drop", "sources=matched", "stability_steps=20"})},
        {"era2013", Text::tr("ERA 2013"),
         Text::tr("Vo, Gellard and Mero for Western Australia's regulator: no market adjustment, and R's MM and LAD."),
         scenarioOf({"announcements=keep", "specials=drop-alone", "capital_returns=drop", "require_trades=false",
                     "market_adjust=false", "estimator=mm-r", "estimators=ols,mm-r,lad", "stability_method=dfbetas",
                     "stability_steps=30"})},
        {"bellamy-gray2004", Text::tr("Bellamy and Gray 2004 (approximate)"),
         Text::tr(
             "Firms of every size, by least squares. It approximates the paper, whose volatility and screens differ."),
         scenarioOf({"min_size_pct=0", "announcements=keep", "market_adjust_form=cum", "estimator=ols",
                     "estimators=ols", "stability_method=lower", "stability_steps=45"})},
        {"beggs-skeels2006", Text::tr("Beggs and Skeels 2006 (approximate)"),
         Text::tr(
             "Feasible GLS without special dividends. It approximates the paper, which fits each tax regime apart."),
         scenarioOf({"announcements=keep", "specials=drop", "estimator=fgls", "estimators=fgls"})},
    };
    return all;
}

const Preset& presetFor(const QString& id) {
    return findNamed(presets(), id, Text::tr("There is no preset \"%1\". Did you mean %2?"));
}

Scenario withPreset(const Scenario& scenario, const Preset& preset) {
    QStringList keys{"estimators", "stability_method", "stability_steps"};
    for (const Setting* setting : estimateSettings())
        if (setting->type != Setting::Type::List && setting->key != "seed" && !setting->key.startsWith("apply_"))
            keys.append(setting->key);
    Scenario result = scenario;
    for (const QString& key : keys)
        result.set(key, preset.scenario.value(key));
    return result;
}

PresetUse::PresetUse(const Preset& preset, const EventSet& events, const Scenario& scenario) {
    bool modified = false;
    for (const Setting* setting : estimateSettings()) {
        const std::optional<Unapplied> unapplied = whyUnapplied(*setting, events, scenario);
        if (setting->type == Setting::Type::List && !unapplied && !scenario.list(setting->key).isEmpty()) {
            modified = true;
            departures.append(
                Text::tr("Your own %1: %2.").arg(setting->label.toLower(), valueText(*setting, events, scenario)));
        } else if (unapplied && unapplied->lacksData && setting->off) {
            departures.append(Text::tr("\"%1\" is not applied. %2").arg(setting->label, unapplied->reason));
        }
    }
    if (departures.isEmpty())
        name = preset.label;
    else
        name = (modified ? Text::tr("%1, modified") : Text::tr("%1, in part")).arg(preset.label);
}

}  // namespace gw
