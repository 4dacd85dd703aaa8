#include "base/text.h"
#include "dropoff/method_settings.h"
#include "dropoff/rules/manual.h"
#include "pages/catalogue.h"
#include "pages/parts/accuracy_text.h"
#include "pages/parts/results_tables.h"
#include "report/sections/method_text.h"
#include "report/sections/section.h"
#include "table/citation.h"

#include <algorithm>

namespace gw {
namespace {

QString estimatorText(const Estimator& estimator, const Method& method) {
    return estimator.hasTuning()
               ? estimator.account.arg(exactNumber(method.fit.tuning.value_or(estimator.solver->tuning)))
               : estimator.account;
}

QString windowText(const Method& method) {
    QString text;
    if (method.window != PriceWindow())
        text += u' ' + Text::tr("The two prices are the closes of trading days %1 and %2, where the ex-date is day 0.")
                           .arg(dayName(method.window.from), dayName(method.window.to));
    if (method.expected == ExpectedReturn::Beta)
        text += u' ' + Text::tr("In place of the market's return stands α + β × that return, fitted for each event on "
                                "days 31 to 90 either side.");
    if (method.expected == ExpectedReturn::Mean)
        text += u' ' +
                Text::tr("In place of the market's return stands the share's mean return on days 2 to 25 either side.");
    return text;
}

std::vector<Fraction> dropEquation(const Method& method) {
    if (!method.marketAdjust)
        return {{"Δ\u200aP = P_{cum} − P_{ex}"}};
    if (method.adjustCumPrice)
        return {{"Δ\u200aP = P_{cum} (1 + r) − P_{ex}"}};
    return {{"Δ\u200aP = P_{cum} − "}, {"P_{ex}", "1 + r"}};
}

/// Constants come first, as is usual. A coefficient that is fixed at 1 is not written.
std::vector<Fraction> regressionEquation(const Method& method) {
    Terms terms = termsOf(method);
    if (method.firmCash)
        terms.insert(terms.begin(), cashTerm())->symbol += "_{firm}";
    std::ranges::stable_partition(terms, [](const Term& term) { return term.variable.isEmpty(); });
    std::vector<Fraction> parts{{"Δ\u200aP", "s"}};
    for (QString sign = " = "; const Term& term : terms) {
        if (term.variable.isEmpty())
            parts.insert(parts.end(), {{sign}, {term.symbol, term.isScaled ? "s" : ""}});
        else
            parts.insert(parts.end(), {{term.fixed ? sign : sign + term.symbol + u' '}, {term.variable, "s"}});
        sign = " + ";
    }
    parts.emplace_back(" + ε");
    return parts;
}

QString coefficientsText(const Method& method) {
    if (!givesTheta(method.form))
        return thetaTerm(method.form).caveat;
    if (method.firmCash)
        return Text::tr("Here δ is the value of a dollar of cash, of which each firm has its own, θ is theta, and ε is "
                        "noise. Theta is therefore measured only from changes in a firm's own franking.");
    if (!method.estimatesCash())
        return Text::tr("Here θ is theta, and ε is noise. A dollar of cash is taken to be worth a dollar, so any "
                        "further drop on franked dividends is put down to the credit.");
    return Text::tr("Here δ is the value of a dollar of cash, θ is theta, and ε is noise. Unfranked dividends have no "
                    "credit, so they reveal δ; the further drop on franked ones reveals θ.");
}

QStringList furtherTermsText(const Method& method) {
    QStringList sentences;
    std::ranges::transform(furtherTerms(method), std::back_inserter(sentences), &Term::account);
    if (std::ranges::any_of(method.terms, [](const ChosenTerm& term) {
            return term.kind == ChosenTerm::Kind::Cash || term.kind == ChosenTerm::Kind::Credit;
        }))
        sentences.append(Text::tr("The values that are reported are therefore those of the average event."));
    return sentences;
}

}  // namespace

void writing::method(SectionWriter& out) {
    const Method& method = out.basis().fit.method;
    out.paragraph({Text::tr("A dividend D that is franked in the share f, at the tax rate T, carries the credit C:")});
    out.equation({{"C = D × f × "}, {"T", "1 − T"}});
    out.paragraph(
        {method.marketAdjust
             ? Text::tr("The drop is the fall from the cum price to the ex price, net of the market's return r:")
             : Text::tr(
                   "The drop is the fall from the cum price to the ex price, with no adjustment for the market:")});
    out.equation(dropEquation(method));
    out.paragraph({windowText(method)});
    out.paragraph({Text::tr("The drop is regressed on the dividend and the credit. Every term is divided by a scale s, "
                            "so that large and noisy events do not dominate:")});
    out.equation(regressionEquation(method));
    out.paragraph(
        {coefficientsText(method),
         method.firmCash
             ? QString()
             : Text::tr("The package is cash + theta × %1, the value of a dollar fully franked at %2%.")
                   .arg(formatNumber(method.packageCredit, 4), exactNumber(out.scenario()[key::packageTaxPct]))});
    out.paragraph(furtherTermsText(method));
    QStringList models;
    for (const Model model : allModels()) {
        Method numbered = method;
        numbered.model = model;
        numbered.estimator = estimator::ols();
        models.append(Text::tr("%1 by %2").arg(numbered.modelName(), numbered.scaleName()));
    }
    out.paragraph({cited(Text::tr("The models differ only in their scale: %1. They are numbered as SFG numbers them; "
                                  "Vo, Gellard and Mero swap the numbers of the first two.")
                             .arg(models.join("; ")),
                         "SFG 2011, Table 4; Vo, Gellard and Mero 2013, section IV(iii)"),
                   method.variantNote()});
    QStringList estimators;
    for (const Estimator* estimator : withLeastSquares(listedEstimators(out.scenario())))
        estimators.append(estimatorText(*estimator, method));
    out.paragraph(estimators);
    out.paragraph({Text::tr("Intervals are at %1%, from %2 errors where the estimator has them; each table names the "
                            "kind used. Random draws use the seed %3.")
                       .arg(exactNumber(out.scenario()[key::confidence]), errorName(method.errors),
                            exactNumber(static_cast<double>(out.scenario()[key::seed])))});
}

void writing::limits(SectionWriter& out) {
    const ReportBasis& basis = out.basis();
    out.paragraph({Text::tr("Most dividends are fully franked, so dividend and credit move together, and the package "
                            "is known far better than its split into cash and theta. The intervals measure sampling "
                            "error alone, and not the choice of rules or method."),
                   driftCaveat()});
    const Estimators used = listedEstimators(out.scenario());
    if (std::ranges::count(used, estimator::mmSas()) > 0)
        out.paragraph({Text::tr("The standard errors of MM (as SAS), the estimator mm-sas, follow SAS's manual and are "
                                "unconfirmed against a run of SAS.")});
    if (std::ranges::count(used, "s", &Estimator::id) > 0)
        out.paragraph({Text::tr(
            "The constants of the S estimator follow SAS's manual and are unconfirmed against a run of SAS.")});
    const QStringList rules = outcomeRules(basis.sample, out.scenario());
    QStringList selection{
        rules.isEmpty()
            ? Text::tr("No rule of the sample selects on the outcome.")
            : Text::tr("These rules select on the outcome, which can bias theta: %1.").arg(rules.join(", "))};
    if (const qsizetype count = out.scenario()[key::exclude].size(); count > 0 && out.scenario()[key::applyExclusions])
        selection.append(
            Text::tr("Exclusions made by hand: %1. Any that was chosen for its effect on theta selects on the outcome.")
                .arg(formatCount(count)));
    out.paragraph(selection);
    if (const std::optional<Calibration>& found = basis.accuracy.calibration)
        out.paragraph({poorAccuracyText(found->methods.front())});
    out.paragraph(basis.fit.warnings + basis.sample.notices());
}

}  // namespace gw
