#include "render/word_markup.h"

#include "base/text.h"
#include "exhibit/table_formats.h"
#include "render/document_layout.h"
#include <QXmlStreamReader>

namespace gw::word {
namespace {

struct StyleLook {
    QString id;
    QString name;
    double points = 0;  ///< 0 for the body's
    bool bold = false;
    double before = 0;
    double after = 0;
    QString flow;   ///< the properties that the schema puts before the spacing
    QString shape;  ///< and after it
};

std::vector<StyleLook> styleLooks() {
    const QString keep = "<w:keepNext/><w:keepLines/>";
    const QString edge = twips(textWidthMm * pointsPerMm);
    const QString listed = R"(<w:tabs><w:tab w:val="right" w:leader="dot" w:pos=")" + edge + "\"/></w:tabs>";
    const QString right = R"(<w:tab w:val="right" w:pos=")" + edge + "\"/>";
    return {{"Normal", "Normal", 0, false, 0, 7, "<w:widowControl/>"},
            {"Title", "Title", 26, true, 0, 18, keep},
            {"Subtitle", "Subtitle", 13, false, 0, 12},
            {"Heading1", "heading 1", 15, true, 16, 6, keep, "<w:outlineLvl w:val=\"0\"/>"},
            {"Heading2", "heading 2", 12, true, 10, 5, keep, "<w:outlineLvl w:val=\"1\"/>"},
            {"TOCHeading", "TOC Heading", 15, true, 0, 8, keep},
            {"TOC1", "toc 1", 10, false, 0, 1, listed},
            {"TOC2", "toc 2", 10, false, 0, 1, listed, "<w:ind w:left=\"320\"/>"},
            {"TableofFigures", "table of figures", 10, false, 0, 1, listed},
            {"Caption", "caption", 10, true, 6, 3, keep},
            {"Picture", "Picture", 0, false, 0, 0, keep, "<w:jc w:val=\"center\"/>"},
            {"Equation", "Equation", 0, false, 2, 8,
             R"(<w:tabs><w:tab w:val="center" w:pos=")" + twips(textWidthMm * pointsPerMm / 2) + "\"/>" + right +
                 "</w:tabs>"},
            {"TableText", "Table Text", 9.5, false, 1, 1},
            {"Note", "Note", 8.5, false, 3, 12, "<w:keepLines/>"},
            {"Footer", "footer", 7.5, false, 0, 0, "<w:tabs>" + right + "</w:tabs>"}};
}

}  // namespace

QString escaped(const QString& text) {
    return printable(text).toHtmlEscaped();
}

QString twips(double points) {
    return QString::number(qRound(20 * points));
}

