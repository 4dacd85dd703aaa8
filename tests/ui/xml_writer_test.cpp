#include "render/xml_writer.h"
#include "support/support.h"

#include <QTest>
#include <QXmlStreamReader>

namespace gw::test {
namespace {

class XmlWriterTest : public QObject {
    Q_OBJECT

    static QByteArray documentWith(const QString& text) {
        return xmlDocument("root", {{"title", text}}, [&](XmlWriter& xml) { xml.textElement("text", text); });
    }

private Q_SLOTS:
    void textStaysText_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        const QString markup = "</text><b a=\"1\">&amp; ]]> %1 '名😀";
        QTest::newRow("markup") << markup << markup;
        QTest::newRow("white space") << " a\tb\nc " << " a\tb\nc ";
        QTest::newRow("control characters") << QString("a\x01\x0b\x1b\r") + QChar(0) + QChar(0xffff) + u'b' << "ab";
    }

    void textStaysText() {
        QFETCH(QString, text);
        QFETCH(QString, expected);
        QXmlStreamReader reader(documentWith(text));
        QVERIFY(reader.readNextStartElement());
        QCOMPARE(reader.attributes().value("title").toString(), expected);
        QVERIFY(reader.readNextStartElement());
        QCOMPARE(reader.readElementText(), expected);
    }

    void anUnpairedSurrogateLosesNoOtherText() {
        const QByteArray xml = documentWith(QString("before") + QChar(0xd83d) + " after");
        QVERIFY(xml.contains("preserve\">before"));
        QVERIFY(xml.endsWith("after</text></root>"));
    }
};

GW_SUITE(XmlWriterTest)

}  // namespace
}  // namespace gw::test

#include "xml_writer_test.moc"
