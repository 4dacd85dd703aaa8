#include "dropoff/papers.h"

#include "base/text.h"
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

#include <map>

namespace gw {
namespace {

using Choices = std::vector<PaperChoice>;

Choices sfgChoices(bool update) {
    Choices choices{
        {Text::tr("Size"),
         Text::tr("Firms worth less than 0.03% of the All Ordinaries index are removed."),
         update ? "SFG 2013, paragraph 45; Frontier 2016a, paragraph 66" : "SFG 2011, paragraph 5",
         {key::minSizePct}},
        {Text::tr("Trading"),
         Text::tr("The share must trade on both the cum day and the ex-date."),
         update ? "SFG 2013, paragraph 45; Frontier 2016a, paragraph 66" : "SFG 2011, paragraph 5",
         {key::requireTrades}},
        {Text::tr("Securities"),
         Text::tr("Stapled securities, shares listed mainly overseas, depositary interests and exchange-traded funds "
                  "are removed. Trusts are not on that list."),
         update ? "SFG 2013, paragraph 45; Frontier 2016a, paragraph 66" : "SFG 2011, paragraphs 5 and 110",
         {key::ordinaryOnly, key::keepTrusts}},
        {Text::tr("Capital changes"),
         update ? Text::tr("An event within five days of a capital change is removed.")
                : Text::tr("An event within five trading days of a capital change is removed."),
         update ? "SFG 2013, paragraph 45; Frontier 2016a, paragraph 66" : "SFG 2011, paragraph 5",
         {key::dropCapitalChanges, key::capitalChangeDays}},
        {Text::tr("Announcements"),
         update
             ? Text::tr(
                   "An event is removed if the firm made a price-sensitive announcement on the cum day or the ex-date.")
             : Text::tr("An event is removed if the firm made a price-sensitive announcement on the cum day or the "
                        "ex-date, and its excess return on either day was beyond two standard deviations."),
         update ? "SFG 2013, paragraph 45; Frontier 2016a, paragraph 66" : "SFG 2011, paragraph 35",
         {key::announcements}},
        {Text::tr("Review"),
         update ? Text::tr("Where the two vendors differed on franking, it was checked against the exchange's website "
                           "and annual reports.")
                : Text::tr("Extreme and influential events were checked against the firms' announcements, and "
                           "corrected where they were wrong."),
         update ? "SFG 2013, paragraph 40; Frontier 2016a, paragraph 60" : "SFG 2011, paragraphs 17 to 21",
         {},
         Text::tr(
             "The workbench lists suspect events on its Review page, but does not check them against any document.")},
        {Text::tr("Coal and Allied"),
         update ? Text::tr("The sample extends that of 2011, from which one dividend of Coal and Allied had been "
                           "removed as an extreme outlier.")
                : Text::tr("One dividend of Coal and Allied (28 February 2008) passed every screen, but was removed as "
                           "an extreme outlier. Keeping it lowers the estimates of theta."),
         update ? "SFG 2013, paragraph 32; Frontier 2016a, paragraph 51; SFG 2011, paragraph 40"
                : "SFG 2011, paragraphs 40, 41 and 142",
         {},
         Text::tr("The preset removes no event by name. If the data hold this one, it has to be excluded by hand.")},
        {Text::tr("The market"),
         Text::tr("The ex price is divided by one plus the index's return on the ex-date."),
         update ? "SFG 2013, paragraph 48; Frontier 2016a, paragraph 68" : "SFG 2011, paragraph 47",
         {key::marketAdjust, key::marketAdjustForm}},
        {Text::tr("Volatility"),
         Text::tr("Volatility is the standard deviation of daily returns in excess of the market's, over the year that "
                  "ends six days before the ex-date."),
         update ? "SFG 2013, paragraph 43; Frontier 2016a, paragraph 63" : "SFG 2011, paragraphs 7 and 8",
         {key::volatilityFrom}},
        {Text::tr("Estimators"),
         Text::tr("Each model is fitted by least squares, and by the MM estimator of SAS with its default options."),
         update ? "SFG 2013, paragraphs 57, 64 and 65; Frontier 2016a, paragraphs 77, 84 and 85"
                : "SFG 2011, paragraphs 56, 71 and 72",
         {key::estimators},
         Text::tr("Our MM follows SAS's manual, and its errors are unconfirmed against SAS.")},
        {Text::tr("Errors"),
         Text::tr("Least squares has both White and firm-clustered errors, and the clustered ones are preferred. MM "
                  "has classical errors."),
         update ? "SFG 2013, paragraphs 59 and 67, note 28; Frontier 2016a, paragraphs 79 and 87, note 38"
                : "SFG 2011, paragraphs 60 and 74, note 14",
         {key::errors}},
        {Text::tr("Stability"),
         update ? Text::tr("The least-squares fits are repeated as 20 pairs of influential events are removed, a pair "
                           "at a time.")
                : Text::tr("The least-squares fits are repeated as 25 pairs of influential events are removed, a pair "
                           "at a time."),
         update ? "SFG 2013, paragraphs 68 to 70; Frontier 2016a, paragraphs 88 to 90"
                : "SFG 2011, paragraphs 79 to 81",
         {key::stabilityMethod, key::stabilitySteps, key::studyFit}}};
    if (update)
        choices.insert(choices.begin() + 3,
                       {{Text::tr("Vendors"),
                         Text::tr("Two data vendors must agree on the firm, the ex-date, the amount and the franking."),
                         "SFG 2013, paragraphs 39 and 45; Frontier 2016a, paragraphs 59 and 66",
                         {key::sources}},
                        {Text::tr("Capital returns"),
                         Text::tr("Returns of capital and special dividends paid in shares are removed."),
                         "SFG 2013, paragraph 35; Frontier 2016a, paragraph 55",
                         {key::capitalReturns}}});
    return choices;
}

Choices eraChoices() {
    return {
        {Text::tr("Size"),
         Text::tr("Firms worth less than 0.03% of the All Ordinaries index are removed."),
         "Vo, Gellard and Mero 2013, section IV(v)",
         {key::minSizePct}},
        {Text::tr("Trading"),
         Text::tr("The paper describes no screen for days without a trade."),
         "Vo, Gellard and Mero 2013, sections IV(i) and IV(v)",
         {key::requireTrades}},
        {Text::tr("Securities"),
         Text::tr("Only ordinary shares are kept."),
         "Vo, Gellard and Mero 2013, section IV(v)",
         {key::ordinaryOnly, key::keepTrusts}},
        {Text::tr("Special dividends"),
         Text::tr("A special dividend is removed unless it goes ex together with an ordinary one. Distributions other "
                  "than cash dividends are removed."),
         "Vo, Gellard and Mero 2013, section IV(v)",
         {key::specials, key::capitalReturns}},
        {Text::tr("Capital changes"),
         Text::tr("An event within five trading days of a capital change is removed."),
         "Vo, Gellard and Mero 2013, section IV(i)",
         {key::dropCapitalChanges, key::capitalChangeDays}},
        {Text::tr("Announcements"),
         Text::tr("No event is removed for an announcement. The authors regard such news as unbiased noise."),
         "Vo, Gellard and Mero 2013, section IV(i)",
         {key::announcements}},
        {Text::tr("The market"),
         Text::tr("Results are given both with and without the market adjustment. The authors think it unnecessary, "
                  "and recommend the unadjusted results."),
         "Vo, Gellard and Mero 2013, sections IV(iii) and VII",
         {key::marketAdjust}},
        {Text::tr("Models"),
         Text::tr("Its Model 1 is scaled by the price, and its Model 2 by the dividend."),
         "Vo, Gellard and Mero 2013, section IV(iii)",
         {key::model},
         Text::tr("We number these two the other way round.")},
        {Text::tr("Estimators"),
         Text::tr("Each model is fitted in R by least squares, MM and LAD. The authors give the least-squares results "
                  "no weight."),
         "Vo, Gellard and Mero 2013, sections IV(vii) and V",
         {key::estimators}},
        {Text::tr("Errors"),
         Text::tr(
             "The paper does not say which kind of standard error it reports. The preset assumes classical errors."),
         "Vo, Gellard and Mero 2013, Tables 5 and 6",
         {key::errors}},
        {Text::tr("Summary"),
         Text::tr("The drop-off ratio is the drop divided by the gross dividend. The summary also lists each firm's "
                  "share of the index, the dividend and the credit."),
         "Vo, Gellard and Mero 2013, section IV(vi)",
         {key::summaryStyle}},
        {Text::tr("Stability"),
         Text::tr("Thirty events are removed one at a time, each the one with the largest pull on theta as DFBETAS "
                  "measures it."),
         "Vo, Gellard and Mero 2013, section VI(i)",
         {key::stabilityMethod, key::stabilitySteps}}};
}

Choices bellamyGrayChoices() {
    return {
        {Text::tr("Size"),
         Text::tr("The full sample has firms of every size."),
         "Bellamy and Gray 2004, section 4.1, Table 3",
         {key::minSizePct}},
        {Text::tr("Trading"),
         Text::tr("The main results have no screen for trading. Where a share did not trade, its drop is measured "
                  "between the nearest trades."),
         "Bellamy and Gray 2004, sections 3.3 and 5.1",
         {key::requireTrades},
         Text::tr("A day with no trade takes the last close, so an untraded ex-date shows no drop.")},
        {Text::tr("Capital changes"),
         Text::tr("An event within a month of a capital change is removed."),
         "Bellamy and Gray 2004, section 4.1",
         {key::dropCapitalChanges, key::capitalChangeDays}},
        {Text::tr("Announcements"),
         Text::tr("The paper describes no screen for announcements."),
         "Bellamy and Gray 2004, sections 3.3 and 4.1",
         {key::announcements}},
        {Text::tr("The market"),
         Text::tr("The cum price is multiplied by one plus the share's expected return, for which the market's return "
                  "stands."),
         "Bellamy and Gray 2004, sections 3.1 and 4.2",
         {key::marketAdjust, key::marketAdjustForm}},
        {Text::tr("Volatility"),
         Text::tr("Volatility is the standard deviation of the share's own daily returns, on trading days 31 to 90 "
                  "either side of the ex-date."),
         "Bellamy and Gray 2004, section 4.1",
         {key::volatilityFrom}},
        {Text::tr("Estimators"),
         Text::tr("Of eight methods, the authors prefer Method 8: least squares scaled by the price, and weighted by "
                  "the inverse of the variance of returns."),
         "Bellamy and Gray 2004, section 4.3, Table 2",
         {key::model, key::estimators}},
        {Text::tr("Errors"),
         Text::tr(
             "The paper does not say which kind of standard error it reports. The preset assumes classical errors."),
         "Bellamy and Gray 2004, Table 6",
         {key::errors}},
        {Text::tr("Stability"),
         Text::tr("To show that the estimate is unstable, 45 events are removed one at a time, each the one whose "
                  "removal lowers theta most."),
         "Bellamy and Gray 2004, section 5.3",
         {key::stabilityMethod, key::stabilitySteps}}};
}

/// We have not read this paper, so each choice is as another reports it.
Choices beggsSkeelsChoices() {
    return {{Text::tr("Size"),
             Text::tr("Firms worth less than 0.03% of the All Ordinaries index are removed."),
             "Beggs and Skeels 2006, as reported in Vo, Gellard and Mero 2013, section IV(i)",
             {key::minSizePct}},
            {Text::tr("Special dividends"),
             Text::tr("Special dividends are removed. The account that we follow does not say whether that includes "
                      "those paid with an ordinary dividend; the preset removes them too."),
             "Beggs and Skeels 2006, as reported in Vo, Gellard and Mero 2013, section IV(i)",
             {key::specials}},
            {Text::tr("The market"),
             Text::tr("The ex price is divided by one plus the index's return on the ex-date."),
             "Beggs and Skeels 2006, as reported in Vo, Gellard and Mero 2013, equation 28",
             {key::marketAdjust, key::marketAdjustForm}},
            {Text::tr("Estimators"),
             Text::tr("Feasible generalised least squares scales each event by an error size predicted from its firm's "
                      "size, gross dividend and price."),
             "Beggs and Skeels 2006, as reported in Vo, Gellard and Mero 2013, equation 21, equation 23",
             {key::estimators}},
            {Text::tr("Errors"),
             Text::tr("The account that we follow does not say which kind of standard error the paper reports. The "
                      "preset assumes classical errors."),
             "Beggs and Skeels 2006, as reported in Vo, Gellard and Mero 2013, equation 23",
             {key::errors}},
            {Text::tr("Periods"),
             Text::tr("Cash and theta are both estimated separately for periods with different tax rules."),
             "Beggs and Skeels 2006, as reported in Lally 2013, section 3.4, note 10, note 11, note 13",
             {key::periods, key::periodCash},
             Text::tr("The Groups page does this, in its view Periods. The headline pools all years.")}};
}

}  // namespace

std::vector<PaperChoice> paperChoices(const QString& preset) {
    static const std::map<QString, std::function<Choices()>> papers{{"sfg2011", [] { return sfgChoices(false); }},
                                                                    {"sfg2013", [] { return sfgChoices(true); }},
                                                                    {"era2013", eraChoices},
                                                                    {"bellamy-gray2004", bellamyGrayChoices},
                                                                    {"beggs-skeels2006", beggsSkeelsChoices}};
    return papers.contains(preset) ? papers.at(preset)() : Choices();
}

}  // namespace gw
