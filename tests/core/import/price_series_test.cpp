#include "base/cell.h"
#include "market/price_series.h"
#include "support/support.h"

#include <rapidcheck.h>

#include <cmath>

namespace gw::test {
namespace {

class PriceSeriesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyNumberComesBackExactly() {
        QVERIFY(rc::check([] {
            const auto decimal = rc::gen::apply(
                [](std::uint32_t digits, int shift, int places) { return (digits >> shift) / std::pow(10.0, places); },
                rc::gen::resize(100, rc::gen::arbitrary<std::uint32_t>()), rc::gen::inRange(0, 32),
                rc::gen::inRange(0, 6));
            const auto edge =
                rc::gen::element(missing, 65535.0, 65534.0, 4294967295.0, -0.25, -1.0, 1e300, 20.100000381469727);
            const auto values =
                *rc::gen::container<std::vector<double>>(rc::gen::weightedOneOf<double>({{30, decimal}, {1, edge}}));
            PackedNumbers packed;
            for (const double value : values)
                packed.append(value);
            PackedNumbers atOnce;
            atOnce.append(values);
            for (const PackedNumbers* column : {&packed, &atOnce}) {
                RC_ASSERT(column->size() == values.size());
                for (std::size_t i = 0; i < values.size(); ++i)
                    RC_ASSERT(cellOf((*column)[i]) == cellOf(values[i]));
            }
        }));
    }

    void datesOfAnyCenturyAreKept() {
        const std::vector<DailyPrice> days{
            {QDate(2021, 3, 15), 20.1, 1000}, {QDate(2101, 1, 3), missing, 0}, {QDate(1875, 6, 1), 0.005, missing}};
        QCOMPARE(PriceSeries(days).unpacked(), days);
    }

    void anIteratorReachesADayThroughItsArrow() {
        const PriceSeries series({{QDate(2021, 3, 15), 20.1, 1000}, {QDate(2021, 3, 16), 19.5, 900}});
        QCOMPARE(std::next(series.begin())->close, 19.5);
    }
};

GW_SUITE(PriceSeriesTest)

}  // namespace
}  // namespace gw::test

#include "price_series_test.moc"
