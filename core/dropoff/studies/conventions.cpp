#include "dropoff/studies/conventions.h"

#include "base/text.h"
#include "dropoff/estimate.h"

#include <QJsonObject>

namespace gw {

namespace key {

const Key<StudyFit> studyFit("study_fit", [] {
    return oneOf<StudyFit>(Text::tr("Fit"),
                           Text::tr("SFG runs this test on least squares. A robust fit already gives wild events "
                                    "little weight, so it looks far steadier."),
                           {{StudyFit::Headline, "headline", Text::tr("the headline's")},
                            {StudyFit::WithLeastSquares, "both", Text::tr("least squares too")}});
});

const Key<SummaryStyle> summaryStyle("summary_style", [] {
    return oneOf<SummaryStyle>(
        Text::tr("Rows"),
        Text::tr("SFG divides the drop by the cash dividend. The ERA divides it by the gross dividend, and also lists "
                 "relative size, dividend and credit."),
        {{SummaryStyle::Sfg, "sfg", Text::tr("as SFG")}, {SummaryStyle::Era, "era", Text::tr("as the ERA")}});
});

const Key<PeriodKind> periods("periods", [] {
    Declaration<PeriodKind> declared =
        oneOf<PeriodKind>(Text::tr("Periods"),
                          Text::tr("How time is cut up. A tax regime ends when the company rate or the rules on "
                                   "credits change; Beggs and Skeels fit each apart."),
                          {{PeriodKind::Thirds, "thirds", Text::tr("thirds")},
                           {PeriodKind::Regimes, "regime", Text::tr("tax regimes")},
                           {PeriodKind::Rates, "rates", Text::tr("company tax rates")},
                           {PeriodKind::Dates, "dates", Text::tr("my dates")}});
    declared.upgrade = [](QJsonObject& saved) {
        if (saved.value("periods") == "regime" && !saved.contains("period_cash"))  // when it meant the rates alone
            saved["periods"] = "rates";
    };
    return declared;
});

const Key<PeriodCash> periodCash("period_cash", [] {
    return oneOf<PeriodCash>(
        Text::tr("Cash"),
        Text::tr("Whether the periods share one value of cash, or each is fitted apart, as Beggs and Skeels do."),
        {{PeriodCash::Shared, "shared", Text::tr("shared")}, {PeriodCash::Apart, "apart", Text::tr("one for each")}});
});

const Key<Estimators> averageEstimators("average_estimators", [] {
    return Declaration<Estimators>{.label = Text::tr("Estimators"),
                                   .help =
                                       Text::tr("Whose fits are averaged. SFG and the ERA average their robust ones."),
                                   .fallback = {estimator::mmSas()},
                                   .choices = estimators.choices()};
});

}  // namespace key

Estimators studyEstimators(const Scenario& scenario) {
    const Estimators own{scenario[key::estimator]};
    return scenario[key::studyFit] == StudyFit::Headline ? own : withLeastSquares(own);
}

}  // namespace gw
