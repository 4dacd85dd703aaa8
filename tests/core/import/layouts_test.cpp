#include "base/text.h"
#include "import/market_import.h"
#include "support/support.h"
#include "support/vendor_tables.h"

#include <QFile>

#include <rapidcheck.h>

namespace gw::test {
namespace {

/// `closes` has a list of days for each share. The layouts are long, wide, Datastream's, yfinance's and blocks.
TextGrid laidOut(int layout, const std::vector<QStringList>& closes, const QStringList& dates) {
    TextGrid head = std::vector<TextGrid>{
        {{"ticker", "date", "close"}}, {{"Date"}}, {{"Name"}, {"Code"}}, {{"Price"}, {"Ticker"}}, TextGrid(2)}[layout];
    TextGrid body(layout == 0 ? 0 : dates.size());
    for (std::size_t share = 0; share < closes.size(); ++share) {
        const QString ticker = QString("ZZ") + QChar(static_cast<int>('A' + share));
        const TextGrid headings =
            std::vector<TextGrid>{{{}},
                                  {{ticker + ".AX"}},
                                  {{"ZED LTD"}, {"A:" + ticker + "(UP)"}},
                                  {{"Close"}, {ticker + ".AX"}},
                                  {{ticker + " AU Equity", "", ""}, {"Date", "PX_LAST", ""}}}[layout];
        for (std::size_t row = 0; row < head.size(); ++row)
            head[row] += headings[row];
        for (qsizetype day = 0; day < dates.size(); ++day) {
            if (layout == 0)
                body.push_back({ticker, dates[day], closes[share][day]});
            else if (layout == 4)
                body[day] += QStringList{dates[day], closes[share][day], ""};
            else
                body[day] += share == 0 ? QStringList{dates[day], closes[share][day]} : QStringList{closes[share][day]};
        }
    }
    head.insert(head.end(), body.begin(), body.end());
    return head;
}

/// Over 3 MiB, so that it is read in slices. Each share's closes count up from 1.
QByteArray manyPrices(const QByteArray& remark = {}) {
    QByteArray text = "ticker,date,close,remark\n";
    const int days = 30000 / static_cast<int>(1 + (remark.size() / 20));
    for (int day = 0; day < days; ++day)
        for (const char* ticker : {"ZZA,", "ZZB,", "ZZC,", "ZZD,", "ZZE,"})
            text += ticker + QDate(1960, 1, 1).addDays(day).toString(Qt::ISODate).toLatin1() + ',' +
                    QByteArray::number(day + 1) + ',' + remark + '\n';
    return text;
}

MarketData pricesFrom(const QByteArray& text) {
    MarketData market;
    (void)importMarketTable({{pasted(text)}, {.table = "prices"}}, market, {});
    return market;
}

class LayoutsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void excelsEscapesAreDecoded() {
        QCOMPARE(vendorRows(xlsxOf({{"Sheet1", {{"ticker", "date", "close"}, {"Z_x005A_A", "2021-03-15", "2"}}}}),
                            "prices", "ticker")
                     .rows,
                 QStringList{"ZZA"});
    }

    void anyPricesSurviveEveryLayout() {
        QVERIFY(rc::check([] {
            QStringList dates;
            for (int day = *rc::gen::inRange(3, 12); day > 0; --day)
                dates.append(QDate(2021, 3, 1).addDays(qint64(7) * day).toString(Qt::ISODate));
            std::vector<QStringList> closes(*rc::gen::inRange<std::size_t>(2, 6));
            QStringList expected;
            NamedSheets sheets;
            for (std::size_t share = 0; share < closes.size(); ++share)
                for (const QString& date : dates) {
                    closes[share].append(exactNumber(*rc::gen::resize(100, rc::gen::inRange(1, 99999)) / 1000.0));
                    expected.append(
                        QString("ZZ%1 %2 %3").arg(QChar(static_cast<int>('A' + share)), date, closes[share].back()));
                }
            for (const QStringList& share : closes) {
                TextGrid grid{{"Date", "Close"}};
                for (qsizetype day = 0; day < dates.size(); ++day)
                    grid.push_back({dates[day], share[day]});
                sheets.emplace_back(QString("ZZ") + QChar(static_cast<int>('A' + sheets.size())), grid);
            }
            expected.sort();
            const TextGrid grid = laidOut(*rc::gen::element(0, 1, 2, 3, 4), closes, dates);
            for (const Source& file : {textOf(grid, u','), textOf(grid, u'\t'), xlsxOf({{"Sheet1", grid}}),
                                       xlsOf({{"Sheet1", grid}}), xlsxOf(sheets), xlsOf(sheets)})
                RC_ASSERT(vendorRows(file, "prices", "ticker date close").rows == expected);
        }));
    }

