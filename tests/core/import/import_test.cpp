#include "base/files.h"
#include "import/table_reader.h"
#include "support/support.h"

#include <QStringEncoder>
#include <QTest>

#include <cmath>

namespace gw::test {
namespace {

constexpr const char* cleanEvents =
    "ticker,ex_date,dividend,franking_pct,cum_price,ex_price\n"
    "BHP,2013-03-04,0.556,100,1036.8,1036.25\nNA,2013-03-15,0.125,50,5.5,5.4\n1E5,2013-04-02,0.07,0,2.31,2.25\n";

struct Imported {
    ImportReport report;
    std::vector<Record> records;
};

Imported importAs(const QString& table, const std::vector<Source>& sources,
                  const std::map<QString, QString>& options = {}) {
    Imported result;
    result.report =
        importTable({sources, {table, options}}, [&](const Record& record) { result.records.push_back(record); });
    return result;
}

QString firstValues(const Record& record, std::size_t count) {
    QStringList texts;
    for (const Cell& cell : std::span(record.values).first(count))
        texts.append(exactText(cell));
    return texts.join(' ');
}

class ImportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void filesAsPeopleSaveThem_data() {
        QTest::addColumn<QByteArray>("file");
        const QByteArray clean = cleanEvents;
        const auto swapped = [&](const char* from, const char* to) { return QByteArray(clean).replace(from, to); };
        QTest::newRow("mark and CRLF") << "\xef\xbb\xbf" + swapped("\n", "\r\n");
        QTest::newRow("CR") << swapped("\n", "\r");
        QTest::newRow("UTF-16 tabs") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)
                .encode(QString(swapped(",", "\t"))));
        QTest::newRow("UTF-16 unmarked") << QByteArray(QStringEncoder(QStringEncoder::Utf16BE).encode(QString(clean)));
        QTest::newRow("decimal commas") << "sep=;\n" + swapped(",", ";").replace(".", ",").replace("1036", "1.036");
        QTest::newRow("title and notes") << "Dividends, all firms\nAs at 1/1/2014\n\n" +
                                                swapped("\nNA", "\n,,,,,\n\nNA") +
                                                "\nTotal,,0.751,,,\nSource: ASX, 2014\n";
        QTest::newRow("repeated header") << swapped("\nNA",
                                                    "\nticker,ex_date,dividend,franking_pct,cum_price,ex_price\nNA");
        QTest::newRow("blanks and quotes") << swapped(",", " , ").replace("BHP", "\"BHP\"") + "\x1a";
        QTest::newRow("vendor") << QByteArray("ASX Code,Ex Date,Div (\xa2),Frank%,Cum Price,Ex Price,,\nbhp AU "
                                              "Equity,4/3/13,55.6,100%,\"$1,036.80\",\"1,036.25\",,\n"
                                              "ASX:NA,15/3/13,12.5,50%,$5.50,5.4\n1E5.AX,2/4/13,$0.07,nil,231c,2.25\n");
        QTest::newRow("American, fractions") << swapped("2013-03-04", "3/4/2013")
                                                    .replace("2013-03-15", "3/15/2013")
                                                    .replace("2013-04-02", "4/2/2013")
                                                    .replace(",100,", ",1,")
                                                    .replace(",50,", ",0.5,");
        QTest::newRow("cents by size") << swapped("0.556", "55.6").replace("0.125", "12.5").replace("0.07", "7");
        QTest::newRow("serials")
            << swapped("2013-03-04", "41337").replace("2013-03-15", "41348").replace("2013-04-02", "41366");
        QTest::newRow("credits") << swapped("franking_pct", "franking_credit")
                                        .replace(",100,", ",0.2383,")
                                        .replace(",50,", ",0.026785714285714288,");
    }

    void filesAsPeopleSaveThem() {
        QFETCH(QByteArray, file);
        const SharedEvents read = eventsFrom(file);
        const SharedEvents clean = eventsFrom(cleanEvents);
        QCOMPARE(read->events().size(), 3U);
        for (std::size_t i = 0; i < 3; ++i) {
            Event event = read->events()[i];
            GW_NEAR(event.frankingPct, clean->events()[i].frankingPct, 1e-12);
            event.frankingPct = clean->events()[i].frankingPct;
            QVERIFY2(std::is_eq(compareStored(event, clean->events()[i])), eventsCsv(*read));
        }
    }

    void everyFormatGivesTheSameEvents() {
        const QByteArray expected =
            eventsCsv(*importDataset({{{{.path = source("tests/fixtures/events.csv")}}, {}}})->events);
        QVERIFY(expected.count('\n') > 20);
        for (const QString suffix : {"csv.gz", "xlsx", "xls", "sas7bdat", "dta"}) {
            const QString path = source("tests/fixtures/events." + suffix);
            QCOMPARE(eventsCsv(*importDataset({{{{.path = path}}, {}}})->events), expected);
            const QString cut = scratchFile("cut." + suffix, readFile(path).left(readFile(path).size() * 2 / 3));
            GW_CONTAINS(errorFrom([&] { (void)importDataset({{{{.path = cut}}, {}}}); }), "cut." + suffix);
        }
    }

    void doubtsAreAskedNotGuessed() {
        const QByteArray clean = cleanEvents;
        const auto question = [](const QByteArray& file) { return errorFrom([&] { (void)eventsFrom(file); }); };
        GW_CONTAINS(question(QByteArray(clean).replace("2013-03-04", "13/3/2013").replace("2013-03-15", "3/15/2013")),
                    "date_order=");
        GW_CONTAINS(question(QByteArray(clean).replace("2013-03-04", "4 Mar")), "near=");
        GW_CONTAINS(question(QByteArray(clean).replace("cum_price", "before")), "cum_price=");
        GW_CONTAINS(question(QByteArray(clean).replace(",0,", ",-,")), "franking_pct.blank=");
        GW_CONTAINS(question("ticker;ex_date;dividend;franking_pct;cum_price;ex_price\nA;2013-03-04;1,250;100;40;39\n"),
                    "decimal=");
        GW_CONTAINS(question(QByteArray(clean).replace("ex_price\n", "ex_price,Dividend\n")), "More than one column");
        GW_CONTAINS(importAs("index", {pasted("date,level\n1/3/2013,5\n")}).report.notices.join(' '),
                    "day was taken to come first");
    }

    void dateOrderIsJudgedFromTheWholeColumn() {
        const Imported read =
            importAs("prices", {pasted("ticker,date,close\n" + QByteArray("A,3/4/2013,1\n").repeated(30000)),
                                pasted("ticker,date,close\nA,3/15/2013,1\n")});
        QCOMPARE(read.records.front().values[1], Cell(QDate(2013, 3, 4)));
    }

    void badRowsAreLocatedAndCounted() {
        const QByteArray file =
            QByteArray(cleanEvents) +
            "X,2013-05-01,abc,100,1,1\nY,2013-05-01,0.1,100,1,036.8,1\nSource: ASX\nZ,2013-05-01,0.1,100,3";
        const QString message = errorFrom([&] { (void)eventsFrom(file); });
        for (const char* part :
             {"t.csv, row 5, column dividend: \"abc\"", "row 6, column #7", "cut short", "bad_rows=skip"})
            GW_CONTAINS(message, part);
        const ImportReport report = importAs("events", {pasted(file)}, {{"bad_rows", "skip"}}).report;
        QCOMPARE(report.tally(), "Rows: 7 read, 3 kept, 4 reported.");
    }

    void filesMakeOneTable() {
        scratchFile("byTicker/BHP.AX.csv", "Date,Open,Close,Adj Close,Volume\n2013-03-04,1,36.25,30,100\n");
        scratchFile("byTicker/cba.csv", "Volume,Close (cents),Date\n5,6725,2013-03-05\n");
        const Imported read = importAs("prices", sourcesAt({scratchPath("byTicker")}));
        QCOMPARE(firstValues(read.records.at(0), 5), "BHP 2013-03-04 36.25 100 30");
        QCOMPARE(firstValues(read.records.at(1), 4), "CBA 2013-03-05 67.25 5");
        QCOMPARE(
            firstValues(importAs("prices", {pasted("code,last\nBHP,36\n", "asx_2013-03-04.csv")}).records.at(0), 3),
            "BHP 2013-03-04 36");
    }
};

