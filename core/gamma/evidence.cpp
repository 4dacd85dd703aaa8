#include "gamma/evidence.h"

#include "base/error.h"
#include "base/text.h"
#include "stats/descriptive.h"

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
             Text::tr("Each study's own conclusion, with its range if it gave one. Add later studies at the end."),
         .fields = {{"study", Text::tr("Study"), Type::Text},
                    {"year", Text::tr("Year"), Type::Positive},
                    optional("method", Text::tr("Method"), Type::Text),
                    optional("theta", Text::tr("Theta")),
                    optional("low", Text::tr("Low")),
                    optional("high", Text::tr("High"))},
         .check = checkStudies},
        {.id = "decisions",
         .title = Text::tr("Decisions"),
         .credit = Text::tr(
             "From the regulator and the Tribunal. We have no source for decisions after 2016; add them here."),
         .fields = {{"decision", Text::tr("Decision"), Type::Text},
                    {"year", Text::tr("Year"), Type::Positive},
                    {"gamma", Text::tr("Gamma"), Type::Share},
                    optional("theta", Text::tr("Second factor")),
                    optional("distribution_rate", Text::tr("Distribution rate"))}},
        {.id = "ownership",
         .title = Text::tr("Equity ownership"),
         .credit = Text::tr("Equity on issue and non-residents' holdings are from the Australian Bureau of Statistics, "
                            "in $ billion. Give both, or else a share."),
         .fields = {{"name", Text::tr("Scope and date"), Type::Text},
                    optional("total", Text::tr("On issue"), Type::Positive),
                    optional("foreign", Text::tr("Held abroad")),
                    optional("share", Text::tr("Residents' share"), Type::Share)},
         .check = checkOwnership},
        {.id = "two_measures",
         .title = Text::tr("Two measures"),
         .credit = Text::tr("From Hathaway (2013), for 2004 to 2011, in $ billion."),
         .shape = InputTable::Shape::Form,
         .fields = {{"created", Text::tr("Credits created"), Type::Positive},
                    {"redeemed", Text::tr("Credits redeemed"), Type::Positive},
                    {"by_balances", Text::tr("Distributed, by franking balances"), Type::Positive},
                    {"by_dividends", Text::tr("Distributed, by dividends"), Type::Positive}}},
        {.id = "bounds_reply",
         .title = Text::tr("SFG's reply"),
         .credit = Text::tr("SFG's illustration, in reply to Lally (2013)."),
         .shape = InputTable::Shape::Form,
         .fields = {{"lift", Text::tr("Extra risk-free rate in a segmented market"), Type::Share},
                    {"utilisation", Text::tr("Utilisation rate to test"), Type::Share}}},
        {.id = "weighing",
         .title = Text::tr("Studies to weigh"),
         .credit = Text::tr("Each study's theta ÷ cash, from Lally (2013), who counts the three that are ticked. The "
                            "errors are as he adjusts them."),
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
         .credit = Text::tr("The values are Lally's (2013). He publishes no weights, so these are equal: give your "
                            "own. A blank value takes the mean of the counted studies."),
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
                            .interval = std::isnan(range.low) ? std::nullopt : std::optional(range)}});
    }
    std::ranges::stable_sort(studies, {}, &PublishedStudy::year);
    return studies;
}

std::vector<Decision> decisions(const Assumptions& assumptions) {
    const Records rows = assumptions.checked("decisions");
    std::vector<Decision> all(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i)
        all[i] = {rows.text("decision", i), static_cast<int>(std::min(9999.0, rows.number("year", i))),
                  rows.number("gamma", i)};
    std::ranges::stable_sort(all, {}, &Decision::year);
    return all;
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
