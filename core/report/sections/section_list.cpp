#include "base/error.h"
#include "base/text.h"
#include "report/sections/section.h"

namespace gw {

const std::vector<ReportSection>& reportSections() {
    using Role = ReportSection::Role;
    static const std::vector<ReportSection> sections{
        {"title", Text::tr("Title page"), Text::tr("The title, matter, author and date that you give under Details."),
         Role::Front, true},
        {"contents", Text::tr("Contents"), Text::tr("The headings, figures and tables, with their pages."), Role::Front,
         true},
        {"summary", Text::tr("Summary"), Text::tr("The finding, and what it is most sensitive to, on one page."),
         Role::Generated, true, writing::summary},
        {"qualifications", Text::tr("Qualifications"), Text::tr("Your training and experience."), Role::Statement},
        {"questions", Text::tr("Questions asked"), Text::tr("What you were instructed to answer."), Role::Statement},
        {"assumptions", Text::tr("Assumptions"), Text::tr("The facts that you assumed, or were asked to assume."),
         Role::Statement},
        {"data", Text::tr("Data and their checks"),
         Text::tr("The sources, what the checks found, and how the sample was reached."), Role::Generated, true,
         writing::data},
        {"method", Text::tr("Method"), Text::tr("The regression as it was run, with its equations."), Role::Generated,
         true, writing::method},
        {"results", Text::tr("Results"), Text::tr("Every model and estimator, and the scenarios that you compare."),
         Role::Generated, true, writing::results},
        {"accuracy", Text::tr("Accuracy of the method"),
         Text::tr("What the method finds when a known theta is planted in these data."), Role::Generated, true,
         writing::accuracy},
        {"residuals", Text::tr("Residuals"), Text::tr("The scatter, and the case for scaling."), Role::Generated, false,
         writing::residuals},
        {"variants", Text::tr("Other samples"),
         Text::tr("Theta under each treatment of announcements, special dividends and the like."), Role::Generated,
         false, writing::variants},
        {"challenges", Text::tr("Challenges"),
         Text::tr("Each objection with its test, the days around the ex-date, the placebo and the groups."),
         Role::Generated, true, writing::challenges},
        {"stability", Text::tr("Stability"),
         Text::tr("Theta as influential events are removed, by least squares and by the headline's fit."),
         Role::Generated, true, writing::stability},
        {"sensitivity", Text::tr("Further tests"), Text::tr("Fragility, resampling, tuning and periods."),
         Role::Generated, false, writing::sensitivity},
        {"multiverse", Text::tr("Multiverse"), Text::tr("Theta under every combination of the choices in dispute"),
         Role::Generated, false, writing::multiverse},
        {"gamma", Text::tr("Gamma"), Text::tr("From theta to gamma, beside the published studies and decisions."),
         Role::Generated, true, writing::gamma},
        {"distribution", Text::tr("The distribution rate"),
         Text::tr("The tax statistics, kinds of company and the flow of credits."), Role::Generated, false,
         writing::distribution},
        {"bounds",
         Text::tr("Bounds on utilisation"),
         Text::tr("A test of the implied cost of equity, and a model of two investors."),
         Role::Generated,
         false,
         writing::bounds,
         {"bounds", "investors"}},
        {"revenue",
         Text::tr("Revenue"),
         Text::tr("What gamma does to the cost of capital, and to allowed revenue in dollars"),
         Role::Generated,
         false,
         writing::revenue,
         {"revenue", "wacc"}},
        {"wacc",
         Text::tr("The range of the cost of capital"),
         Text::tr("The Monte Carlo draws."),
         Role::Generated,
         false,
         writing::wacc,
         {"wacc"}},
        {comparisonSection, Text::tr("Comparison with another study"),
         Text::tr("What is agreed with the study that is loaded on the Bridge page, what differs, and what each "
                  "difference is worth."),
         Role::Generated, false, writing::comparison},
        {"exhibits", Text::tr("Further exhibits"),
         Text::tr("A heading for the pinned exhibits that follow it. Without any it is left out."), Role::Front, true},
        {"limits", Text::tr("Limits of this analysis"),
         Text::tr("What is unconfirmed, and any rule that selects on the outcome."), Role::Generated, true,
         writing::limits},
        {"opinions", Text::tr("Opinions and reasons"), Text::tr("Each opinion, and your reasons for it."),
         Role::Statement},
        {"materials", Text::tr("Materials"), Text::tr("The documents and data on which you relied."), Role::Statement},
        {"declaration", Text::tr("Declaration"),
         Text::tr("The declaration that your court or tribunal requires, in its words."), Role::Statement},
        {"signature", Text::tr("Signature"), Text::tr("Lines on which to sign and date, under any words of yours."),
         Role::Statement},
        {"settings", Text::tr("Settings"), Text::tr("Every setting of the rules and the method."), Role::Appendix, true,
         writing::settings},
        {"findings", Text::tr("Corrections and exclusions"), Text::tr("Each change made by hand, with its reason."),
         Role::Appendix, true, writing::findings},
        {"replication", Text::tr("Sources and replication"),
         Text::tr("The hash of each file, and how to check the bundle."), Role::Appendix, true, writing::replication}};
    return sections;
}

const ReportSection& reportSection(const QString& id) {
    QStringList ids;
    for (const ReportSection& section : reportSections()) {
        if (section.id == id)
            return section;
        ids.append(section.id);
    }
    throw SettingError(Text::tr("The report has no section \"%1\". Did you mean %2?").arg(id, nearest(id, ids)));
}

}  // namespace gw
