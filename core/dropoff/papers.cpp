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
        {Text::tr("Size"), Text::tr("At least 0.03% of the index"), {key::minSizePct}},
        {Text::tr("Trading"), Text::tr("Trades on the cum day and the ex-date"), {key::requireTrades}},
        {Text::tr("Securities"),
         Text::tr("Trusts stay; stapled securities, foreign listings, depositary interests and funds go"),
         {key::ordinaryOnly, key::keepTrusts}},
        {Text::tr("Capital changes"),
         Text::tr("None within five trading days"),
         {key::dropCapitalChanges, key::capitalChangeDays}},
        {Text::tr("Announcements"),
         update ? Text::tr("Every price-sensitive one goes") : Text::tr("One goes if the price moved"),
         {key::announcements}},
        {Text::tr("Review"),
         Text::tr("Suspect events were checked against company filings"),
         {},
         Text::tr("The Review page lists them; the checking is yours.")},
        {Text::tr("The market"),
         Text::tr("The ex price is adjusted by the index"),
         {key::marketAdjust, key::marketAdjustForm}},
        {Text::tr("Volatility"), Text::tr("Excess returns over the year before"), {key::volatilityFrom}},
        {Text::tr("Estimators"),
         Text::tr("Least squares and SAS's MM"),
         {key::estimators},
         Text::tr("Our MM follows SAS's manual, and its errors are unconfirmed against SAS.")},
        {Text::tr("Errors"), Text::tr("Clustered by firm for least squares, and classical for MM"), {key::errors}},
        {Text::tr("Stability"),
         update ? Text::tr("20 pairs removed, by least squares") : Text::tr("25 pairs removed, by least squares"),
         {key::stabilityMethod, key::stabilitySteps, key::studyFit}}};
    if (update)
        choices.insert(choices.begin() + 3,
                       {{Text::tr("Vendors"), Text::tr("Both must list the dividend"), {key::sources}},
                        {Text::tr("Capital returns"), Text::tr("Removed"), {key::capitalReturns}}});
    return choices;
}

Choices eraChoices() {
    return {
        {Text::tr("Size"), Text::tr("At least 0.03% of the index"), {key::minSizePct}},
        {Text::tr("Trading"), Text::tr("No screen"), {key::requireTrades}},
        {Text::tr("Securities"), Text::tr("Ordinary shares only"), {key::ordinaryOnly, key::keepTrusts}},
        {Text::tr("Special dividends"),
         Text::tr("Removed, unless paid with an ordinary one"),
         {key::specials, key::capitalReturns}},
        {Text::tr("Announcements"), Text::tr("No screen"), {key::announcements}},
        {Text::tr("The market"), Text::tr("Both are shown, and no adjustment is preferred"), {key::marketAdjust}},
        {Text::tr("Models"),
         Text::tr("Its Model 1 is scaled by price, and its Model 2 by the dividend"),
         {key::model},
         Text::tr("We number them as SFG does.")},
        {Text::tr("Estimators"), Text::tr("Least squares, R's MM and LAD"), {key::estimators}},
        {Text::tr("Errors"), Text::tr("Classical"), {key::errors}},
        {Text::tr("Summary"),
         Text::tr("The drop over the gross dividend, with relative size, dividend and credit"),
         {key::summaryStyle}},
        {Text::tr("Stability"), Text::tr("30 events removed by DFBETAS"), {key::stabilityMethod, key::stabilitySteps}}};
}

Choices bellamyGrayChoices() {
    return {{Text::tr("Size"), Text::tr("Firms of every size"), {key::minSizePct}},
            {Text::tr("Trading"),
             Text::tr("No screen; the drop spans the days between two trades"),
             {key::requireTrades},
             Text::tr("A day with no trade takes the last close, so an untraded ex-date shows no drop.")},
            {Text::tr("Capital changes"),
             Text::tr("None within a month"),
             {key::dropCapitalChanges, key::capitalChangeDays}},
            {Text::tr("Announcements"), Text::tr("No screen"), {key::announcements}},
            {Text::tr("The market"),
             Text::tr("The cum price is adjusted by the index"),
             {key::marketAdjust, key::marketAdjustForm}},
            {Text::tr("Volatility"), Text::tr("Raw returns on days 31 to 90 either side"), {key::volatilityFrom}},
            {Text::tr("Estimators"), Text::tr("Weighted least squares, its Method 8"), {key::model, key::estimators}},
            {Text::tr("Errors"), Text::tr("Classical"), {key::errors}},
            {Text::tr("Stability"),
             Text::tr("Events removed to lower theta"),
             {key::stabilityMethod, key::stabilitySteps}}};
}

Choices beggsSkeelsChoices() {
    return {{Text::tr("Size"), Text::tr("At least 0.03% of the index"), {key::minSizePct}},
            {Text::tr("Special dividends"), Text::tr("Removed"), {key::specials}},
            {Text::tr("The market"),
             Text::tr("The ex price is adjusted by the index"),
             {key::marketAdjust, key::marketAdjustForm}},
            {Text::tr("Estimators"), Text::tr("Feasible GLS"), {key::estimators}},
            {Text::tr("Errors"), Text::tr("Classical"), {key::errors}},
            {Text::tr("Periods"),
             Text::tr("Each tax regime has its own cash and theta"),
             {key::periods, key::periodCash},
             Text::tr("The Periods page does this. The headline pools all years.")}};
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
