#include "gamma/evidence.h"

#include "base/error.h"
#include "base/text.h"
#include "gamma/provenance.h"
#include "stats/descriptive.h"
#include "table/citation.h"

#include <algorithm>

namespace gw {
namespace {

void checkStudies(const Records& rows, std::vector<FieldProblem>& problems) {
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const double low = rows.number("low", i);
        const double high = rows.number("high", i);
        if (std::isnan(low) != std::isnan(high) || low > high)
            problems.push_back({i, rows.field("high"), Text::tr("A range needs a low and a high, in that order.")});
        else if (std::isnan(low) && std::isnan(rows.number("theta", i)))
            problems.push_back({i, rows.field("theta"), Text::tr("Give a theta, a range, or both.")});
    }
}

void checkOwnership(const Records& rows, std::vector<FieldProblem>& problems) {
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const double foreign = rows.number("foreign", i) / rows.number("total", i);
        if (std::isnan(foreign) == std::isnan(rows.number("share", i)))
            problems.push_back({i, rows.field("share"), Text::tr("Give the two amounts or a share, and not both.")});
        else if (foreign < 0 || foreign > 1)
            problems.push_back({i, rows.field("foreign"), Text::tr("It must lie between 0 and the equity on issue.")});
    }
}

void checkApproaches(const Records& rows, std::vector<FieldProblem>& problems) {
    for (std::size_t i = 0; i < rows.size(); ++i)
        if (rows.number("weight", i) < 0)
            problems.push_back({i, rows.field("weight"), Text::tr("A weight cannot be negative.")});
}

}  // namespace

