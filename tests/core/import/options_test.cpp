#include "base/error.h"
#include "import/mapping/mapping.h"
#include "import/mapping/options.h"
#include "support/support.h"

#include <QJsonObject>

namespace gw::test {
namespace {

class OptionsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyOptionSurvivesAMappingFile() {
        for (const Schema& schema : schemas()) {
            Mapping mapping{.table = schema.id};
            for (const AnyImportOption& option : importOptionsOf(schema)) {
                const QString freeText = option.key() == option::nearDate.key() ? "2013-03-04" : "7";
                mapping.set(option.key(), option.choiceIds().isEmpty() ? freeText : option.choiceIds().back());
            }
            QCOMPARE(std::ssize(mapping.options), mapping.keys().size());
            QVERIFY(Mapping::fromJson(mapping.toJson()) == mapping);
        }
    }

    void everyChoiceHasAValueOfItsOwn() {
        const auto roundTrip = [](const auto& option) {
            for (const QString& id : option.choiceIds()) {
                const auto value = option.decode(id);
                QCOMPARE(value ? option.encode(*value) : QString(), id);
            }
        };
        roundTrip(option::layout);
        roundTrip(option::separator);
        roundTrip(option::decimalMark);
        roundTrip(option::dateOrder);
        roundTrip(option::daySystem);
        roundTrip(option::badRows);
        for (const InputColumn& column : schemas().front().columns)
            roundTrip(option::blankOf(column));
    }

    void textIsReadAsItsType() {
        Mapping mapping;
        QVERIFY(!mapping[option::dateOrder]);
        mapping.set("date_order", "mdy");
        mapping.set("header_row", "3");
        mapping.set("near", "2013-03-04");
        mapping.set("missing", "-99,,-999");
        QVERIFY(mapping[option::dateOrder] == DateOrder::MonthFirst);
        QVERIFY(mapping[option::headerRow] == 3);
        QVERIFY(mapping[option::nearDate] == QDate(2013, 3, 4));
        QVERIFY(mapping[option::missingCodes] == QStringList({"-99", "-999"}));
    }

    void aValueOfTheWrongFormIsRefused() {
        for (const QString key : {"date_order", "header_row", "near", "missing", "dividend.unit", "no_such_option"})
            QVERIFY_THROWS_EXCEPTION(SettingError, Mapping().set(key, "soon"));
    }
};

GW_SUITE(OptionsTest)

}  // namespace
}  // namespace gw::test

#include "options_test.moc"
