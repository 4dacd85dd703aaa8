#include "base/files.h"
#include "import/table_reader.h"
#include "support/support.h"
#include "support/vendor_tables.h"
#include "table/resource_table.h"
#include "table/vocabulary.h"

namespace gw::test {
namespace {

VendorRows caseRows(const QString& file, const QString& table, const QString& columns) {
    return vendorRows(Source{.path = importCase(file)}, table, columns);
}

/// A row for each of the cases' seven days, with a value from each list.
QStringList week(const QString& name, const QStringList& lists) {
    const QStringList days = QString("15 16 17 18 19 22 23").split(u' ');
    QStringList rows;
    for (qsizetype day = 0; day < days.size(); ++day) {
        rows.append((name + " 2021-03-" + days[day]).trimmed());
        for (const QString& list : lists)
            rows.back() += u' ' + list.split(u' ').at(day);
    }
    return rows;
}

constexpr auto zzaCloses = "20.1 20 19.5 19.55 19.6 19.7 19.65";
constexpr auto weekVolumes = "1000 1100 1200 1300 1400 1500 1600";

class VendorFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void oneSharesPrices() {
        const auto prices = [](const QString& file) {
            return caseRows(file, "prices", "ticker date close volume").rows;
        };
        for (const char* file :
             {"utc_stamps_prices.csv", "sas_day_numbers.csv", "metastock_yymmdd.txt", "unix_seconds.csv",
              "yf_three_row.csv", "ZZA.AX.csv", "eikon_prices.csv", "crsp.csv", "metastock_header.txt"})
            QVERIFY2(prices(file) == week("ZZA", {zzaCloses, weekVolumes}), file);
        QCOMPARE(prices("compustat.csv"), week("012345", {zzaCloses, weekVolumes}));
        QCOMPARE(prices("datastream_long.csv"), week("ZZA", {zzaCloses, "- - - - - - -"}));
        QCOMPARE(prices("bloomberg_single.csv"), week("ZZA", {zzaCloses, "1000 1100 1200 1300 - 1500 1600"}));
        QCOMPARE(prices("ZZA Historical Data.csv"),
                 week("ZZA", {zzaCloses, "1000 1100 1200 1300000 1400000 1500000 1600000"}));
        QVERIFY(caseRows("crsp.csv", "prices", "close").said.contains("midpoint"));
        QCOMPARE(caseRows("stata_encoded.dta", "prices", "ticker").rows.join(u' '), "ZZA ZZA ZZA ZZA ZZB ZZB ZZB");
    }

    void aColumnBlockOrSheetForEachShare() {
        for (const auto& [file, closes] : {std::pair("wide_prices.csv", "5.1 5.12 5.08 5.11 5.15 5.14 5.2"),
                                           {"sheet_per_ticker.xlsx", "5.1 5.12 5.08 5.11 5.15 5.14 5.2"},
                                           {"datastream_wide.csv", "- 5.12 5.08 5.11 5.15 5.14 5.2"},
                                           {"bloomberg_blocks.csv", "5.1 5.12 5.08 - 5.15 5.14 5.2"}})
            QCOMPARE(caseRows(file, "prices", "ticker date close").rows,
                     week("ZZA", {zzaCloses}) + week("ZZB", {closes}));
        QVERIFY(caseRows("datastream_wide.csv", "prices", "close").said.contains("$$ER"));
        QCOMPARE(caseRows("rba_f11.csv", "exchange_rates", "currency date aud_per_unit").rows,
                 week("NZD", {"0.8 0.8 0.8 0.8 0.8 0.8 0.8"}) + week("USD", {"1.25 1.25 1.25 1.25 1.25 1.25 1.25"}));
    }

    void indices() {
        const auto levels = [](const QString& file) { return caseRows(file, "index", "date level").rows; };
        for (const char* file : {"plain_index.csv", "sp_index_long_footer.xls", "yf_three_row_index.csv"})
            QCOMPARE(levels(file), week("", {"7000 7010 7020 7005 7015 7030 7025"}));
        QCOMPARE(levels("missing_codes.csv").join(u'/'), "2021-03-15 7000/2021-03-16 -/2021-03-17 7020");
        QVERIFY(errorFrom([&] { levels("header_only_index.csv"); }).contains("has no rows"));
    }

