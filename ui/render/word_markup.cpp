#include "render/word_markup.h"

#include <QStringList>

namespace gw::word {
namespace {

void writeFieldCharacter(XmlWriter& xml, const QString& type) {
    xml.element("w:r", [&] { xml.emptyElement("w:fldChar", {{"w:fldCharType", type}}); });
}

/// The schema fixes the order of these properties.
void writeParagraphFormat(XmlWriter& xml, const ParagraphFormat& format) {
    if (format.keepWithNext)
        xml.emptyElement("w:keepNext");
    if (format.pageBreakBefore)
        xml.emptyElement("w:pageBreakBefore");
    if (format.numbering) {
        const int list = static_cast<int>(*format.numbering);
        xml.element("w:numPr", [&] {
            writeProperty(xml, "w:ilvl", format.numberingLevel);
            writeProperty(xml, "w:numId", list);
        });
    }
    writeSpacing(xml, format.pointsBefore, format.pointsAfter);
    if (format.alignRight)
        writeProperty(xml, "w:jc", "right");
}

}  // namespace

QString schemaUri(const QString& path) {
    return "http://schemas.openxmlformats.org/" + path;
}

int twips(double points) {
    return qRound(20 * points);
}

QByteArray wordPart(const char* root, const std::function<void(XmlWriter&)>& content) {
    const XmlAttributes prefixes{{"xmlns:w", schemaUri("wordprocessingml/2006/main")},
                                 {"xmlns:r", schemaUri("officeDocument/2006/relationships")},
                                 {"xmlns:m", schemaUri("officeDocument/2006/math")},
                                 {"xmlns:wp", schemaUri("drawingml/2006/wordprocessingDrawing")},
                                 {"xmlns:a", schemaUri("drawingml/2006/main")},
                                 {"xmlns:pic", schemaUri("drawingml/2006/picture")}};
    return xmlDocument(root, prefixes, content);
}

void writeProperty(XmlWriter& xml, const char* name, const QString& value) {
    xml.emptyElement(name, {{"w:val", value}});
}

void writeProperty(XmlWriter& xml, const char* name, int value) {
    writeProperty(xml, name, QString::number(value));
}

void writeRunFormat(XmlWriter& xml, const RunFormat& format) {
    xml.element("w:rPr", [&] {
        if (format.bold)
            xml.emptyElement("w:b");
        if (format.points)
            writeProperty(xml, "w:sz", qRound(2 * *format.points));  // in half-points
    });
}

void writeRun(XmlWriter& xml, const QString& text, const RunFormat& format) {
    xml.element("w:r", [&] {
        writeRunFormat(xml, format);
        const QStringList lines = text.split(u'\n');
        for (qsizetype i = 0; i < lines.size(); ++i) {
            if (i > 0)
                xml.emptyElement("w:br");
            xml.textElement("w:t", lines[i]);
        }
    });
}

void writeTab(XmlWriter& xml) {
    xml.element("w:r", [&] { xml.emptyElement("w:tab"); });
}

void writeField(XmlWriter& xml, const QString& instruction, const QString& result) {
    xml.element("w:fldSimple", {{"w:instr", u' ' + instruction + u' '}}, [&] { writeRun(xml, result); });
}

void writeFieldStart(XmlWriter& xml, const QString& instruction) {
    writeFieldCharacter(xml, "begin");
    xml.element("w:r", [&] { xml.textElement("w:instrText", u' ' + instruction + u' '); });
    writeFieldCharacter(xml, "separate");
}

void writeFieldEnd(XmlWriter& xml) {
    writeFieldCharacter(xml, "end");
}

void writeBookmark(XmlWriter& xml, int id, const QString& name, const XmlContent& runs) {
    xml.emptyElement("w:bookmarkStart", {{"w:id", id}, {"w:name", name}});
    runs();
    xml.emptyElement("w:bookmarkEnd", {{"w:id", id}});
}

void writeSpacing(XmlWriter& xml, std::optional<double> pointsBefore, std::optional<double> pointsAfter) {
    XmlAttributes spacing;
    if (pointsBefore)
        spacing.emplace_back("w:before", twips(*pointsBefore));
    if (pointsAfter)
        spacing.emplace_back("w:after", twips(*pointsAfter));
    if (!spacing.empty())
        xml.emptyElement("w:spacing", spacing);
}

void writeParagraph(XmlWriter& xml, const QString& styleId, const ParagraphFormat& format, const XmlContent& runs) {
    xml.element("w:p", [&] {
        xml.element("w:pPr", [&] {
            writeProperty(xml, "w:pStyle", styleId);
            writeParagraphFormat(xml, format);
        });
        runs();
    });
}

}  // namespace gw::word
