#include "base/files.h"
#include "import/dataset.h"
#include "import/table_reader.h"
#include "support/support.h"
#include "support/vendor_tables.h"

namespace gw::test {
namespace {

using Options = std::map<QString, QString>;

std::vector<Source> vendorCase(const QString& name) {
    return sourcesAt({source("tests/fixtures/cases/vendors/" + name)});
}

/// The rows with a slash between them, and then the notices, or else the refusal.
QString outcomeOf(const std::vector<Source>& files, const QString& table, const QString& columns,
                  const Options& options = {}) {
    QString text;
    const QString refusal = errorFrom([&] {
        const VendorRows read = vendorRows({files, {.table = table, .options = options}}, columns);
        text = read.rows.join(u'/') + " | " + read.said;
    });
    return text + refusal;
}

QString prices(const std::vector<Source>& files, const Options& options = {}) {
    return outcomeOf(files, "prices", "ticker date close volume", options);
}

QString dividends(const std::vector<Source>& files, const Options& options = {}) {
    return outcomeOf(files, "dividends", "ticker ex_date dividend", options);
}

class GuessRulesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theUnadjustedColumnWins() {
        GW_CONTAINS(prices(vendorCase("unadjusted_close.csv")), "ZZA 2021-03-15 12.2 15000 | The column \"Close\"");
        for (const char* file : {"unadjusted_dividend.csv", "api_dividend_headings.csv"})
            GW_CONTAINS(dividends(vendorCase(file)), "ZZA 2021-03-15 0.25/ZZB 2021-03-16 0.4 |");
        for (const QByteArray heading :
             {"closeunadj", "Close (unadjusted)", "Raw Close", "Price Unadj.", "Actual Close"}) {
            GW_CONTAINS(prices({pasted("ticker,date,close," + heading + "\nZZA,2021-03-11,9,12\n")}), " 12 - |");
            GW_CONTAINS(prices({pasted("ticker,date," + heading + ",close\nZZA,2021-03-11,12,9\n")}), " 12 - |");
        }
    }

    void aColumnBeatsTheFilesName() {
        GW_CONTAINS(dividends(vendorCase("ticker_from_name/DIV.csv")), "ZZA 2021-03-15 0.2/ZZB");
        const QByteArray one = "Issuer,date,close\nZZA,2021-03-11,9\n";
        GW_CONTAINS(prices({pasted(one + "ZZB,2021-03-11,8\n", "EOD.csv")}), "ZZA 2021-03-11 9 -/ZZB");
        GW_CONTAINS(prices({pasted(one, "PRC.csv")}), "\"Issuer\" may be it");
        GW_CONTAINS(prices({pasted("Market,date,close\nASX,2021-03-11,9\n", "ZZA.csv")}), "ZZA 2021-03-11 9");
        for (const char* file : {"delisted_name/ZZA-201805.au.csv", "name_not_read"})
            GW_CONTAINS(prices(vendorCase(file)), "The ticker, ZZA, was taken");
    }

    void anAnswerLosesNoOtherColumn() {
        for (const Options& answer : {Options{{"close", "#6"}}, Options{{"volume", "#7"}}, Options{{"date", "#2"}}})
            GW_CONTAINS(prices(vendorCase("named_close_loses_volume.txt"), answer), "ZZA 2021-03-11 12.5 120000/");
        GW_CONTAINS(prices({pasted("Date,ZZA.AX Open,ZZA.AX Close\n2021-03-11,9,12\n")}, {{"close", "Open"}}),
                    "ZZA 2021-03-11 9");
    }

    void aFirmMayBeCalledTotal() {
        GW_CONTAINS(outcomeOf(vendorCase("firm_named_total.csv"), "firm_table", "ticker"), "ZZA/ZZB/ZZC |");
        GW_CONTAINS(outcomeOf({pasted("ticker,sector\nSUM,Health\nTOTAL,Energy\n")}, "firm_table", "ticker"),
                    "SUM/TOTAL |");
        GW_CONTAINS(dividends({pasted("ticker,ex_date,dividend,franking\nSUM,2021-03-15,0.2,100\nTotal,,0.2,\n")}),
                    "0.2 | t.csv, row 3");
    }

