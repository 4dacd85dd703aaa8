#include "base/text.h"
#include "gamma/value.h"
#include "pages/catalogue.h"
#include "report/sections/section.h"
#include "table/citation.h"

namespace gw {

void writing::gamma(SectionWriter& out) {
    const Assumptions& assumptions = out.project().assumptions;
    out.paragraph({Text::tr("Gamma is the share F of credits that companies distribute, times the value of a credit "
                            "that is distributed:")});
    if (const double retained = assumptions.checked("gamma").number("retained_value"); retained != 0) {
        out.equation({{"γ = F × θ + (1 − F) × " + exactNumber(retained)}});
        out.paragraph({Text::tr("The last term is the value given to credits that are retained.")});
    } else {
        out.equation({{"γ = F × θ"}});
    }
    const Sheet sheet = out.sheet(page::gamma());
    Table readings = sheet.table("readings");
    readings.title = Text::tr("Gamma on each reading of the second factor");
    if (out.scenario()[key::secondFactor] != SecondFactor::Typed)
        std::erase_if(readings.rows, [](const Row& row) {
            return Scenario().with(row.adopts)[key::secondFactor] == SecondFactor::Typed;
        });
    out.present(Text::tr("Experts differ on what the second factor should be, and gamma on each reading is in %1, with "
                         "this report's in bold."),
                {readings}, {readingsOfSecondFactor(), sheet.answer});
    out.present(Text::tr("It is set beside the published studies and decisions in %1."), {sheet.figures.front()},
                sheet.notices);
    out.present(Text::tr("The source of each of those figures is given in %1."), {sheet.table("evidence_sources")});
}

void writing::distribution(SectionWriter& out) {
    out.present(Text::tr("The share of credits paid out is measured from tax statistics in %1."), page::distribution(),
                {.tables = {{"years", Text::tr("Distribution rates")}}});
    out.present(Text::tr("Kinds of company are compared in %1."), page::companies(),
                {.figures = 1, .tables = {{"types", Text::tr("Distribution rate by kind of company")}}});
    out.present(Text::tr("Credits are followed from their creation to their redemption in %1."), page::creditFlow(),
                {.figures = 1, .tables = {{"flow", Text::tr("Flow of credits")}}});
}

void writing::bounds(SectionWriter& out) {
    out.present(cited(Text::tr("Lally's test of a utilisation rate is applied in %1."), "Lally 2013, section 3.7"),
                page::bounds(), {.tables = {{"base", page::bounds().title}}});
    out.present(cited(Text::tr("NERA's model of why theta can lie below the share of credits redeemed is shown in %1."),
                      "NERA 2015, Appendix A"),
                page::investors(), {});
}

void writing::revenue(SectionWriter& out) {
    const Sheet sheet = out.sheet(page::revenue());
    out.present(Text::tr("Regulators take gamma off the allowance for tax, with the effect shown in %1."),
                {sheet.figures.front(), sheet.table("revenue")});
    out.present(
        Text::tr(
            "The same choice decides how much of the return on equity is left for credits to supply, as %1 shows."),
        {sheet.table("equity_return")});
}

void writing::wacc(SectionWriter& out) {
    out.present(Text::tr("Every input of the cost of capital is drawn from its distribution in %1."), page::wacc(),
                {.tables = {{"wacc", Text::tr("Percentiles of the cost of capital")},
                            {"inputs", Text::tr("Inputs of the cost of capital")}}});
}

}  // namespace gw
