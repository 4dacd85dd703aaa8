#include "objections/objections.h"

#include "base/text.h"
#include "objections/trials.h"
#include "table/citation.h"

#include <algorithm>

namespace gw {
namespace {

std::vector<Objection> objectionsToThePrices() {
    return {{"traders",
             Text::tr("Short-term traders"),
             Text::tr("Short-term traders may set these prices"),
             trial::traders,
             {{Text::tr("the AER"),
               Text::tr("The AER says that, because trading is abnormal on the two days that are measured, drop-off "
                        "studies may not find the value to a representative investor."),
               "AER 2013, as reported in SFG 2014, paragraph 150"},
              {Text::tr("McKenzie and Partington"),
               Text::tr("McKenzie and Partington report evidence of short-term trading around Australian ex-dates."),
               "McKenzie and Partington 2011, as reported in Frontier 2016b, paragraphs 60 and 61"},
              {Text::tr("Lally"),
               Text::tr("Lally says that the estimates reflect the taxes and costs of tax arbitrageurs, who may be a "
                        "small part of the market."),
               "Lally 2013, section 3.4"}}},
            {"price_window",
             Text::tr("The price window"),
             Text::tr("The answer may depend on the price window"),
             trial::priceWindow,
             {{{},
               Text::tr("Bellamy and Gray note only that a drop which is measured over several days, because a share "
                        "did not trade, is noisier."),
               "Bellamy and Gray 2004, section 3.3"}}},
            {"anomalies",
             Text::tr("Anomalies"),
             Text::tr("Anomalies unrelated to tax may affect it"),
             trial::anomalies,
             {{Text::tr("Lally"),
               Text::tr("Lally says that many drop-off studies have found anomalies which tax cannot explain, and that "
                        "these may account for at least part of the results."),
               "Lally 2013, section 3.4"}}}};
}

std::vector<Objection> objectionsToTheFit() {
    return {{"few_events",
             Text::tr("A few events"),
             Text::tr("A few events may drive it"),
             trial::fewEvents,
             {{Text::tr("Vo, Gellard and Mero"),
               Text::tr("Vo, Gellard and Mero find that removing the 30 most influential of their 3,309 events can "
                        "change theta greatly."),
               "Vo, Gellard and Mero 2013, section VI(i)"},
              {Text::tr("Bellamy and Gray"),
               Text::tr("Bellamy and Gray find that removing 45 of their 5,640 events takes their estimate to zero, "
                        "though they do not propose deleting them."),
               "Bellamy and Gray 2004, section 5.3"}}},
            {"few_firms",
             Text::tr("A few firms"),
             Text::tr("A few firms may drive it"),
             trial::fewFirms,
             {{{},
               Text::tr("SFG notes only that some firms recur among its own outliers, and prefers errors that are "
                        "clustered by firm."),
               "SFG 2011, note 14"}}},
            {"collinearity",
             Text::tr("Cash against credit"),
             Text::tr("Cash and credit are hard to tell apart"),
             trial::collinearity,
             {{Text::tr("Vo, Gellard and Mero"),
               Text::tr("Vo, Gellard and Mero conclude that cash and credit are so closely correlated that their "
                        "separate values cannot be estimated with confidence."),
               "Vo, Gellard and Mero 2013, section VII"},
              {Text::tr("the AER"),
               Text::tr("The AER says that the method directly measures only the combined value of cash and credit, "
                        "which must then be divided between them."),
               "AER 2013, as reported in SFG 2014, paragraph 158"},
              {Text::tr("Bellamy and Gray"),
               Text::tr("Bellamy and Gray find cash and credit hard to value separately, though the two together can "
                        "be valued reliably."),
               "Bellamy and Gray 2004, section 5.2"}}},
            {"unlike_firms",
             Text::tr("Franked against unfranked"),
             Text::tr("Franked and unfranked shares may differ in other ways"),
             trial::unlikeFirms,
             {{Text::tr("Lally"),
               Text::tr("Lally speaks of the investors and not of the firms: the two kinds of dividend may attract "
                        "different arbitrageurs."),
               "Lally 2013, section 3.4"},
              {Text::tr("Bellamy and Gray"),
               Text::tr("Bellamy and Gray say that cash may not be valued alike at every level of franking, if "
                        "investors sort themselves by franking or by things related to it."),
               "Bellamy and Gray 2004, section 2.2"}}},
            {"linearity",
             Text::tr("Linearity in yield"),
             Text::tr("The drop may not be linear in yield"),
             trial::linearity,
             {{Text::tr("Boyd and Jagannathan"),
               Text::tr("Boyd and Jagannathan, who write of cash dividends and not of credits, predict and find that "
                        "the percentage drop is not linear in the yield."),
               "Boyd and Jagannathan 1994, as reported in Bellamy and Gray 2004, section 2.1"}}},
            {"intercept",
             Text::tr("A constant term"),
             Text::tr("The regression may need a constant term"),
             trial::constant,
             {{Text::tr("Lally"),
               Text::tr("Lally says that the case for a constant term is not clear cut, and that leaving it out could "
                        "matter. As a separate point, he says that the bid-ask spread can bias the results."),
               "Lally 2013, section 3.4"}}}};
}

std::vector<Objection> objectionsToTheChoices() {
    return {
        {"thin_trading",
         Text::tr("Ticks and thin trading"),
         Text::tr("Ticks and thin trading may distort it"),
         trial::thinTrading,
         {{Text::tr("Bali and Hite"),
           Text::tr("Bali and Hite show that, when prices move only in ticks, the drop is expected to fall short of "
                    "the dividend."),
           "Bali and Hite 1998, as reported in Bellamy and Gray 2004, section 1"},
          {Text::tr("Vo, Gellard and Mero"),
           Text::tr("Vo, Gellard and Mero say that thinly traded shares can confound the regression, and so keep only "
                    "the larger firms."),
           "Vo, Gellard and Mero 2013, section IV(i)"}}},
        {"size_rule",
         Text::tr("The size rule"),
         Text::tr("The size rule is arbitrary"),
         trial::sizeRule,
         {{Text::tr("Lally"),
           Text::tr("Lally calls the threshold of 0.03% highly arbitrary, and says that it may have significantly "
                    "biased SFG's results."),
           "Lally 2013, section 3.4"}}},
        {"market_adjustment",
         Text::tr("The market adjustment"),
         Text::tr("The market adjustment is disputed"),
         trial::marketAdjustment,
         {{Text::tr("Vo, Gellard and Mero"),
           Text::tr(
               "Vo, Gellard and Mero regard the adjustment as unnecessary, and recommend their unadjusted results."),
           "Vo, Gellard and Mero 2013, section VII"},
          {{},
           Text::tr("Lally takes the other side, and thinks that unadjusted estimates are likely to be biased."),
           "Lally 2013, note 16"}}},
        {"method",
         Text::tr("Choice of method"),
         Text::tr("The scaling, estimator and tuning are matters of choice"),
         trial::method,
         {{Text::tr("Lally"),
           Text::tr("Lally says that the best statistical model is usually unclear, and that the choice could affect "
                    "the result materially."),
           "Lally 2013, section 3.4"},
          {Text::tr("the AER"),
           Text::tr("The AER, commenting on SFG's draft, did not accept that the literature broadly supports its "
                    "weights, and asked it to justify MM regression further."),
           "AER 2011, as reported in SFG 2011, paragraphs 120 and 121"},
          {Text::tr("Vo, Gellard and Mero"),
           Text::tr("Vo, Gellard and Mero find that theta varies considerably between models, and with the tuning "
                    "constant."),
           "Vo, Gellard and Mero 2013, section VI"}}},
        {"tax_law",
         Text::tr("Tax law and time"),
         Text::tr("It may have changed with the tax law, or over time"),
         trial::taxLaw,
         {{Text::tr("Lally"),
           Text::tr("Lally regards estimates from before the change of law in July 2000 as of much less interest, and "
                    "finds no consistent pattern in the estimates as the law changed."),
           "Lally 2013, section 3.4"},
          {{},
           Text::tr("Vo, Gellard and Mero begin their own sample in July 2001, to avoid changes in the tax rate and "
                    "the rules on credits."),
           "Vo, Gellard and Mero 2013, section IV(i)"}}},
        {"contamination",
         Text::tr("Contamination"),
         Text::tr("Announcements, specials, currencies or vendors may contaminate it"),
         trial::contamination,
         {{Text::tr("the AER"),
           Text::tr("The AER, commenting on SFG's draft, asked that the vendors' data be reconciled, and questioned "
                    "how announcements had been reviewed."),
           "AER 2011, as reported in SFG 2011, paragraphs 104, 114 and 117"},
          {Text::tr("Vo, Gellard and Mero"),
           Text::tr("Vo, Gellard and Mero treat special dividends that are paid on their own as unreliable, and remove "
                    "them."),
           "Vo, Gellard and Mero 2013, section IV(i)"},
          {Text::tr("SFG"),
           Text::tr("SFG itself found that dividends declared in a foreign currency were more prone to error in its "
                    "vendor's data."),
           "SFG 2011, paragraph 12"}}},
        {"ceiling",
         Text::tr("The ceiling"),
         Text::tr("It should not exceed the share of credits redeemed"),
         trial::ceiling,
         {{Text::tr("NERA"),
           Text::tr("NERA says that the rates at which credits are redeemed should set upper bounds on their value."),
           "NERA 2015, section 4"},
          {{},
           Text::tr("The Australian Competition Tribunal treated the redemption rate as an upper bound, to be used as "
                    "a check."),
           "Australian Competition Tribunal 2010, as reported in SFG 2013, paragraph 21"},
          {{},
           Text::tr("McKenzie and Partington dispute that tax statistics give an upper bound."),
           "McKenzie and Partington 2011, as reported in NERA 2015, section 2.1.2"}}}};
}

}  // namespace

QString Objection::raisedBy() const {
    QStringList parties;
    for (const SourcePassage& passage : passages)
        if (!passage.party.isEmpty())
            parties.append(passage.party);
    return parties.isEmpty() ? Text::tr("No source found") : capitalised(parties.join("; "));
}

QString Objection::source() const {
    QStringList locators;
    for (const SourcePassage& passage : passages)
        if (!passage.party.isEmpty())
            locators.append(locatorText(passage.locators));
    return locators.join("; ");
}

const std::vector<Objection>& objections() {
    static const std::vector<Objection> all = [] {
        std::vector<Objection> list;
        for (const auto group : {objectionsToThePrices, objectionsToTheFit, objectionsToTheChoices})
            std::ranges::move(group(), std::back_inserter(list));
        return list;
    }();
    return all;
}

}  // namespace gw