    void typesInSeveralWords() {
        const auto types = [](const std::vector<Source>& files) {
            return outcomeOf(files, "dividends", "dividend_type");
        };
        GW_CONTAINS(types(vendorCase("type_column_dropped.csv")), "ordinary/special/special |");
        GW_CONTAINS(types(vendorCase("type_words.csv")), "ordinary/special |");
        GW_CONTAINS(types({pasted("ticker,ex_date,dividend,franking,Type\nZZA,2021-03-15,0.2,100,Not Special\n")}),
                    "- | The column \"Type\" is not used");
    }

    void anOptionAppliesOrIsRefused() {
        const auto index = [](const QString& file, const Options& options) {
            return outcomeOf(vendorCase(file), "index", "level", options);
        };
        GW_CONTAINS(index("long_index_series.csv", {{"series", "XZA"}}), "7001.5/7011.5 |");
        GW_CONTAINS(index("long_index_series.csv", {}), "It has XZA, XZB.");
        for (const auto& [key, value] : Options{{"sheet", "Data"}, {"market_cap.unit", "millions"}})
            GW_CONTAINS(index("old_crash.csv", {{key, value}}), "The option " + key + " cannot apply to old_crash.csv");
        GW_CONTAINS(dividends(vendorCase("xml_workbook.xls"), {{"separator", "tab"}}), "cannot apply");
        GW_CONTAINS(prices(vendorCase("wide_mixed.csv")), "prices.layout=");
        GW_CONTAINS(dividends(vendorCase("xml_workbook.xls"), {{"near", "2021-03-01"}}),
                    "every date of this table has a year");
    }

    void aRefusalNamesTheFilesAtFault() {
        const QString refusal = errorFrom([] {
            (void)importDataset({{vendorCase("conflict_names_file"), {.table = "prices"}},
                                 {vendorCase("conflict_names_file_dividends.csv"), {.table = "dividends"}},
                                 {vendorCase("conflict_names_file_index.csv"), {.table = "index"}}});
        });
        GW_CONTAINS(refusal, "2021-03-11.csv, row 3; 2021-03-12.csv, row 2");
        QVERIFY(!refusal.contains("2021-03-10.csv"));
    }

    void oneOddFileDoesNotRefuseAFolder() {
        std::vector<Source> files = vendorCase("one_odd_day");
        files.insert(files.begin(),
                     {pasted("", "empty.txt"), pasted("These are the prices.\nEnjoy them.\n", "readme.txt")});
        for (const char* part :
             {"ZZA 2021-03-11 2.22 2000", "20210311.txt", "empty.txt is empty. The file was left out", "readme.txt"})
            GW_CONTAINS(prices(files), part);
        files.push_back(pasted(QByteArray("a\0b", 3), "damaged.txt"));
        GW_CONTAINS(prices(files), "damaged.txt is damaged");
        GW_CONTAINS(prices(files, {{"bad_rows", "skip"}}), "ZZC 2021-03-12 4.23 5000 |");
    }

    void aTableOfDatesWithNoYearIsNeverLeftOut() {
        const QString outcome =
            dividends({pasted("ticker,ex_date,dividend,franking\nZZA,2013-01-02,0.1,100\n", "a.csv"),
                       pasted("who,when,what\nZZB,2 Jan,0.1\nZZC,3 Jan,0.2\n", "b 2013.csv")});
        QVERIFY2(!outcome.contains("does not look like a table"), qPrintable(outcome));
        GW_CONTAINS(outcome, "b 2013.csv");
    }

