#include "base/error.h"
#include "base/text.h"
#include "gamma/value.h"
#include "pages/catalogue.h"
#include "pages/parts/accuracy_text.h"
#include "pages/parts/results_tables.h"
#include "report/sections/method_text.h"
#include "report/sections/section.h"

#include <QLocale>

#include <algorithm>

namespace gw {
namespace {

/// The moves that the Challenges page lists first, which begin with those that exceed chance.
void summariseChallenges(SectionWriter& out) {
    constexpr qsizetype leastShown = 6;
    const Sheet& tested = out.basis().challenges;
    if (tested.figures.empty() || tested.figures.front().plots.front().x.categories.isEmpty())
        return;
    Figure figure = tested.figures.front();
    Plot& plot = figure.plots.front();
    const Series& first = plot.series.front();
    const qsizetype shown = std::max<qsizetype>(leastShown, first.hollow ? 0 : std::ssize(first.points));
    plot.x.categories = plot.x.categories.mid(0, shown);
    for (Series& series : plot.series)
        std::erase_if(series.points, [&](const Point& point) { return qRound(point.x) >= shown; });
    std::erase_if(plot.series, [](const Series& series) { return series.points.empty(); });
    figure.id = "paired_tests";
    figure.title = Text::tr("The changes of method that stand out most");
    figure.note = Text::tr("Each line is one test of a different objection, with its interval. A change is beyond "
                           "chance if its p, adjusted for the number of tests, is 0.05 or less.");
    figure.note = (figure.note + u' ' + partialNarrownessNote(out.basis().fit.narrowness) + u' ' +
                   rejudgedNote(out.basis().fit.method))
                      .simplified();
    figure.aspect = 0.18 + (0.032 * static_cast<double>(plot.x.categories.size()));
    out.present(Text::tr("Objections to the method were tested by changing it in one way at a time, and the changes "
                         "that stand out most are shown in %1."),
                {figure}, {tested.answer});
}

}  // namespace

void writing::summary(SectionWriter& out) {
    const ReportBasis& basis = out.basis();
    const Estimate& fit = basis.fit;
    out.paragraph({givesTheta(fit.method.form)
                       ? Text::tr("This report estimates theta, the market value of a dollar of franking credit, from "
                                  "the fall in share prices on ex-dividend dates.")
                       : Text::tr("This report estimates one market value for a dollar of cash dividend and a dollar "
                                  "of franking credit alike, from the fall in share prices on ex-dividend dates."),
                   dataText(basis.sample)});
    if (!fit.theta) {
        out.paragraph({Text::tr("These data give no estimate of theta."), fit.problem});
        return;
    }
    Table table{.id = "finding",
                .note = fullNote(fit),
                .columns = {{"quantity", Text::tr("Quantity")},
                            {"value", Text::tr("Estimate")},
                            {"se", Text::tr("SE")},
                            {"low", Text::tr("Low")},
                            {"high", Text::tr("High")}}};
    const auto add = [&](const QString& name, const std::optional<Quantity>& quantity) {
        if (quantity)
            table.rows.push_back(
                {.cells = {name, valueOf(quantity), errorOf(quantity), lowOf(quantity), highOf(quantity)},
                 .emphasis = table.rows.empty()});
    };
    const QString name = fit.method.thetaLabel();
    add(name, fit.theta);
    add(Text::tr("Cash"), fit.cash);
    add(Text::tr("Package"), fit.package);
    QStringList finding{estimateText(name, *fit.theta, fit.method.confidence), narrownessNote(fit.narrowness),
                        thetaTerm(fit.method.form).caveat};
    try {
        const GammaValue value = gammaValue(out.scenario(), out.project().assumptions, fit);
        add(Text::tr("Gamma"), value.gamma);
        if (!givesTheta(fit.method.form) && out.scenario()[key::secondFactor] == SecondFactor::Theta)
            finding.append(Text::tr("Gamma is worked out with that coefficient in the place of theta."));
        finding.append(Text::tr("With a distribution rate of %1, gamma is %2.")
                           .arg(formatNumber(value.distributionRate), formatNumber(value.gamma.value)));
        table.note += u' ' + describe(value, out.scenario());
        if (out.scenario()[key::secondFactor] != SecondFactor::Theta)
            finding.append(describe(value, out.scenario()));
    } catch (const Unavailable& reason) {
        finding.append(reason.message());
    }
    out.present(Text::tr("The finding is set out in %1."), {out.own(table, Text::tr("The finding"))}, finding);
    out.paragraph({Text::tr("Cash is the market value of a dollar of dividend, and the package is that of a fully "
                            "franked dollar together with its credit. Gamma is the share of company tax that comes "
                            "back to shareholders as value, which regulators take off the allowance for tax.")});
    summariseChallenges(out);
    QStringList cautions = openWarnings(basis.checks);
    if (const QStringList rules = outcomeRules(basis.sample, out.scenario()); !rules.isEmpty())
        cautions.append(Text::tr("These rules select on the outcome, which can bias theta: %1.").arg(rules.join(", ")));
    if (const std::optional<Calibration>& found = basis.accuracy.calibration)
        cautions.append(poorAccuracyText(found->methods.front()));
    out.paragraph(cautions);
}

}  // namespace gw
