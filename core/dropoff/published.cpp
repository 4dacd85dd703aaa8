#include "dropoff/published.h"

#include "dropoff/method_settings.h"
#include "table/resource_table.h"

namespace gw {

const std::vector<PublishedFit>& publishedFits() {
    static const std::vector<PublishedFit> fits = [] {
        std::vector<PublishedFit> all;
        for (const ResourceRow& row : resourceTable("published/fits.csv"))
            all.push_back({.study = row.text("study"),
                           .author = row.text("author"),
                           .year = row.whole("year"),
                           .estimator = key::estimator.parse(row.text("estimator")),
                           .model = row.whole("model"),
                           .marketAdjusted = row.flag("market_adjusted"),
                           .events = static_cast<std::size_t>(row.whole("events")),
                           .cash = row.number("cash"),
                           .theta = row.number("theta"),
                           .error = row.number("error")});
        return all;
    }();
    return fits;
}

const std::vector<PublishedValue>& publishedValues() {
    static const std::vector<PublishedValue> values = [] {
        std::vector<PublishedValue> all;
        for (const ResourceRow& row : resourceTable("published/values.csv"))
            all.push_back({.source = row.text("name"),
                           .firstAuthor = row.text("first_author"),
                           .year = row.whole("year"),
                           .decision = row.flag("decision"),
                           .theta = row.optionalNumber("theta"),
                           .thetaHigh = row.optionalNumber("theta_high"),
                           .distributionRate = row.optionalNumber("distribution_rate"),
                           .gamma = row.optionalNumber("gamma")});
        return all;
    }();
    return values;
}

}  // namespace gw
