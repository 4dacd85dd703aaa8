#include "base/text.h"
#include "import/layout/layout.h"
#include "support/support.h"
#include "table/csv_writer.h"
#include "table/dates.h"
#include "table/limits.h"
#include "table/numbers.h"
#include "table/zip.h"

#include <rapidcheck.h>

#include <cmath>

namespace gw::test {
namespace {

using TextRows = std::vector<std::vector<std::string>>;

TextRows rawRows(const QByteArray& bytes, char separator = 0) {
    TextRows rows;
    readRows(pasted(bytes), {.separator = separator}, [&](const RawRow& row) {
        rows.emplace_back();
        for (const RawCell& cell : row.cells)
            rows.back().emplace_back(cell.text);
        return true;
    });
    return rows;
}

double numberIn(const QString& text, char mark = '.') {
    return readNumber(text.toStdString(), mark).value_or(WrittenNumber{.value = -999}).value;
}

QByteArray workbook(const QByteArray& rows, const QByteArray& properties = {}) {
    return zipped(
        {{"xl/workbook.xml",
          "<workbook xmlns:r='r'>" + properties + "<sheets><sheet name='S' r:id='a'/></sheets></workbook>"},
         {"xl/_rels/workbook.xml.rels", "<R><Relationship Id='a' Type='x/worksheet' Target='s.xml'/><Relationship "
                                        "Id='b' Type='x/styles' Target='/xl/t.xml'/></R>"},
         {"xl/t.xml", "<s><numFmt numFmtId='170' formatCode='0.0\"days\"'/><cellXfs><xf numFmtId='170'/><xf "
                      "numFmtId='14'/><xf numFmtId='9'/></cellXfs></s>"},
         {"xl/s.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"}});
}

class ReadersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aLongCellIsNotMissingForItsStartAlone() {
        const std::string text = "-" + std::string(70, ' ') + "2";
        QVERIFY(!meansMissing(text));
    }

    void numbersAsPeopleWriteThem() {
        for (const auto& [text, value] : std::vector<std::pair<QString, double>>{{"$1,234.50", 1234.5},
                                                                                 {"12.5c", 12.5},
                                                                                 {"100%", 100},
                                                                                 {"(0.3)", -0.3},
                                                                                 {".003", 0.003},
                                                                                 {"−2", -2},
                                                                                 {"-$5", -5},
                                                                                 {"$(5)", -5},
                                                                                 {" 1 234.5 ", 1234.5},
                                                                                 {"1'000", 1000},
                                                                                 {"1E-3", 0.001},
                                                                                 {"+7", 7},
                                                                                 {"=\"12\"", 12},
                                                                                 {"5-", -5},
                                                                                 {"１２", 12},
                                                                                 {"AUD 3", 3}})
            QCOMPARE(numberIn(text), value);
        QCOMPARE(numberIn("1.234,5", ','), 1234.5);
        for (const QString text :
             {"1,23", "0,123", "1.2.3", "12abc", "--1", "inf", "nan", "1e999", "0x10", "US$5", "1,234 567", "10²", "$"})
            QCOMPARE(numberIn(text), -999);
    }

    void anyNumberSurvivesBeingDressed() {
        QVERIFY(rc::check([] {
            const double value = static_cast<double>(*rc::gen::inRange<qint64>(-99999999999, 99999999999)) / 1000;
            const QLocale locale(*rc::gen::element(QLocale::English, QLocale::German, QLocale::French));
            const QString digits = locale.toString(std::abs(value), 'f', 3);
            const QString form = value < 0 ? *rc::gen::element<const char*>("-%1", "(%1)", "-$%1", " %1- ")
                                           : *rc::gen::element<const char*>("%1", "$ %1", "%1c", "%1 %");
            RC_ASSERT(numberIn(form.arg(digits), locale.decimalPoint().at(0).toLatin1()) == value);
        }));
        QVERIFY(rc::check([](double value) { RC_ASSERT(numberIn(exactNumber(value)) == value); }));
    }

    void anyDateSurvivesEveryFormat() {
        QVERIFY(rc::check([] {
            const QDate date = QDate(1970, 1, 1).addDays(*rc::gen::resize(100, rc::gen::inRange(0, 36000)));
            for (const char* format :
                 {"yyyy-MM-dd", "yyyyMMdd", "d/M/yy", "dd.MM.yyyy", "d-MMM-yy", "ddMMMyyyy", "MMMM d, yyyy",
                  "ddd d MMM yyyy", "yyyy/M/d", "yyyy-MM-dd'T23:30:00+10:00'", "d/M/yyyy '4:10 PM'", "yyyy年M月d日"})
                RC_ASSERT(readDate(QLocale::c().toString(date, format).toStdString()) == date);
            RC_ASSERT(readDate(date.toString("M/d/yy").toStdString(), {.order = DateOrder::MonthFirst}) == date);
            RC_ASSERT(readDate(std::to_string(QDate(1904, 1, 1).daysTo(date)), {.days = DaySystem::From1904}) == date);
        }));
        QCOMPARE(readDate("41337"), QDate(2013, 3, 4));
        QCOMPARE(readDate("20 Dec", {.near = QDate(2013, 3, 2)}), QDate(2012, 12, 20));
        for (const char* text : {"2013-02-30", "13/13/2013", "2013", "Mar 2013", "15 Mar", "soon", "1/2", "0.5", ""})
            QVERIFY2(!readDate(text).isValid(), text);
    }