GW_SUITE(ImportTest)

class ImportSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void filesAsFound() {
        GW_NEEDS_SHARED();
        const auto found = [](const QString& name) { return sourcesAt({shared("data/as-found/" + name)}); };
        std::map<QString, QString> weekly{
            {"dividend", "Div 2|ETD 3"}, {"dividend.unit", "cents"}, {"franking_pct.blank", "zero"}};
        // These lists are checked against the cleaned table that was made from them, so that no row is copied here.
        const auto agreeing = [](const Imported& list) {
            return std::ranges::count_if(
                       list.records,
                       [](const Record& r) {
                           return std::ranges::any_of(realProject().events()->events(), [&](const Event& e) {
                               return Cell(e.exDate) == r.values[1] && Cell(e.ticker) == r.values[0] &&
                                      std::abs(e.dividend - numberOf(r.values[2])) < 1e-9 &&
                                      Cell(e.frankingPct) == r.values[3];
                           });
                       }) *
                   100 / std::ssize(list.records);
        };
        const std::vector<Source> older = found("Weekly - ASX Dividends Declared - 2009-10-02.csv");
        const std::vector<Source> newer = found("Weekly - ASX Dividends Declared - 2013-03-02.csv");
        GW_CONTAINS(errorFrom([&] { importAs("dividends", older); }), "dividend.unit=");
        QVERIFY(agreeing(importAs("dividends", older, weekly)) > 85);
        GW_CONTAINS(importAs("dividends", newer, weekly).report.notices.join(u' '), "name or title (2013-03-04)");
        weekly["near"] = "2013-03-02";
        QVERIFY(agreeing(importAs("dividends", newer, weekly)) > 85);

        const Imported daily = importAs("prices", found("Daily - Industrial Market - 2009-10-20.csv"));
        QVERIFY(daily.records.size() > 1000 && daily.report.badRows == 0);
        QCOMPARE(daily.records.back().values[1], Cell(QDate(2009, 10, 20)));
        QCOMPARE(daily.report.mapping.options.at("volume.unit"), "hundreds");
        const Imported folder = importAs("prices", found("daily-prices"));
        QCOMPARE(folder.report.mapping.options.at("close") + folder.report.mapping.options.at("volume"), "#6#7");
        QCOMPARE(folder.records.back().values[1], Cell(QDate(2013, 3, 6)));
        QCOMPARE(folder.report.rowsKept, folder.report.rowsRead);
    }
};

GW_SUITE_WITH(ImportSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "import_test.moc"
