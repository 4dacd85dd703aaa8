#include "events/event.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace gw {

std::vector<const Event*> pointersTo(std::span<const Event> events) {
    std::vector<const Event*> pointers(events.size());
    std::ranges::transform(events, pointers.begin(), [](const Event& event) { return &event; });
    return pointers;
}

std::span<const TaxRegime> taxRegimes() {
    static const std::array<TaxRegime, 6> regimes{{{QDate(1987, 7, 1), 0.49},
                                                   {QDate(1988, 7, 1), 0.39},
                                                   {QDate(1993, 7, 1), 0.33},
                                                   {QDate(1995, 7, 1), 0.36},
                                                   {QDate(2000, 7, 1), 0.34},
                                                   {QDate(2001, 7, 1), 0.30}}};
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