    void anyTableSurvivesCsv() {
        QVERIFY(rc::check([] {
            const auto text = rc::gen::container<std::string>(
                rc::gen::element('a', '=', '\'', '"', ',', ';', '\n', '\r', ' ', '\t', '1'));
            const auto table = *rc::gen::container<TextRows>(rc::gen::container<std::vector<std::string>>(
                3, rc::gen::map(text, [](const std::string& s) { return s.starts_with(' ') ? 'x' + s : s; })));
            CsvWriter csv;
            for (const std::vector<std::string>& row : table)
                csv.addRow(QStringList{row[0].c_str(), row[1].c_str(), row[2].c_str()});
            TextRows read = rawRows(csv.bytes(), ',');
            for (std::vector<std::string>& row : read) {
                for (std::string& cell : row) {
                    RC_ASSERT(!cell.starts_with('='));
                    cell = withoutFormulaGuard(cell.c_str()).toStdString();
                }
            }
            RC_ASSERT(read == table);
        }));
    }

    void rowsSurviveBlockBoundaries() {
        for (int shift = 0; shift < 12; ++shift) {
            const TextRows rows =
                rawRows(QByteArray(shift, 'x') + QByteArray("a,\"b\"\"\nc\"\r\n").repeated(80000), ',');
            QCOMPARE(std::ranges::count(rows, std::vector<std::string>{"a", "b\"\nc"}), shift == 0 ? 80000 : 79999);
        }
    }

    void anUnclosedQuoteIsLocated() {
        GW_CONTAINS(errorFrom([] { rawRows("a,b\n1,2\n\"3,4\n5,\"x\"\n"); }), "row 3");
    }

    void workbookCellsKeepTheirMeaning() {
        const QByteArray row =
            "<row r='2'><c r='B2' s='1'><v>39875</v></c><c s='2'><v>0.07</v></c><c s='0'><v>41337</v></c>"
            "<c t='inlineStr'><is><r><t>B</t></r><r><t>HP</t></r><rPh><t>x</t></rPh></is></c><c><f>A1</f></c></row>";
        QCOMPARE(rawRows(workbook(row, "<workbookPr date1904='1'/>")),
                 (TextRows{{"", "2013-03-04", "7%", "41337", "BHP", "#UNCALCULATED!"}}));
        GW_CONTAINS(errorFrom([&] { rawRows(workbook(row).chopped(30)); }), "damaged");
        GW_CONTAINS(errorFrom([] { rawRows(workbook("<row><c t='s'><v>5</v></c></row>")); }), "damaged");
    }

    void theQuickReadingOfNumbersIsExact() {
        QVERIFY(rc::check([] {
            const auto text = *rc::gen::container<std::string>(*rc::gen::inRange<std::size_t>(0, 18),
                                                               rc::gen::elementOf(std::string("01234567899.")));
            WrittenNumber quick;
            RC_PRE(readShortDecimal(text, quick.value, quick.decimals));
            RC_ASSERT(quick.value == readNumber(text, '.').value_or(WrittenNumber{.value = -1}).value);
            RC_ASSERT(quick.decimals == readNumber(text, '.').value_or(WrittenNumber()).decimals);
        }));
    }

    void limitsRefuseClearly() {
        GW_CONTAINS(errorFrom([] { rawRows(QByteArray("a,").repeated(limits::columns + 1)); }), "16,384 columns");
        GW_CONTAINS(errorFrom([] { rawRows("a,b\n1," + QByteArray(limits::cellBytes + 1, 'x')); }),
                    "row 2: a cell is longer");
        GW_CONTAINS(errorFrom([] { rawRows(workbook(QByteArray(40 << 20, ' '))); }), "200 times");
        GW_CONTAINS(errorFrom([] { rawRows(workbook("<row><c r='ZZZZ1'><v>1</v></c></row>")); }), "columns");
        GW_CONTAINS(errorFrom([] { rawRows(QByteArray("%PDF\0\1\2 and more text", 21)); }), "not a table");
    }
};

GW_SUITE(ReadersTest)

class ReadersSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theTaxOfficesWorkbookPreviews() {
        GW_NEEDS_SHARED();
        const Layout layout({.path = shared("data/as-found/company_industry.xlsx")}, {}, {});
        QVERIFY(layout.format.sheets.size() > 1);
        QCOMPARE(layout.headerRow, 3);
        QVERIFY(layout.headings.size() > 20 && !layout.questions.empty());
    }
};

GW_SUITE_WITH(ReadersSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "readers_test.moc"