    void dividends() {
        const auto rows = [](const QString& file, const QString& more = {}) {
            return caseRows(file, "dividends", "ticker ex_date dividend franking_pct" + more).rows.join(u'/');
        };
        const QString two = "ZZA 2021-03-17 0.5 100/ZZB 2021-03-18 0.1 0";
        QCOMPARE(rows("asx_api.csv"), two);
        QCOMPARE(rows("formula_cells.xls"), two + "/ZZC 2021-03-19 0.2 60");
        QCOMPARE(rows("franked_amount.csv"), two + "/ZZC 2021-03-19 0.2 60");
        QCOMPARE(rows("franking_words.csv"), two + "/ZZC 2021-03-19 0.125 60");
        QCOMPARE(rows("amount_per_share.csv"), two + "/ZZC 2021-03-19 0.125 60");
        QCOMPARE(rows("eikon_dividends.csv"), "ZZA 2021-03-17 0.5 100");
        QCOMPARE(rows("usd_heading.csv", " currency"), "ZZA 2021-03-17 0.4 100 USD");
        const VendorRows history = caseRows("bloomberg_dvd_hist.csv", "dividends", "ticker dividend dividend_type");
        QCOMPARE(history.rows.join(u'/'),
                 "ZZA 0.45 ordinary/ZZA 0.5 ordinary/ZZB 0.1 special/ZZC 0.08 ordinary/ZZC 0.08 ordinary");
        QVERIFY(history.said.contains("Stock Split"));
    }

    void workbooksAndStataGiveTheCleanEvents() {
        const auto events = [](const QString& file) {
            return caseRows(file, "events", "ticker ex_date dividend franking_pct cum_price ex_price market_return")
                .rows;
        };
        for (const char* file : {"formulas.xls", "errors.xls", "percent.xls", "chart.xls", "labelled.dta",
                                 "day-numbers.dta", "hidden.xlsx"})
            QCOMPARE(events(QString("events-") + file), events("events-clean.csv"));
        QVERIFY(errorFrom([&] { events("events-uncalculated.xlsx"); }).contains("never calculated"));
    }

    void aChanceMatchIsNotAFrankedAmount() {
        QByteArray csv = "ticker,ex_date,dividend,franking\n";
        for (int cents = 25; cents < 35; ++cents)
            csv += "ZZA,20" + QByteArray::number(cents - 20).rightJustified(2, '0') + "-03-17,0." +
                   QByteArray::number(cents) + ",30\n";
        QCOMPARE(vendorRows(pasted(csv), "dividends", "franking_pct").rows, QStringList(10, "30"));
    }

    void gzipMayBePaddedWithZeros() {
        const auto events = [](const QByteArray& bytes, const QString& name) {
            return vendorRows(pasted(bytes, name), "events", "ticker ex_date dividend").rows;
        };
        QCOMPARE(events(readFile(source("tests/fixtures/events.csv.gz")) + QByteArray(512, 0), "e.csv.gz"),
                 events(readFile(source("tests/fixtures/events.csv")), "e.csv"));
    }

    void sasTickersAreFoundInTheirCatalogue() {
        QCOMPARE(
            vendorRows({source("tests/fixtures/labelled/prices.sas7bdat")}, "prices", "ticker close").rows.join(u'/'),
            "ZZA 20.5/ZZB 5.25");
        const Source alone{scratchFile("alone.sas7bdat", readFile(source("tests/fixtures/labelled/prices.sas7bdat")))};
        GW_CONTAINS(errorFrom([&] { (void)vendorRows(alone, "prices", "ticker"); }), "formats.sas7bcat");
    }

    void deletedSasRowsAreRefused() {
        QByteArray bytes = readFile(source("tests/fixtures/events.sas7bdat"));
        bytes[11480 + 56] = 2;  // their count, in the row-size subheader
        QVERIFY(errorFrom([&] {
                    vendorRows(pasted(bytes, "e.sas7bdat"), "events", "ticker");
                }).contains("deleted in SAS (2)"));
    }

    void eachFormOfNameReadsItsExample() {
        const std::map<QString, NameKind> kinds{
            {"ticker", NameKind::Ticker}, {"index", NameKind::Index}, {"currency", NameKind::Currency}};
        for (const ResourceRow& row : resourceTable("vendors/names.csv")) {
            const VendorName read = vendorName(kinds.at(row.text("kind")), row.text("example")).value_or(VendorName());
            QVERIFY2(QStringList({"BHP", "USD", "AXJO", "AS51", "ASX200I"}).contains(read.name),
                     qPrintable(row.text("example")));
            QCOMPARE(read.unit, row.text("unit"));
        }
    }
};

GW_SUITE(VendorFilesTest)

}  // namespace
}  // namespace gw::test

#include "vendor_files_test.moc"