QByteArray xmlPart(const QString& body) {
    return ("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + body).toUtf8();
}

QByteArray part(const QString& root, const QString& body) {
    const QString spaces =
        QStringLiteral(R"( xmlns:w="%1wordprocessingml/2006/main" xmlns:r="%1officeDocument/2006/relationships")"
                       R"( xmlns:m="%1officeDocument/2006/math" xmlns:wp="%1drawingml/2006/wordprocessingDrawing")"
                       R"( xmlns:a="%1drawingml/2006/main" xmlns:pic="%1drawingml/2006/picture")")
            .arg(schemas);
    return xmlPart("<w:" + root + spaces + u'>' + body + "</w:" + root + u'>');
}

QString run(const QString& text, const QString& properties) {
    const QString open = "<w:t xml:space=\"preserve\">";
    return "<w:r><w:rPr>" + properties + "</w:rPr>" + open + escaped(text).replace(u'\n', "</w:t><w:br/>" + open) +
           "</w:t></w:r>";
}

QString fieldStart(const QString& instruction) {
    return R"(<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText xml:space="preserve"> )" +
           escaped(instruction) + R"( </w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>)";
}

QString fieldEnd() {
    return R"(<w:r><w:fldChar w:fldCharType="end"/></w:r>)";
}

QString field(const QString& instruction, const QString& result) {
    return "<w:fldSimple w:instr=\" " + escaped(instruction) + " \">" + run(result) + "</w:fldSimple>";
}

Styles::Styles(const WordStyles& own, const QString& family) {
    QStringList taken;
    for (QXmlStreamReader reader(own.styles); !own.styles.isEmpty() && !reader.atEnd();) {
        if (reader.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (reader.name() == u"style")
            taken.append(reader.attributes().value("w:styleId").toString());
        if (reader.name() == u"name" && !taken.isEmpty())
            ids_[reader.attributes().value("w:val").toString().toLower()] = taken.back();
    }
    QString added;
    for (const StyleLook& look : styleLooks()) {
        if (ids_.contains(look.name.toLower()))
            continue;
        QString id = look.id;
        while (taken.contains(id))
            id += u'1';
        const QString base = ids_.empty() || look.name == "Normal"
                                 ? QString()
                                 : "<w:basedOn w:val=\"" + escaped(ids_.at("normal")) + "\"/>";
        ids_[look.name.toLower()] = id;
        added +=
            QStringLiteral(
                R"(<w:style w:type="paragraph"%1 w:styleId="%2"><w:name w:val="%3"/>%4<w:qFormat/><w:pPr>%5<w:spacing w:before="%6" w:after="%7"/>%8</w:pPr><w:rPr>%9</w:rPr></w:style>)")
                .arg(look.name == "Normal" ? " w:default=\"1\"" : "", id, look.name, base, look.flow,
                     twips(look.before), twips(look.after), look.shape,
                     (look.bold ? "<w:b/>" : "") +
                         (look.points > 0 ? QStringLiteral("<w:sz w:val=\"%1\"/>").arg(qRound(2 * look.points))
                                          : QString()));
    }
    if (const qsizetype end = own.styles.lastIndexOf("</w:styles>"); end >= 0)
        xml_ = QString(own.styles).insert(end, added).toUtf8();
    else
        xml_ = part(
            "styles",
            QStringLiteral(
                R"(<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="%1" w:hAnsi="%1" w:cs="%1"/><w:sz w:val="22"/></w:rPr></w:rPrDefault></w:docDefaults>)")
                    .arg(escaped(family)) +
                added);
}

QString Styles::paragraph(const QString& name, const QString& runs, const QString& properties) const {
    return "<w:p><w:pPr><w:pStyle w:val=\"" + escaped(ids_.at(name.toLower())) + "\"/>" + properties + "</w:pPr>" +
           runs + "</w:p>";
}

QByteArray numberingPart() {
    const auto level = [](int depth, const QString& format, const QString& text, int indent) {
        return QStringLiteral(R"(<w:lvl w:ilvl="%1"><w:start w:val="1"/><w:numFmt w:val="%2"/><w:suff w:val="%3"/>)")
                   .arg(depth)
                   .arg(format, indent > 0 ? "tab" : "space") +
               "<w:lvlText w:val=\"" + escaped(text) +
               QStringLiteral(R"("/><w:pPr><w:ind w:left="%1" w:hanging="%1"/></w:pPr></w:lvl>)").arg(indent);
    };
    QString kinds;
    QString lists;
    for (const auto& [list, levels] :
         {std::pair(Numbering::Headings, level(0, "decimal", "%1", 0) + level(1, "decimal", "%1.%2", 0)),
          {Numbering::Appendices, level(0, "upperLetter", Text::tr("Appendix %1"), 0)},
          {Numbering::Paragraphs, level(0, "decimal", "%1.", 520)}}) {
        const QString id = QString::number(static_cast<int>(list));
        kinds += "<w:abstractNum w:abstractNumId=\"" + id + "\">" + levels + "</w:abstractNum>";
        lists += QStringLiteral(R"(<w:num w:numId="%1"><w:abstractNumId w:val="%1"/></w:num>)").arg(id);
    }
    return part("numbering", kinds + lists);
}

QString numbered(Numbering list, int level) {
    return QStringLiteral(R"(<w:numPr><w:ilvl w:val="%1"/><w:numId w:val="%2"/></w:numPr>)")
        .arg(level)
        .arg(static_cast<int>(list));
}

}  // namespace gw::word
