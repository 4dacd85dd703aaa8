#include "gamma/assumptions.h"
#include "support/support.h"

namespace gw::test {
namespace {

const InputTable& taxSeries() {
    static const QString id = "tax_series";
    return inputTable(id);
}

class InputImportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void taxSeriesInTheirUsualLayouts() {
        const Entries plain = taxSeries().import(pasted("2001-02,1000,3000\n2002-03,1200,3300\n"));
        QCOMPARE(plain.size(), 2U);
        for (const QByteArray layout :
             {"Table 3: company tax\nIncome year,Net tax,Franking "
              "balance\n,$m,$m\n2001-02,1000,3000\n2002-03,1200,3300\nTotal,2200,\nSource: made up\n",
              "year,net_tax,franking_account_balance\n2002/03,1200,3300\n2001/02 (a),1000,3000\n",
              "Company tax in $ billion\n,2002–03,2001–02\nNet tax,1.2,1\nFranking account balance,3.3,3\nNote: made "
              "up\n",
              "Item,Unit,2001-02,2002-03\nNet tax,$'000,1000000,1200000\nFranking account balance,$m,3000,3300\n"}) {
            QStringList notices;
            QVERIFY2(taxSeries().import(pasted(layout), &notices) == plain, layout.constData());
            QCOMPARE(notices.isEmpty(), layout.startsWith("year"));
        }
    }

    void aUnitInAFootnoteIsNotIgnored() {
        GW_CONTAINS(errorFrom([] { (void)taxSeries().import(pasted("2001-02,1000,3\nBalances are in $ billion\n")); }),
                    "gives a unit");
    }

    void aFaultyYearIsKeptToBeReported() {
        QVERIFY(!taxSeries().problems(taxSeries().import(pasted("2001-02,1000,3000\n2002-3,1200,3300\n"))).empty());
    }
};

GW_SUITE(InputImportTest)

}  // namespace
}  // namespace gw::test

#include "input_import_test.moc"
