#include "pages/estimate/overlay.h"

#include "base/text.h"
#include "dropoff/published.h"
#include "gamma/evidence.h"
#include "gamma/provenance.h"
#include "pages/estimate/intervals.h"
#include "pages/parts/theta_plots.h"
#include "table/citation.h"

#include <algorithm>

namespace gw {
namespace {

/// Returns a sentence for the note.
QString addPublishedFits(Plot& plot, const IntervalList& list, const Scenario& scenario) {
    const Overlay study = scenario[key::published];
    const QString name = key::published.describe(study);
    const bool byModel = scenario[key::across] == Across::Models;
    const bool adjusted = study != Overlay::Era2013 || scenario[key::marketAdjust];
    if (!byModel)
        plot.x.categories.append(name);
    std::size_t events = 0;
    QStringList sources;
    for (const PublishedFit& fit : publishedFits()) {
        const auto own = std::ranges::find_if(list.fits, [&](const ListedFit& f) {
            return f.estimate.method.model == fit.model && f.estimate.method.hasModel();
        });
        if (fit.study != key::published.idOf(study) || fit.form != scenario[key::form] ||
            fit.marketAdjusted != adjusted || (byModel && own == list.fits.end()))
            continue;
        events = fit.events;
        sources.append(fit.source);
        const Quantity theta{.value = fit.theta,
                             .interval = stats::tInterval(fit.theta, fit.error, static_cast<double>(fit.events),
                                                          scenario[key::confidence] / 100)};
        const QString label = name + u' ' + fit.estimator->label;
        const auto place = static_cast<double>(byModel ? own->group : list.groups.size());
        if (byModel || fit.model == scenario[key::model])
            seriesNamed(plot, label, *fit.estimator, true).points.push_back(pointFor(place, theta, label));
    }
    if (sources.isEmpty())
        return Text::tr("Nothing published is shown: we have no results from %1 for these fits.").arg(name);
    sources.removeDuplicates();
    QStringList note{
        Text::tr("Hollow markers are the estimates of %1, from its own %2 events.").arg(name, formatCount(events)),
        adjusted ? Text::tr("They are adjusted for the market.") : Text::tr("They are not adjusted for the market.")};
    if (!byModel)
        note.append(Text::tr("They are for Model %1.").arg(scenario[key::model].number()));
    note.append(Text::tr("Source: %1.").arg(locatorText(sources.join("; "))));
    note.append(study == Overlay::Era2013
                    ? cited(Text::tr("We compute their bars from the published standard errors. The authors give no "
                                     "intervals themselves, and think them inappropriate for MM and LAD."),
                            "Vo, Gellard and Mero 2013, section V")
                    : Text::tr("We compute their bars from the published standard errors, which are firm-clustered for "
                               "least squares and classical for MM."));
    return note.join(u' ');
}

QString addOtherStudies(Plot& plot, const Assumptions& assumptions) {
    Series series{.name = Text::tr("Published"), .mark = Mark::Points, .tone = -1, .hollow = true};
    for (const PublishedStudy& study : publishedStudies(assumptions)) {
        series.points.push_back(pointFor(static_cast<double>(plot.x.categories.size()), study.theta, study.name));
        plot.x.categories.append(study.name);
    }
    plot.sideways = true;  // so many names do not fit side by side
    plot.x.label.clear();
    for (QString& name : plot.x.categories)
        name.replace(u'\n', ": ");
    plot.series.push_back(std::move(series));
    return Text::tr("Hollow markers are the thetas in the Evidence page's Studies table. A bar is the range in that "
                    "table, and not a "
                    "confidence interval. Where the table has only a range, we put the marker at its midpoint.") +
           u' ' + Provenance(assumptions, {"studies"}).secondHand;
}

}  // namespace

Series& seriesNamed(Plot& plot, const QString& name, const Estimator& estimator, bool published) {
    if (const auto found = std::ranges::find(plot.series, name, &Series::name); found != plot.series.end())
        return *found;
    return plot.series.emplace_back(
        Series{.name = name, .mark = Mark::Points, .tone = estimator.tone, .hollow = published});
}

QString addOverlay(Plot& plot, const IntervalList& list, const Project& project) {
    const Scenario& scenario = project.scenario();
    const Overlay study = scenario[key::published];
    if (study == Overlay::None)
        return {};
    const auto isOfThisForm = [&](const PublishedFit& fit) {
        return fit.study == key::published.idOf(study) && fit.form == scenario[key::form];
    };
    if (!estimatesCash(scenario[key::form]) && std::ranges::none_of(publishedFits(), isOfThisForm))
        return Text::tr("Nothing published is shown: for this form we have no results from %1.")
            .arg(key::published.describe(study));
    return study == Overlay::Other ? addOtherStudies(plot, project.assumptions)
                                   : addPublishedFits(plot, list, scenario);
}

QString overlayText(const Project& project) {
    const Scenario& scenario = project.scenario();
    if (scenario[key::published] == Overlay::Other)
        return project.assumptions.textOf("studies");
    return scenario[key::published] == Overlay::None || scenario[key::form] == Form::Split
               ? QString()
               : key::form.idOf(scenario[key::form]);
}

}  // namespace gw