    // 14 March 2013 and 18 March 2024 fall on the same place among the dates that the reader remembers.
    void aDateIsNotTakenForOneThatWasReadBefore() {
        const QByteArray text = "ticker,date,close\nZZA,2013-03-14,1\nZZA,2024-03-18,2\nZZB,2013-03-14,3\n";
        QStringList dates;
        importTable({{pasted(text)}, {.table = "prices"}},
                    [&](const Record& record) { dates.append(exactText(record.values[1])); });
        QCOMPARE(dates.join(u' '), "2013-03-14 2024-03-18 2013-03-14");
    }

    void datesMayFollowTheirSeries() {
        QCOMPARE(vendorRows(pasted("ZZA.AX,ZZB.AX,Date\n20.1,5.1,2021-03-15\n20,,2021-03-16\n"), "prices",
                            "ticker date close")
                     .rows.join(u'/'),
                 "ZZA 2021-03-15 20.1/ZZA 2021-03-16 20/ZZB 2021-03-15 5.1");
    }

    void aWideHeaderAloneHasNoRows() {
        GW_CONTAINS(errorFrom([] { (void)pricesFrom("Date,ZZA.AX,ZZB.AX\n"); }), "has no rows");
    }

    void theLimitsHoldInEveryLayout() {
        TextGrid grid{{"Date"}, {"2021-03-15"}};
        while (grid[0].size() < static_cast<qsizetype>(limits::columns)) {
            grid[0].append(QString("Z%1.AX").arg(grid[0].size()));
            grid[1].append("2");
        }
        QCOMPARE(vendorRows(textOf(grid, u','), "prices", "close").rows.size(), limits::columns - 1);
        grid[1].append("2");
        for (const Source& file : {textOf(grid, u','), xlsxOf({{"Sheet1", grid}})})
            GW_CONTAINS(errorFrom([&] { (void)vendorRows(file, "prices", "close"); }), "16,384 columns");

        Source xls = xlsOf({{"Sheet1", {{"Date", "ZZA.AX"}, {"2021-03-15", "2"}}}});
        QByteArray bytes = xls.contents.value_or(QByteArray());
        xls.contents = bytes.replace(QByteArray::fromHex("03020e0001000100"),
                                     QByteArray::fromHex("03020e0001000040"));  // a cell's column
        GW_CONTAINS(errorFrom([&] { (void)vendorRows(xls, "prices", "close"); }), "16,384 columns");
        QFile huge(scratchFile("huge.xls", bytes));
        QVERIFY(huge.resize(limits::xlsBytes + 1));
        GW_CONTAINS(errorFrom([&] { (void)vendorRows({huge.fileName()}, "prices", "close"); }), "256 MiB");
    }

    void slicesGiveWhatOneReadingWould() {
        // In the second file, cuts fall inside quoted cells that look like rows.
        for (const QByteArray& remark : {QByteArray(), '"' + QByteArray("\nZZF,2021-03-15,7,").repeated(30) + '"'}) {
            const QByteArray text = manyPrices(remark);
            QVERIFY(slicesOf(pasted(text), {.separator = ','}).size() > 1);
            const MarketData market = pricesFrom(text);
            QCOMPARE(namesOf(market.prices).join(u' '), "ZZA ZZB ZZC ZZD ZZE");
            for (const PriceSeries& series : market.prices) {
                QCOMPARE(series.size(), text.count("ZZA"));
                QVERIFY(std::ranges::all_of(series, [](const DailyPrice& day) {
                    return day.close == static_cast<double>(QDate(1959, 12, 31).daysTo(day.date));
                }));
            }
        }
        GW_CONTAINS(errorFrom([] { (void)pricesFrom(manyPrices() + "ZZA,2021-03-15,lots,\n"); }),
                    "row 150002, column close");
    }
};

GW_SUITE(LayoutsTest)

}  // namespace
}  // namespace gw::test

#include "layouts_test.moc"