std::vector<InputTable> evidenceTables() {
    using Type = InputField::Type;
    const auto optional = [](const QString& key, const QString& label, Type type = Type::Number) {
        return InputField{key, label, type, true};
    };
    std::vector<InputTable> tables{
        {.id = "studies",
         .title = Text::tr("Studies"),
         .credit =
             cited(Text::tr(
                       "The published figures up to 2010 are as the ERA lists them, and only Bellamy and Gray's has "
                       "been checked against the work itself. Those of 2017 and 2022 are from the papers' abstracts."),
                   "Vo, Gellard and Mero 2013, Table 2") +
             u' ' + Text::tr("Add later studies at the end."),
         .fields = {{"study", Text::tr("Study"), Type::Text},
                    {"year", Text::tr("Year"), Type::Positive},
                    optional("method", Text::tr("Method"), Type::Text),
                    optional("theta", Text::tr("Theta")),
                    optional("low", Text::tr("Low")),
                    optional("high", Text::tr("High"))},
         .check = checkStudies},
        {.id = "decisions",
         .title = Text::tr("Decisions"),
         .credit =
             cited(Text::tr(
                       "The published figures are as Frontier and SFG report them, and have not been checked against "
                       "the decisions themselves. The year 2008 stands for regulators' usual practice before 2009."),
                   "Frontier 2016a, paragraphs 22, 32, 37 and 41; SFG 2014, paragraphs 38, "
                   "87 and 117") +
             u' ' + Text::tr("Add decisions after 2016 here."),
         .fields = {{"decision", Text::tr("Decision"), Type::Text},
                    {"year", Text::tr("Year"), Type::Positive},
                    {"gamma", Text::tr("Gamma"), Type::Share},
                    optional("theta", Text::tr("Second factor")),
                    optional("distribution_rate", Text::tr("Distribution rate"))}},
        {.id = "ownership",
         .title = Text::tr("Equity ownership"),
         .credit = cited(Text::tr("The published amounts are the Australian Bureau of Statistics', in $ billion. The "
                                  "shares are those that SFG and Lally quote from other works."),
                         "ABS 2002, Table 30.18; ABS 2003, Table 30.18; ABS 2004, Table 30.29; SFG 2014, paragraphs "
                         "111 and 405; Lally 2013, section 3.2") +
                   u' ' + Text::tr("Give the two amounts, or else a share."),
         .fields = {{"name", Text::tr("Scope and date"), Type::Text},
                    optional("total", Text::tr("On issue"), Type::Positive),
                    optional("foreign", Text::tr("Held abroad")),
                    optional("share", Text::tr("Residents' share"), Type::Share)},
         .check = checkOwnership},
        {.id = "two_measures",
         .title = Text::tr("Two measures"),
         .credit = cited(
             Text::tr(
                 "The published figures are Hathaway's for 2004 to 2011, in $ billion, taken at second hand from SFG."),
             "Hathaway 2013, as reported in SFG 2014, paragraphs 419, 420 and 429"),
         .shape = InputTable::Shape::Form,
         .fields = {{"created", Text::tr("Credits created"), Type::Positive},
                    {"redeemed", Text::tr("Credits redeemed"), Type::Positive},
                    {"by_balances", Text::tr("Distributed, by franking balances"), Type::Positive},
                    {"by_dividends", Text::tr("Distributed, by dividends"), Type::Positive}}},
        {.id = "bounds_reply",
         .title = Text::tr("SFG's reply"),
         .credit = cited(Text::tr("The published figures are SFG's illustration. It replies to the test as Lally put "
                                  "it in a separate report of 2013, for the AER."),
                         "SFG 2014, paragraph 448"),
         .shape = InputTable::Shape::Form,
         .fields = {{"lift", Text::tr("Extra risk-free rate in a segmented market"), Type::Share},
                    {"utilisation", Text::tr("Utilisation rate to test"), Type::Share}}},
        {.id = "weighing",
         .title = Text::tr("Studies to weigh"),
         .credit = cited(
             Text::tr("The published figures are the utilisation rates that Lally gives for these works, mostly by "
                      "dividing theta by cash, and are taken from him. His mean counts SFG's two studies of 2013 and "
                      "Cummings and Frino's. The standard errors are the reported ones as he scales them up."),
             "Lally 2013, Table 2; Lally 2013, sections 3.4 and 3.8; Lally 2013, note 15"),
         .fields = {{"study", Text::tr("Study"), Type::Text},
                    {.key = "counted",
                     .label = Text::tr("Counted"),
                     .type = Type::Choice,
                     .choices = {{"yes", Text::tr("yes")}, {"no", Text::tr("no")}}},
                    optional("method", Text::tr("Method"), Type::Text),
                    optional("period", Text::tr("Period"), Type::Text),
                    {"value", Text::tr("Value")},
                    optional("error", Text::tr("Error"), Type::Positive)}},
        {.id = "approaches",
         .title = Text::tr("Weights"),
         .credit = cited(Text::tr("The published values are Lally's, but the starting weights are not: he gives "
                                  "redemption and market prices much less weight than the first two approaches, "
                                  "without stating numbers. He draws no estimate from the practitioners' 0.75."),
                         "Lally 2013, section 3.8") +
                   u' ' + Text::tr("Give your own weights. A blank value takes the mean of the counted studies."),
         .fields = {{"approach", Text::tr("Approach"), Type::Text},
                    {"weight", Text::tr("Weight")},
                    optional("value", Text::tr("Value"))},
         .check = checkApproaches}};
    for (InputTable& table : tables)
        table.isAddition = true;
    return tables;
}

std::vector<PublishedStudy> publishedStudies(const Assumptions& assumptions) {
    const Records rows = assumptions.checked("studies");
    std::vector<PublishedStudy> studies;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const stats::Interval range{rows.number("low", i), rows.number("high", i)};
        const double theta = rows.number("theta", i);
        studies.push_back({rows.text("study", i),
                           static_cast<int>(std::min(9999.0, rows.number("year", i))),
                           {.value = std::isnan(theta) ? (range.low + range.high) / 2 : theta,
                            .interval = std::isnan(range.low) ? std::nullopt : std::optional(range)},
                           std::isnan(theta),
                           sourceOf(assumptions, "studies", i)});
    }
    std::ranges::stable_sort(studies, {}, &PublishedStudy::year);
    return studies;
}

std::vector<Decision> decisions(const Assumptions& assumptions) {
    const Records rows = assumptions.checked("decisions");
    std::vector<Decision> all(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i)
        all[i] = {rows.text("decision", i), static_cast<int>(std::min(9999.0, rows.number("year", i))),
                  rows.number("gamma", i), sourceOf(assumptions, "decisions", i)};
    std::ranges::stable_sort(all, {}, &Decision::year);
    return all;
}