    void eachFileGivesItsOwnYear() {
        for (const Options& options : {Options(), Options{{"near", "@file"}}, Options{{"near", "@title"}}})
            GW_CONTAINS(dividends(vendorCase("yearless_lists"), options), "ZZA 2012-03-15 0.1/ZZA 2014-03-14 0.12");
        GW_CONTAINS(dividends(vendorCase("yearless_lists"), {{"near", "2013-03-01"}}),
                    "run from 2012-03-03 to 2014-03-01");
        const QByteArray list = "ticker,ex_date,dividend,franking\nZZA,2 Jan,0.1,100\nZZA,30 Dec,0.2,100\n";
        GW_CONTAINS(dividends({pasted(list, "list 2013.csv")}), "ZZA 2013-01-02 0.1/ZZA 2013-12-30 0.2");
        GW_CONTAINS(dividends({pasted(list, "list 2013-14.csv")}), "ZZA 2013-12-30 0.2/ZZA 2014-01-02 0.1");
        GW_CONTAINS(dividends({pasted(list)}), "have no year");
        GW_CONTAINS(dividends({pasted(list, "list_FY2014.csv")}), "ZZA 2013-12-30 0.2/ZZA 2014-01-02 0.1");
        GW_CONTAINS(dividends({pasted("Dividends for 2019\n" + list, "export_20240105.csv")}), "have no year");
    }

    void unitsAreNotMixedInSilence() {
        GW_CONTAINS(prices({pasted("Closing prices in cents\nticker,date,close\nZZA,2021-03-11,125\n")}),
                    " 1.25 - | As the title");
        const QByteArray head = "ticker,ex_date,dividend,franking\n";
        GW_CONTAINS(dividends({pasted(head + "ZZA,2021-03-15,0.2,1\nZZB,2021-03-15,0.2,0.5\n"),
                               pasted(head + "ZZC,2021-03-15,0.2,100\n", "b.csv")}),
                    "b.csv, row 2");
    }

    void secondsMayRunFrom1960() {
        QByteArray csv = "ticker,date,close\n";
        for (int week = 0; week < 4; ++week)  // Mondays, which as Unix time are Sundays ten years later
            csv += "ZZA," +
                   QByteArray::number(86400 * QDate(1960, 1, 1).daysTo(QDate(1998, 8, 3).addDays(7LL * week))) + ",9\n";
        GW_CONTAINS(prices({pasted(csv)}), "counts of seconds");
        GW_CONTAINS(prices({pasted(csv)}, {{"date_system", "1960"}}), "ZZA 1998-08-03");
    }

    void otherLayouts() {
        GW_CONTAINS(outcomeOf(vendorCase("split_column.csv"), "capital_changes", "ticker date"),
                    "ZZA 2021-03-15 | Rows");
        GW_CONTAINS(outcomeOf(vendorCase("cap_unit_in_heading.csv"), "market_caps", "market_cap"),
                    "18250000000/320000000");
        GW_CONTAINS(outcomeOf(vendorCase("headerless_index.txt"), "index", "level"), "7011.5/7019.2/7050.9");
        GW_CONTAINS(outcomeOf(vendorCase("rba_described.csv"), "exchange_rates", "currency aud_per_unit"),
                    "NZD 0.8/NZD 1/USD 1.25/USD 1.5625");
        GW_CONTAINS(dividends(vendorCase("r_row_names.txt")), "ZZA 2021-03-15 0.25/ZZB 2021-03-16 0.1");
    }

    void aMappingKeepsNoSheetThatWasTheOnlyOne() {
        const Mapping saved = Survey({vendorCase("two_sheet_names/a.xlsx"), {}}).resolved;
        QCOMPARE(importDataset({{vendorCase("two_sheet_names/b.xlsx"), saved}})->events->events().size(), 30U);
    }
};

GW_SUITE(GuessRulesTest)

}  // namespace
}  // namespace gw::test

#include "guess_rules_test.moc"
