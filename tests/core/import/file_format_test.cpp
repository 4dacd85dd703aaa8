#include "import/layout/titles.h"
#include "support/support.h"
#include "table/file_format.h"
#include "table/rows.h"

#include <QIODevice>

namespace gw::test {
namespace {

class FileFormatTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void contentsDecideTheFormat() {
        for (const QString name :
             {"events-clean.csv", "events-hidden.xlsx", "events-chart.xls", "events-labelled.dta"}) {
            const auto device = Source{.path = importCase(name)}.open();
            QVERIFY2(fileFormatOf(*device).suffixes.contains(name.section(u'.', -1)), qPrintable(name));
            QCOMPARE(device->pos(), 0);
        }
    }

    void aFolderYieldsJsonOnlyIfItHasNoOtherTables() {
        QCOMPARE(tablesAmong({"notes.pdf", "b.CSV", "a.sav", "mapping.json", "old.zip", "~$b.xlsx"}),
                 QStringList({"a.sav", "b.CSV"}));
        for (const QString& suffix : tableSuffixes())
            QCOMPARE(tablesAmong({"notes.pdf", "table." + suffix}), QStringList{"table." + suffix});
    }

    void noRegisteredSuffixHidesATicker() {
        for (const QString& suffix : tableSuffixes())
            QCOMPARE(tickerInFileName("cba." + suffix), "cba");
    }
};

GW_SUITE(FileFormatTest)

}  // namespace
}  // namespace gw::test

#include "file_format_test.moc"
