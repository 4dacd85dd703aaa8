#include "pages/parts/theta_plots.h"

#include "pages/headline.h"
#include "table/citation.h"

namespace gw {

namespace key {

const Key<double> referenceTheta("reference_theta", [] {
    return realNumber(Text::tr("Reference"),
                      cited(Text::tr("A value of theta to draw, test against, or try to reach. The Australian "
                                     "Competition Tribunal adopted 0.35 in 2011."),
                            "Australian Competition Tribunal 2011, as reported in SFG 2013, paragraphs 28 and 29"),
                      0.35, -10, 10, 0.05);
});

}  // namespace key

namespace {

bool isTribunals(double reference) {
    return reference == 0.35;
}

}  // namespace

QString referenceNote(const SheetRequest& request) {
    if (!isTribunals(request.scenario()[key::referenceTheta]) || !givesTheta(request.scenario()[key::form]))
        return {};
    return cited(
        Text::tr("The reference of 0.35 is the theta that the Australian Competition Tribunal adopted in 2011."),
        "Australian Competition Tribunal 2011, as reported in SFG 2013, paragraphs 28 and 29");
}

std::vector<Guide> thetaGuides(const SheetRequest& request) {
    const double reference = request.scenario()[key::referenceTheta];
    std::vector<Guide> guides{{.name = (isTribunals(reference) ? Text::tr("Reference %1, as adopted in 2011")
                                                               : Text::tr("Your reference, %1"))
                                           .arg(exactNumber(reference)),
                               .at = reference,
                               .reference = true}};
    if (!givesTheta(request.scenario()[key::form]))  // these are values of theta
        return {};
    if (const std::optional<double> baseline = baselineTheta(request.project, request.progress))
        guides.push_back({.name = Text::tr("Baseline %1").arg(formatNumber(*baseline)), .at = *baseline});
    return guides;
}

Point pointFor(double x, const Quantity& quantity, const QString& name, int row) {
    QString tip = name + u'\n' + formatNumber(quantity.value);
    if (quantity.interval)
        tip += " [" + formatNumber(quantity.interval->low) + ", " + formatNumber(quantity.interval->high) + u']';
    return {.x = x, .y = quantity.value, .range = quantity.interval, .tip = tip, .row = row};
}

Series equalPackageLine(double package, double credit, stats::Interval thetas) {
    Series line{.name = Text::tr("Package = %1").arg(formatNumber(package)), .mark = Mark::Dashed, .tone = 1};
    for (const double theta : {thetas.low, thetas.high})
        line.points.push_back({.x = package - (credit * theta), .y = theta});
    return line;
}

stats::Interval spanOf(const Plot& plot) {
    stats::Interval span{missing, missing};
    for (const Series& series : plot.series)
        for (const Point& point : series.points)
            span = {std::fmin(span.low, point.y), std::fmax(span.high, point.y)};
    return span;
}

}  // namespace gw
