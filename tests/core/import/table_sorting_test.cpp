#include "base/files.h"
#include "import/guessing/table_sorting.h"
#include "support/support.h"

#include <QDir>

namespace gw::test {
namespace {

class TableSortingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void vendorsFilesAreToldApartWithoutTheirNames() {
        const std::map<QString, QString> expected{
            {"prices",
             "utc_stamps_prices.csv stata_encoded.dta sas_day_numbers.csv datastream_long.csv wide_prices.csv "
             "datastream_wide.csv bloomberg_blocks.csv sheet_per_ticker.xlsx metastock_yymmdd.txt "
             "bloomberg_single.csv yf_three_row.csv eikon_prices.csv compustat.csv crsp.csv metastock_header.txt"},
            {"dividends", "formula_cells.xls eikon_dividends.csv franked_amount.csv usd_heading.csv franking_words.csv "
                          "bloomberg_dvd_hist.csv asx_api.csv amount_per_share.csv"},
            {"index", "sp_index_long_footer.xls yf_three_row_index.csv plain_index.csv datastream_padded_index.csv "
                      "missing_codes.csv"},
            {"exchange_rates", "rba_f11.csv"},
            {"events", "events-chart.xls events-labelled.dta events-hidden.xlsx events-clean.csv"}};
        QStringList wrong;
        for (const auto& [table, files] : expected)
            for (const QString& file : files.split(u' '))
                if (const QString guess = guessTable(pasted(readFile(importCase(file)), "download (1).csv"));
                    guess != table)
                    wrong.append(file + u'=' + guess);
        QCOMPARE(wrong.join(u' '), "");
    }

    void namesAndWordsSettleTheRest() {
        const auto guess = [](const QByteArray& text, const QString& name) { return guessTable(pasted(text, name)); };
        const QByteArray bar = "Date,Open,High,Low,Close,Volume,Dividends\n2021-03-15,20,21,19,20.1,1000,0\n";
        QCOMPARE(guess(bar, "ZZA.AX.csv"), "prices");
        QCOMPARE(guess(bar, "^AXJO.csv"), "index");
        QCOMPARE(guess(bar, "XJO.csv"), "index");
        const QByteArray wide = "Date,ZZA.AX,ZZB.AX\n2021-03-15,2100,350\n";
        QCOMPARE(guess(wide, "index members.csv"), "prices");
        QCOMPARE(guess(wide, "mktcap.csv"), "market_caps");
        QCOMPARE(guess("Date,ZZA.AX,ZZB.AX\n2021-03-15,2100000000,350000000\n", "a b.csv"), "market_caps");
        QCOMPARE(guess("ticker,date,market_cap\nZZA,2021-03-15,3e9\n", "a b.csv"), "market_caps");
        QCOMPARE(guess("ticker,date,kind\nZZA,2021-03-15,rights issue\n", "a b.csv"), "capital_changes");
        QCOMPARE(guess("ticker,date\nZZA,2021-03-15\n", "ASX announcements.csv"), "announcements");
        QCOMPARE(guess("ticker,date\nZZA,2021-03-15\n", "a b.csv"), "");
        QCOMPARE(guess("currency,date,rate\nUSD,2021-03-15,1.3\n", "a b.csv"), "exchange_rates");
        QCOMPARE(guess(readFile(importCase("plain_dividends.csv")), "second vendor.csv"), "second_dividends");
        QCOMPARE(guess(QByteArray(9, 0), "prices.csv"), "");
    }

    void aListWithNoEntriesIsKnownByItsName() {
        QCOMPARE(guessTable(pasted("ticker,date\n", "exercise-7-capital_changes.csv")), "capital_changes");
        QCOMPARE(guessTable(pasted("ticker,date\n", "other.csv")), QString());
    }

    void aMixedFolderIsNotRememberedAsOneTable() {
        QVERIFY(QDir().mkpath(scratchPath("study/daily")));
        scratchFile("study/daily/ZZA.AX.csv", readFile(importCase("ZZA.AX.csv")));
        scratchFile("study/paid.csv", readFile(importCase("plain_dividends.csv")));
        const SourcesByTable sorted = sortByTable(sourcesAt({scratchPath("study")}));
        QCOMPARE(sorted.at("prices").front().folder, scratchPath("study/daily"));
        QCOMPARE(sorted.at("dividends").front().folder, "");
    }
};

GW_SUITE(TableSortingTest)

}  // namespace
}  // namespace gw::test

#include "table_sorting_test.moc"
