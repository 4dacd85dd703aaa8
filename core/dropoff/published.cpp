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
                           .model = Model(row.whole("model")),
                           .form = key::form.parse(row.text("form")),
                           .marketAdjusted = row.flag("market_adjusted"),
                           .events = static_cast<std::size_t>(row.whole("events")),
                           .cash = row.number("cash"),
                           .theta = row.number("theta"),
                           .error = row.number("error"),
                           .source = row.text("source")});
        return all;
    }();
    return fits;
}

}  // namespace gw