void withdrawMisquotedStudy(Assumptions& assumptions) {
    Entries studies = assumptions.entries("studies");
    const std::vector<Cell> misquoted{
        QString("Beggs and Skeels 2006 (1997 to 1999)"), 2006.0, QString("drop-off"), 0.53, Cell(), Cell()};
    if (std::erase(studies, misquoted) == 1 && studies == inputTable("studies").published)
        assumptions.set("studies", studies);
}

QStringList evidenceCaveats(const Assumptions& assumptions) {
    const auto holds = [&](const QString& table, const QString& name, const QString& field, double value) {
        const Records rows = assumptions.checked(table);
        for (std::size_t i = 0; i < rows.size(); ++i)
            if (exactText(assumptions.entries(table)[i].front()) == name && rows.number(field, i) == value)
                return true;
        return false;
    };
    QStringList caveats;
    if (holds("studies", "Brown and Clarke 1993", "theta", 0.72))
        caveats.append(cited(
            Text::tr("The ERA lists Brown and Clarke's estimate as 0.72, but Lally quotes 0.46 from the same paper."),
            "Vo, Gellard and Mero 2013, Table 2; Lally 2013, section 5.2"));
    if (holds("studies", "Bellamy and Gray 2004", "theta", 0))
        caveats.append(cited(Text::tr("Bellamy and Gray's zero assumes that cash dividends are fully valued; they find "
                                      "it difficult to estimate the two values separately."),
                             "Bellamy and Gray 2004, section 6"));
    if (holds("studies", "ERA 2013", "theta", 0.45))
        caveats.append(
            cited(Text::tr("The ERA's 0.45 has no adjustment for the market's move. With that adjustment it is 0.34."),
                  "Vo, Gellard and Mero 2013, section VII; SFG 2014, paragraph 17"));
    // An earlier bundle, or a list that was edited in an earlier release, still holds this row.
    if (holds("studies", "Beggs and Skeels 2006 (1997 to 1999)", "theta", 0.53))
        caveats.append(cited(Text::tr("The 0.53 listed for Beggs and Skeels from 1997 to 1999 is not their theta. It "
                                      "is Lally's figure for their theta divided by their value of cash."),
                             "Lally 2013, Table 2; Lally 2013, note 13"));
    if (holds("decisions", "Tribunal 2016", "gamma", 0.25))
        caveats.append(cited(Text::tr("The AER sought judicial review of the Tribunal's decision of 2016, and the "
                                      "outcome is not recorded here."),
                             "Frontier 2016a, note 3"));
    return caveats;
}

std::vector<std::pair<QString, double>> residentShares(const Assumptions& assumptions) {
    const Records rows = assumptions.checked("ownership");
    std::vector<std::pair<QString, double>> shares;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const double stated = rows.number("share", i);
        shares.emplace_back(rows.text("name", i),
                            std::isnan(stated) ? 1 - (rows.number("foreign", i) / rows.number("total", i)) : stated);
    }
    return shares;
}

Weighing::Weighing(const Assumptions& assumptions) {
    const Records rows = assumptions.checked("weighing");
    std::vector<double> counted;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const Study study{rows.text("study", i), rows.number("value", i), rows.number("error", i),
                          rows.text("counted", i) == "yes"};
        for (const Study& earlier : studies)
            if (study.counted && earlier.counted && study.error + earlier.error > 0)
                gaps.push_back(
                    {earlier.name, study.name, study.value - earlier.value, std::hypot(study.error, earlier.error)});
        if (study.counted)
            counted.push_back(study.value);
        studies.push_back(study);
    }
    if (counted.empty())
        throw Unavailable(Text::tr("No study is counted. Tick some in the table \"Studies to weigh\"."));
    mean = stats::mean(counted);

    const Records weights = assumptions.checked("approaches");
    double total = 0;
    for (std::size_t i = 0; i < weights.size(); ++i)
        total += weights.number("weight", i);
    if (!(total > 0))
        throw Unavailable(Text::tr("No approach has any weight. Give some in the table \"Weights\"."));
    for (std::size_t i = 0; i < weights.size(); ++i) {
        const double value = weights.number("value", i);
        approaches.push_back(
            {weights.text("approach", i), std::isnan(value) ? mean : value, weights.number("weight", i) / total});
        weightedMean += approaches.back().value * approaches.back().share;
    }
}

}  // namespace gw
