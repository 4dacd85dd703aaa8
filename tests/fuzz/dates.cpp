#include "table/dates.h"

#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using enum gw::DateOrder;
    for (const gw::DateOrder order : {DayFirst, MonthFirst, YearFirst}) {
        const QDate date = gw::readDate(
            {data, size},
            {.order = order, .days = static_cast<gw::DaySystem>(size % gw::daySystems), .near = QDate(2013, 3, 2)});
        if (date.isValid() && gw::readDate(date.toString(Qt::ISODate).toStdString()) != date)
            std::abort();
    }
    (void)gw::findDate(QString::fromUtf8(data, static_cast<qsizetype>(size)));
    return 0;
}
