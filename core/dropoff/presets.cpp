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
#include "table/citation.h"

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
         cited(Text::tr("The workbench's own starting point. It is close to SFG 2011, but keeps only ordinary shares, "
                        "and clusters the errors of the robust fits by firm too."),
               "SFG 2011, paragraphs 5, 60, 74 and 110"),
         {}},
        {"sfg2011", Text::tr("SFG 2011"),
         cited(Text::tr("The study whose theta of 0.35 the Australian Competition Tribunal adopted in 2011."),
               "SFG 2011, paragraph 3; Australian Competition Tribunal 2011, as reported in SFG 2013, paragraphs 28 "
               "and 29"),
         sfg},
        {"sfg2013", Text::tr("SFG 2013, Frontier 2016"),
         cited(Text::tr("The two updates of SFG 2011. They remove capital returns and every event with a "
                        "price-sensitive announcement, and require two data vendors to agree on the dividend."),
               "SFG 2013, paragraphs 35 and 45; Frontier 2016a, paragraphs 55 and 66"),
         sfg.with({key::announcements.is(Announcements::All), key::capitalReturns.is(Treatment::Drop),
                   key::sources.is(Sources::Matched), key::stabilitySteps.is(20)})},
        {"era2013", Text::tr("ERA 2013"),
         cited(Text::tr("A study by three authors at Western Australia's Economic Regulation Authority (ERA), whose "
                        "views are their own. They rely on two robust estimators, MM and LAD, and recommend the "
                        "results that are not adjusted for the market."),
               "Vo, Gellard and Mero 2013, sections V and VII, note *"),
         Scenario().with({key::announcements.is(Announcements::Keep), key::specials.is(Specials::DropAlone),
                          key::capitalReturns.is(Treatment::Drop), key::requireTrades.is(false),
                          key::marketAdjust.is(false), key::estimator.is(estimator::mmR()),
                          key::estimators.is({estimator::ols(), estimator::mmR(), estimator::lad()}),
                          key::stabilityMethod.is(Removal::Dfbetas), key::stabilitySteps.is(30),
                          key::errors.is(ErrorType::Classical), key::summaryStyle.is(SummaryStyle::Era),
                          key::averageEstimators.is({estimator::mmR(), estimator::lad()})})},
        {"bellamy-gray2004", Text::tr("Bellamy and Gray 2004"),
         cited(Text::tr("Weighted least squares on firms of every size, whether or not they traded on the two days. "
                        "The preset needs daily prices for the paper's volatility and its screen for capital changes. "
                        "It also prices untraded events differently from the paper."),
               "Bellamy and Gray 2004, sections 3.3, 4.1 and 5.1"),
         Scenario().with({key::minSizePct.is(0), key::announcements.is(Announcements::Keep),
                          key::marketAdjustForm.is(AdjustedPrice::Cum), key::estimator.is(estimator::ols()),
                          key::estimators.is({estimator::ols()}), key::stabilityMethod.is(Removal::Lower),
                          key::stabilitySteps.is(45), key::requireTrades.is(false),
                          key::errors.is(ErrorType::Classical), key::capitalChangeDays.is(21),
                          key::volatilityFrom.is(VolatilityFrom::EitherSide),
                          key::averageEstimators.is({estimator::ols()})}),
         true},
        {"beggs-skeels2006", Text::tr("Beggs and Skeels 2006"),
         cited(Text::tr("Feasible generalised least squares, without special dividends. We have not read this paper. "
                        "The preset follows the accounts of it by Vo, Gellard and Mero and by Lally, and makes its own "
                        "choices where they are silent. The headline pools all years, whereas the paper gives "
                        "estimates for separate periods, as the Groups page does in its view Periods."),
               "Beggs and Skeels 2006, as reported in Vo, Gellard and Mero 2013, section IV(i), equation 21; Beggs and "
               "Skeels 2006, as reported in Lally 2013, section 3.4"),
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
