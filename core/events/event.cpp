#include "events/event.h"

#include "table/limits.h"
#include "table/resource_table.h"

#include <algorithm>
#include <cmath>

namespace gw {

std::vector<const Event*> pointersTo(std::span<const Event> events) {
    std::vector<const Event*> pointers(events.size());
    std::ranges::transform(events, pointers.begin(), [](const Event& event) { return &event; });
    return pointers;
}

std::span<const TaxRegime> taxRegimes() {
    static const std::vector<TaxRegime> regimes = [] {
        std::vector<TaxRegime> all;
        for (const ResourceRow& row : resourceTable("published/tax_rates.csv"))
            all.push_back({QDate::fromString(row.text("start"), Qt::ISODate), row.number("rate")});
        return all;
    }();
    return regimes;
}

double companyTaxRate(QDate date) {
    const std::span<const TaxRegime> regimes = taxRegimes();
    std::size_t index = regimes.size() - 1;
    while (index > 0 && date < regimes[index].start)
        --index;
    return date.isValid() ? regimes[index].rate : missing;
}

double Event::fullCreditRate() const {
    return creditRate(std::isnan(taxRate) ? companyTaxRate(exDate) : taxRate);
}

QString Event::name() const {
    return exDate.isValid() ? ticker + u' ' + exDate.toString(Qt::ISODate) : ticker;
}

}  // namespace gw
