#include "dropoff/study_settings.h"

#include "base/text.h"
#include "dropoff/method.h"
#include "dropoff/studies/multiverse.h"
#include "dropoff/studies/periods.h"
#include "learn/lab.h"

namespace gw {
namespace {

using Type = Setting::Type;

std::vector<Choice> portfolioModels() {
    std::vector<Choice> choices = modelChoices();
    choices.insert(choices.begin(), {"headline", Text::tr("as the headline")});
    return choices;
}

std::vector<Setting> declareStudies() {
    return {
        {.key = "estimators",
         .label = Text::tr("Estimators"),
         .help = Text::tr("The estimators shown side by side. The headline's is always among them."),
         .type = Type::Choices,
         .fallback = QStringList{"ols", "mm-sas"},
         .choices = estimatorChoices()},
        oneOf("interval_list", Text::tr("Across"),
              Text::tr("Which choice varies along the figure. SFG draws one such figure for each."),
              {{"models", Text::tr("models")},
               {"announcements", Text::tr("announcements")},
               {"volatility_power", Text::tr("volatility power")},
               {"specials", Text::tr("special dividends")},
               {"foreign_currency", Text::tr("currency")},
               {"sources", Text::tr("vendors")},
               {"sample_end", Text::tr("sample end")},
               {"pairs", Text::tr("pairs removed")},
               {"scenarios", Text::tr("scenarios")}}),
        oneOf("published", Text::tr("Published"),
              Text::tr("Lays a study's own estimates, from its own data, beside yours."),
              {{"none", Text::tr("none")},
               {"sfg2011", Text::tr("SFG 2011")},
               {"sfg2013", Text::tr("SFG 2013")},
               {"frontier2016", Text::tr("Frontier 2016")},
               {"era2013", Text::tr("ERA 2013")},
               {"other", Text::tr("other studies")}}),
        realNumber(
            "reference_theta", Text::tr("Reference"),
            Text::tr("A value of theta to draw, test against, or try to reach. The Tribunal adopted 0.35 in 2011."),
            0.35, -10, 10, 0.05),
        oneOf("portfolio_model", Text::tr("Model"),
              Text::tr("Whose residuals are charted. Compare Model 1 with Model 4."), portfolioModels()),
        oneOf("portfolio_estimator", Text::tr("Residuals"), Text::tr("SFG charts the residuals of least squares."),
              {{"ols", Text::tr("least squares")}, {"headline", Text::tr("as the headline")}}),
        {.key = "portfolios_by",
         .label = Text::tr("Rank by"),
         .help = Text::tr("What the events are ranked by before they are cut into 20 equal groups."),
         .type = Type::Choices,
         .fallback = QStringList{"yield", "volatility"},
         .choices = {{"yield", Text::tr("yield")}, {"volatility", Text::tr("volatility")}, {"size", Text::tr("size")}}},
        oneOf("portfolio_measure", Text::tr("Show"), Text::tr("The variance is the square of the standard deviation."),
              {{"sd", Text::tr("SD")}, {"variance", Text::tr("variance")}}),
        oneOf("stability_method", Text::tr("Remove"),
              Text::tr("SFG removes the pair of events that pull theta hardest up and down. The ERA removes the event "
                       "with the "
                       "largest DFBETAS, its pull in standard errors. Bellamy and Gray go one way only."),
              {{"pairs", Text::tr("pairs")},
               {"dfbetas", Text::tr("largest DFBETAS")},
               {"lower", Text::tr("to lower theta")},
               {"raise", Text::tr("to raise theta")}}),
        wholeNumber("stability_steps", Text::tr("Steps"),
                    Text::tr("How many times to remove and refit. SFG takes 25 steps and the ERA 30."), 25, 0, 5000),
        wholeNumber("fragility_limit", Text::tr("At most"), Text::tr("The search stops after this many removals."), 50,
                    1, 5000),
        oneOf("resample_method", Text::tr("Method"),
              Text::tr(
                  "SFG deletes a random few per cent of events, which shows sensitivity but is no confidence interval. "
                  "Drawing whole firms with replacement is a bootstrap, and gives one."),
              {{"delete", Text::tr("delete at random")}, {"firm", Text::tr("bootstrap firms")}}),
        wholeNumber("draws", Text::tr("Draws"), Text::tr("How many samples to draw and refit. SFG draws 1,000."), 1000,
                    2, 1e6),
        {.key = "delete_pct",
         .label = Text::tr("Delete"),
         .help = Text::tr("The share of events that each random deletion drops. SFG drops 5%."),
         .type = Type::Number,
         .fallback = 5.0,
         .minimum = 0.1,
         .maximum = 50,
         .decimals = 1,
         .unit = "%"},
        oneOf("periods", Text::tr("Periods"),
              Text::tr("How time is cut up. Beggs and Skeels give each tax regime its own theta."),
              {{"thirds", Text::tr("thirds")}, {"regime", Text::tr("tax regimes")}, {"dates", Text::tr("my dates")}}),
        {.key = "period_starts",
         .label = Text::tr("Dates"),
         .help = Text::tr("For \"my dates\": the days on which a new period starts, such as 2008-07-01, 2012-07-01."),
         .type = Type::Text,
         .fallback = QString(),
         .validate = [](const QString& text) { (void)parseDates(text); }},
        wholeNumber("window_months", Text::tr("Window (months)"), Text::tr("The length of the rolling window."), 36, 3,
                    600),
        {.key = "vary",
         .label = Text::tr("Choices"),
         .help = Text::tr("A setting and the values that the multiverse tries, such as \"model=2,4\". With none it "
                          "uses its own grid."),
         .type = Type::List,
         .fallback = QStringList(),
         .validate = [](const QString& text) { (void)Variation::parse(text); }},
        {.key = "compare_from",
         .label = Text::tr("From"),
         .help = Text::tr("The scenario or preset at the start of the bridge. If empty, the baseline."),
         .type = Type::Text,
         .fallback = QString()},
        {.key = "compare_to",
         .label = Text::tr("To"),
         .help = Text::tr("The scenario or preset at the end of the bridge. If empty, the current scenario."),
         .type = Type::Text,
         .fallback = QString()},
        oneOf("distribution_measure", Text::tr("Distribution rate"),
              Text::tr("The share of credits paid out. The Tribunal adopted 0.7; NERA prefers the cumulative rate, and "
                       "Lally the large firms' accounts."),
              {{"typed", Text::tr("typed value")},
               {"cumulative", Text::tr("cumulative")},
               {"window", Text::tr("window of years")},
               {"dividend", Text::tr("dividend measure")},
               {"mix", Text::tr("benchmark mix")},
               {"firms", Text::tr("firms' accounts")}}),
        oneOf(
            "second_factor", Text::tr("Second factor"),
            Text::tr(
                "What a distributed credit is worth. SFG and NERA use its market value, theta. Lally and the AER use a "
                "rate of "
                "utilisation: theta ÷ cash, the share of equity that residents own, or the share of credits redeemed."),
            {{"theta", Text::tr("drop-off theta")},
             {"utilisation", Text::tr("theta ÷ cash")},
             {"ownership", Text::tr("equity ownership")},
             {"redemption", Text::tr("redemption rate")},
             {"typed", Text::tr("typed value")}}),
        oneOf("bounds_rule", Text::tr("Rounding"),
              Text::tr("Lally's pass counts need costs rounded to three places, with ties failing."),
              {{"published", Text::tr("as published")}, {"exact", Text::tr("none")}}),
        oneOf(
            "wacc_gamma", Text::tr("Gamma from"),
            Text::tr("Gamma can follow the inputs table, as in AGL's case, or be this scenario's own: the distribution "
                     "rate times the second factor, which if it is estimated comes from a bootstrap over firms."),
            {{"inputs", Text::tr("the inputs")}, {"bootstrap", Text::tr("my bootstrap")}}),
        wholeNumber("wacc_draws", Text::tr("Draws"), Text::tr("How many sets of inputs to draw. AGL draws 10,000."),
                    10000, 2, 1e7),
    };
}

}  // namespace

const std::vector<Setting>& studySettings() {
    static const std::vector<Setting> settings = [] {
        std::vector<Setting> all = declareStudies();
        std::ranges::move(labSettings(), std::back_inserter(all));
        return all;
    }();
    return settings;
}

}  // namespace gw
