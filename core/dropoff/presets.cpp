#include "dropoff/presets.h"

#include "base/lookup.h"
#include "dropoff/applied.h"
#include "dropoff/estimate_settings.h"
#include "dropoff/rules/announcement.h"
#include "dropoff/rules/capital_change.h"
#include "dropoff/rules/complete.h"
#include "dropoff/rules/dividend_type.h"
#include "dropoff/rules/security.h"
#include "dropoff/rules/size.h"
#include "dropoff/rules/source.h"
#include "dropoff/rules/special.h"
#include "dropoff/rules/traded.h"
#include "dropoff/studies/conventions.h"
#include "dropoff/studies/stability.h"

namespace gw {

QString Preset::label() const {
    return isApproximate ? Text::tr("%1 (approximate)").arg(study) : study;
}

const std::vector<Preset>& presets() {
    static const Scenario sfg = Scenario().with({key::keepTrusts.is(true), key::errors.is(ErrorType::FirmOrClassical),
                                                 key::studyFit.is(StudyFit::WithLeastSquares)});
    static const std::vector<Preset> all{
        {"default",
         Text::tr("Defaults"),
         Text::tr("The workbench's own starting point: close to SFG 2011, with ordinary shares only and clustered "
                  "errors for every fit."),
         {}},
        {"sfg2011", Text::tr("SFG 2011"),
         Text::tr("The study on which the Australian Competition Tribunal set theta at 0.35."), sfg},
        {"sfg2013", Text::tr("SFG 2013, Frontier 2016"),
         Text::tr(
             "SFG's updates: every announcement and capital return goes, and both vendors must list the dividend."),
         sfg.with({key::announcements.is(Announcements::All), key::capitalReturns.is(Treatment::Drop),
                   key::sources.is(Sources::Matched), key::stabilitySteps.is(20)})},
        {"era2013", Text::tr("ERA 2013"),
         Text::tr("Vo, Gellard and Mero for Western Australia's regulator: no market adjustment, and R's MM and LAD."),
         Scenario().with({key::announcements.is(Announcements::Keep), key::specials.is(Specials::DropAlone),
                          key::capitalReturns.is(Treatment::Drop), key::requireTrades.is(false),
                          key::marketAdjust.is(false), key::estimator.is(estimator::mmR()),
                          key::estimators.is({estimator::ols(), estimator::mmR(), estimator::lad()}),
                          key::stabilityMethod.is(Removal::Dfbetas), key::stabilitySteps.is(30),
                          key::errors.is(ErrorType::Classical), key::summaryStyle.is(SummaryStyle::Era),
                          key::averageEstimators.is({estimator::mmR(), estimator::lad()})})},
        {"bellamy-gray2004", Text::tr("Bellamy and Gray 2004"),
         Text::tr("Firms of every size, traded or not, by least squares. The paper's volatility and capital changes "
                  "need daily prices, and its untraded events take other closes."),
         Scenario().with({key::minSizePct.is(0), key::announcements.is(Announcements::Keep),
                          key::marketAdjustForm.is(AdjustedPrice::Cum), key::estimator.is(estimator::ols()),
                          key::estimators.is({estimator::ols()}), key::stabilityMethod.is(Removal::Lower),
                          key::stabilitySteps.is(45), key::requireTrades.is(false),
                          key::errors.is(ErrorType::Classical), key::capitalChangeDays.is(21),
                          key::volatilityFrom.is(VolatilityFrom::EitherSide),
                          key::averageEstimators.is({estimator::ols()})}),
         true},
        {"beggs-skeels2006", Text::tr("Beggs and Skeels 2006"),
         Text::tr("Feasible GLS without special dividends. The headline pools all years; the Periods page fits each "
                  "tax regime apart, as the paper does."),
         Scenario().with({key::announcements.is(Announcements::Keep), key::specials.is(Specials::Drop),
                          key::estimator.is(estimator::fgls()), key::estimators.is({estimator::fgls()}),
                          key::errors.is(ErrorType::Classical), key::periods.is(PeriodKind::Regimes),
                          key::periodCash.is(PeriodCash::Apart), key::averageEstimators.is({estimator::fgls()})}),
         true},
    };
    return all;
}

const Preset& presetFor(const QString& id) {
    return findNamed(presets(), id, Text::tr("There is no preset \"%1\". Did you mean %2?"));
}

Scenario withPreset(const Scenario& scenario, const Preset& preset) {
    Settings settings = estimateSettings();
    settings.insert(settings.end(), {key::estimators, key::stabilityMethod, key::stabilitySteps, key::studyFit,
                                     key::summaryStyle, key::periods, key::periodCash, key::averageEstimators});
    Scenario result = scenario;
    for (const Setting* setting : settings)
        if (!setting->isOwn)
            result.set(*setting, preset.scenario.value(*setting));
    return result;
}

PresetUse::PresetUse(const Preset& preset, const EventSet& events, const Scenario& scenario) {
    bool modified = false;
    for (const Setting* setting : estimateSettings()) {
        const std::optional<Unapplied> unapplied = whyUnapplied(*setting, events, scenario);
        if (setting->type == Setting::Type::List && !unapplied && scenario.value(*setting) != setting->fallback) {
            modified = true;
            departures.append(
                Text::tr("Your own %1: %2.").arg(setting->label.toLower(), valueText(*setting, events, scenario)));
        } else if (unapplied && unapplied->lacksData &&
                   (setting->off || scenario.value(*setting) != setting->fallback)) {
            departures.append(Text::tr("\"%1\" is not applied. %2").arg(setting->label, unapplied->reason));
        }
    }
    if (departures.isEmpty())
        name = preset.label();
    else
        name = (modified ? Text::tr("%1, modified") : Text::tr("%1, in part")).arg(preset.label());
}

}  // namespace gw
