#include "base/text.h"
#include "dropoff/studies/conventions.h"
#include "pages/catalogue.h"
#include "pages/estimate/intervals.h"
#include "pages/estimate/portfolios.h"
#include "pages/parts/results_tables.h"
#include "report/sections/method_text.h"
#include "report/sections/section.h"

#include <algorithm>
#include <set>

namespace gw {
namespace {

/// A remark follows its test, so that the table has two columns of words.
Table objectionsForPrint(Table table, const QString& howTested) {
    const auto join = [&](const QString& kept, const QString& added, const QString& pattern) {
        const auto place = [&](const QString& key) {
            return std::ranges::find(table.columns, key, &Column::key) - table.columns.begin();
        };
        for (Row& row : table.rows) {
            const QString text = exactText(row.cells[place(kept)]);
            if (const QString more = exactText(row.cells[place(added)]); !more.isEmpty())
                row.cells[place(kept)] = text.isEmpty() ? more : pattern.arg(text, more);
        }
    };
    join("test", "remark", "%1.\n%2");
    table.note = Text::tr("Each objection is shown by its largest move that is beyond chance, or else by the test that "
                          "comes nearest.") +
                 u' ' + Text::tr("The rows in bold are beyond chance.") + u' ' + howTested;
    return withoutColumns(std::move(table), {"raised_by", "remark", "source", "move", "p", "chance", "n"});
}

/// Only a test that gives no estimate keeps its remark, which is then its finding.
Table everyTestForPrint(Table table) {
    const auto place = [&](const QString& key) {
        return std::ranges::find(table.columns, key, &Column::key) - table.columns.begin();
    };
    for (Row& row : table.rows)
        if (isEmpty(row.cells[place("theta")]))
            row.cells[place("test")] =
                exactText(row.cells[place("test")]) + ".\n" + exactText(row.cells[place("remark")]);
    table.note = Text::tr("The rows in bold are beyond chance.") + u' ' + table.note;
    return withoutColumns(std::move(table), {"objection", "low", "high", "remark", "move", "p", "chance"});
}

}  // namespace

void writing::results(SectionWriter& out) {
    const Estimate& fit = out.basis().fit;
    const Estimators estimators = withLeastSquares(listedEstimators(out.scenario()));
    const std::vector<Estimate> fits =
        estimateAll(out.basis().sample, out.scenario(), allModels(), estimators, out.progress());
    Table table = out.own(resultsTable(fits), Text::tr("Estimates from each model and estimator"));
    for (std::size_t i = 0; i < fits.size(); ++i)
        table.rows[i].emphasis = fits[i].method.estimator == fit.method.estimator &&
                                 (!fit.method.hasModel() || fits[i].method.model == fit.method.model);
    const QString name = fit.method.thetaLabel();
    out.present(Text::tr("Every fit is in %1, with the headline in bold."), {table},
                {Text::tr("The headline is %1.").arg(fit.method.description()),
                 fit.theta ? estimateText(name, *fit.theta, fit.method.confidence) : fit.problem,
                 narrownessNote(fit.narrowness)});
    out.present(Text::tr("The same estimates are drawn with their intervals in %1."), page::intervals(),
                {.changes = {key::across.is(Across::Models), key::estimators.is(estimators)}});
    out.present(
        Text::tr("Each kind of standard error is given in %1. Clustered errors allow for a firm's events being alike."),
        {out.own(errorsTable(fits), Text::tr("Standard errors"))});
    if (out.project().scenarios.size() > 1) {
        out.subheading(Text::tr("Other scenarios"));
        out.present(Text::tr("The scenarios are compared in %1."), page::scenarios(),
                    {.tables = {{"results", Text::tr("The headline of each scenario")},
                                {"settings", Text::tr("Settings that differ")}}});
    }
}

void writing::residuals(SectionWriter& out) {
    out.present(Text::tr("The events are set against the fitted line in %1."), page::scatter(), {});
    if (!out.basis().sample.source().layout().legacy.drawsLess) {
        out.present(Text::tr("Each model divides by a different scale, so that noisy events count for less. Whether "
                             "that leaves all events "
                             "equally noisy is shown in %1."),
                    page::variance(), {});
        return;
    }
    for (const int model : std::set{1, out.scenario()[key::model].number()})
        out.present(Text::tr("The spread of the residuals by portfolio is shown in %1. Bars that slope mean that some "
                             "events are noisier than others."),
                    page::portfolios(), {.changes = {key::portfolioModel.is(Model(model))}});
}

void writing::variants(SectionWriter& out) {
    const EventSet& events = out.basis().sample.source();
    for (const auto& [across, possible] : {std::pair(Across::Announcements, events.has("announcement")),
                                           {Across::VolatilityPower, events.has("volatility")},
                                           {Across::Specials, events.has("dividend_type")},
                                           {Across::Currency, events.has("currency")},
                                           {Across::Sources, events.has("source")},
                                           {Across::SampleEnd, true},
                                           {Across::Pairs, true}})
        if (possible)
            out.present(Text::tr("One choice is varied in %1, with all else held still."), page::intervals(),
                        {.changes = {key::across.is(across), key::published.is(Overlay::None)}});
}

void writing::challenges(SectionWriter& out) {
    const Sheet& tested = out.basis().challenges;
    if (tested.figures.empty()) {
        out.paragraph(tested.notices);
        return;
    }
    Table objections = objectionsForPrint(tested.table("challenges"), tested.table("tests").note);
    Figure forest = tested.figures.front();
    objections.id = forest.id = "paired_tests";
    forest.note = Text::tr("Each bar is the interval under that change. Two bars can overlap and still differ by more "
                           "than chance, because they come from nearly the same events.");
    out.present(Text::tr("Objections that may be made to the method are listed in %1, each with one of its tests. "
                         "Where these data cannot support a test, the table says what it would need."),
                {objections, forest}, QStringList{tested.answer} + tested.notices);
    out.present(Text::tr("Every test that was made is listed in %1, whatever it found."),
                {everyTestForPrint(tested.table("tests"))});
    out.present(Text::tr("The published passages that bear on each objection are cited in %1."),
                {tested.table("sources")});
    if (out.basis().sample.source().market()) {
        out.subheading(Text::tr("Other days"));
        out.present(
            Text::tr(
                "The drop is usually measured over one day, and in %1 that window is lengthened in each direction."),
            page::windows(), {.figures = 1});
        out.present(Text::tr("Cumulative returns, trading volume and the regression on each day around the ex-date are "
                             "shown in %1. A run-up, or heavy volume, would be consistent with short-term trading."),
                    page::around(), {});
        out.present(Text::tr("In %1 the same regression is run on days that lie weeks from the ex-date, when no "
                             "dividend comes off and the true value is zero."),
                    page::placebo(), {});
    }
    out.subheading(Text::tr("Groups"));
    out.present(Text::tr("The sample is split in %1."), page::groups(), {});
}

void writing::stability(SectionWriter& out) {
    out.present(Text::tr("In %1 the events that pull theta hardest are removed one at a time, first in one direction "
                         "and then in the other."),
                page::fan(), {});
    out.present(Text::tr("In %1 one path of removals is followed with its intervals, for cash and the package as well "
                         "as theta. Where events are "
                         "removed in offsetting pairs, a level line does not rule out a large move in one direction."),
                page::stability(), {.changes = {key::studyFit.is(StudyFit::WithLeastSquares)}});
}

void writing::sensitivity(SectionWriter& out) {
    out.present(Text::tr("The fewest removals found that carry theta across the reference value are shown in %1."),
                page::fragility(), {});
    out.present(Text::tr("Theta over many redrawn samples is shown in %1."), page::resample(), {});
    out.present(Text::tr("The robust fit's tuning constant is varied in %1."), page::tuning(), {});
    out.present(Text::tr("Theta is followed over time in %1."), page::periods(), {});
}

void writing::multiverse(SectionWriter& out) {
    out.present(Text::tr("Every combination of some chosen options is fitted in %1."), page::multiverse(),
                {.tables = {{"choices", Text::tr("Which choices matter")}}});
}

}  // namespace gw
