#include "base/files.h"
#include "import/dataset.h"
#include "import/guessing/table_sorting.h"
#include "import/layout/preview.h"
#include "import/reread.h"
#include "project/market_table.h"
#include "project/project.h"
#include "support/support.h"
#include "support/vendor_tables.h"
#include "table/data_set_dates.h"
#include "table/zip.h"

#include <QStringEncoder>

namespace gw::test {
namespace {

QString casePath(const QString& name) {
    return source("tests/fixtures/cases/vendors/" + name);
}

QString dividendsIn(const Source& file) {
    return vendorRows(file, "dividends", "ticker ex_date dividend franking_pct").rows.join(u'/');
}

QByteArray inUtf16(const QByteArray& text) {
    return QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)
        .encode(QString::fromUtf8(text).replace("\n", "\r\n"));
}

class MoreFormatsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void xmlWorkbooks() {
        const QByteArray xml = readFile(casePath("xml_workbook.xls"));
        for (const QByteArray& form : {xml, "\r\n" + xml, "\xef\xbb\xbf" + xml, inUtf16(xml)})
            QCOMPARE(dividendsIn(pasted(form)), "ZZA 2021-03-15 0.25 100/ZZB 2021-03-16 0.1 0");
        const QByteArray franking = "<Cell><Data ss:Type=\"Number\">100</Data></Cell>";
        const auto with = [&](const QByteArray& cell) { return pasted(QByteArray(xml).replace(franking, cell)); };
        GW_CONTAINS(dividendsIn(with(
                        "<Cell ss:Index='4'><Data ss:Type='Number'>60</Data><Comment><Data>5</Data></Comment></Cell>")),
                    "0.25 60/");
        GW_CONTAINS(errorFrom([&] { dividendsIn(with("<Cell ss:Formula='=1'/>")); }), "never calculated");
        GW_CONTAINS(errorFrom([&] { dividendsIn(pasted(xml.chopped(60))); }), "damaged or incomplete");
    }

    void json() {
        const QByteArray records = readFile(casePath("json_records.json")).trimmed();
        for (const QByteArray& form : {records, inUtf16(records), "{\"count\": 2, \"data\": " + records + '}',
                                       records.mid(1).chopped(1).replace("},", "}")})
            QCOMPARE(dividendsIn(pasted(form)), "ZZA 2021-03-15 0.25 100/ZZB 2021-03-16 0.4 50");
        GW_CONTAINS(errorFrom([] { dividendsIn(pasted("{\"a\": 1}")); }), "is JSON, but not a list of records");
        GW_CONTAINS(errorFrom([&] { dividendsIn(pasted(records.chopped(9))); }), "line 2");
        const QByteArray withNaN =
            QByteArray(records).replace("{", "{\"yield\": NaN, \"note\": \"\\\"\", ").replace("ZZA", "NaNO");
        GW_CONTAINS(dividendsIn(pasted(withNaN)).toUpper(), "NANO 2021-03-15 0.25 100/ZZB");
        QCOMPARE(dividendsIn(pasted("[[Draft]]\nticker,ex_date,dividend,franking\nZZA,2021-03-15,0.25,100\n")),
                 "ZZA 2021-03-15 0.25 100");
    }

    // Written by R's haven, with labelled tickers and a declared missing value.
    void spss() {
        QCOMPARE(dividendsIn({source("tests/fixtures/dividends.sav")}),
                 "ZZA 2021-03-15 0.25 100/ZZB 2021-03-16 0.1 -/ZZC 2021-03-17 0.2 0");
    }

    void datesOfDataSets() {
        const auto dates = [](const QString& file) { return vendorRows({casePath(file)}, "events", "ex_date").rows; };
        QCOMPARE(dates("sas_dtdate.sas7bdat"), dates("dates_clean.csv"));
        GW_CONTAINS(errorFrom([&] { dates("stata_business_days.dta"); }), "dofb()");
        for (const char* format : {"DTDATE9.", "E8601DZ", "NLDATM21.2", "DATEAMPM"})
            QCOMPARE(timeScaleOf(format, Package::Sas).value_or(TimeScale()).unitsPerDay, 86400.0);
        QVERIFY(!whyNotDates("MYDATES", Package::Sas).isEmpty() && whyNotDates("BEST12.", Package::Sas).isEmpty());
    }

    void workbookCells() {
        QCOMPARE(dividendsIn({casePath("inline_and_value.xlsx")}), "ZZA 2021-03-15 0.25 100/ZZB 2021-03-16 0.1 0");
        QCOMPARE(previewRows({casePath("old_dates.xlsx")}, {}, 2, 1).front().cells.back(), "1937-05-03");
        for (const char* file : {"formula_no_value.xlsx", "formula_empty_mark.xls", "formula_zero_point_zero.xlsx"})
            GW_CONTAINS(errorFrom([&] { vendorRows({casePath(file)}, "events", "ticker"); }), "never calculated");
    }

    void otherFormatsAreNamed() {
        GW_CONTAINS(errorFrom([] { dividendsIn({casePath("other_package.rds")}); }), "R (.rds)");
        GW_CONTAINS(errorFrom([] { dividendsIn(pasted("%PDF-1.7")); }), "PDF");
        GW_CONTAINS(errorFrom([] { dividendsIn(pasted(zipped({{"content.xml", "<a/>"}}))); }), "OpenDocument");
    }

    void aZipOfTablesIsAFolder() {
        Archive parts{{"__MACOSX/._index.csv", "x"}};
        for (const auto& [name, file] : {std::pair("d/dividends.csv", "grossed_adj_dividends.csv"),
                                         {"index.csv", "grossed_adj_index.csv"},
                                         {"p\\prices.csv", "grossed_adj.csv"}})
            parts[name] = readFile(casePath(file));
        std::vector<TableInput> tables;
        for (const auto& [table, files] : sortByTable(sourcesAt({scratchFile("tables.zip", zipped(parts))})))
            tables.push_back({files, {.table = table}});
        const SharedDataset data = importDataset(tables);
        QCOMPARE(data->events->events().at(0).exPrice, 38.76);
        QVERIFY(!rereadSources(*data).data);
        parts["p\\prices.csv"].replace("38.76,", "38.70,");
        scratchFile("tables.zip", zipped(parts));
        QCOMPARE(rereadSources(*data).data->events->events().at(0).exPrice, 38.7);
    }

    void theUnpackingLimitHoldsForAWholeArchive() {
        const QByteArray zeros(17 << 20, '0');
        const QString path = scratchFile("large.zip", zipped({{"a.csv", zeros}, {"b.csv", zeros}}));
        GW_CONTAINS(errorFrom([&] { (void)sourcesAt({path}); }), "200 times its size");
    }

    void marketDataCutBetweenSeriesAreRefused() {
        const SharedMarket market = demoProject().events()->market();
        for (const LegacyRules& rules : {LegacyRules(), LegacyRules::ofBundleEdition(2)}) {
            const QByteArray whole = packMarket(market, rules);
            QVERIFY(unpackMarket(whole, "market.bin")->data.prices.size() == market->data.prices.size());
            for (const qsizetype cut :
                 {whole.indexOf("prices "), whole.lastIndexOf("prices "), whole.lastIndexOf("has_volume ")})
                GW_CONTAINS(errorFrom([&] { (void)unpackMarket(whole.left(cut), "market.bin"); }), "incomplete");
        }
    }
};

GW_SUITE(MoreFormatsTest)

}  // namespace
}  // namespace gw::test

#include "more_formats_test.moc"
