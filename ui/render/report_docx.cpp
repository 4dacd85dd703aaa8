#include "exhibit/table_formats.h"
#include "render/document_layout.h"
#include "table/zip.h"

// WordprocessingML, as in ECMA-376 part 1. Every piece of text passes through `escaped`.
namespace gw {
namespace {

constexpr const char* officeSchemas = "http://schemas.openxmlformats.org/";

QString escaped(const QString& text) {
    return printable(text).toHtmlEscaped();
}

QString twips(double points) {
    return QString::number(qRound(20 * points));
}

QByteArray xmlPart(const QString& body) {
    return ("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + body).toUtf8();
}

QByteArray wordPart(const QString& root, const QString& body) {
    const QString spaces =
        QStringLiteral(
            R"( xmlns:w="%1wordprocessingml/2006/main" xmlns:r="%1officeDocument/2006/relationships")"
            R"( xmlns:wp="%1drawingml/2006/wordprocessingDrawing" xmlns:a="%1drawingml/2006/main" xmlns:pic="%1drawingml/2006/picture")")
            .arg(officeSchemas);
    return xmlPart("<w:" + root + spaces + u'>' + body + "</w:" + root + u'>');
}

QString relationship(const QString& id, const QString& type, const QString& target) {
    return QStringLiteral(R"(<Relationship Id="%1" Type="%2officeDocument/2006/relationships/%3" Target="%4"/>)")
        .arg(id, officeSchemas, type, target);
}

QByteArray relationshipsPart(const QString& entries) {
    return xmlPart(QStringLiteral(R"(<Relationships xmlns="%1package/2006/relationships">%2</Relationships>)")
                       .arg(officeSchemas, entries));
}

QString run(const QString& text, const QString& properties = {}) {
    return "<w:r><w:rPr>" + properties + "</w:rPr><w:t xml:space=\"preserve\">" +
           escaped(text).replace(u'\n', "</w:t><w:br/><w:t xml:space=\"preserve\">") + "</w:t></w:r>";
}

QString field(const QString& instruction, int value) {
    return "<w:fldSimple w:instr=\"" + escaped(instruction) + "\">" + run(QString::number(value)) + "</w:fldSimple>";
}

QString wordParagraph(const QString& style, const QString& runs, const QString& properties = {}) {
    return "<w:p><w:pPr><w:pStyle w:val=\"" + style + "\"/>" + properties + "</w:pPr>" + runs + "</w:p>";
}

QByteArray stylesPart(const QString& family) {
    const auto style = [](const QString& id, const QString& name, const QString& paragraph, int before, int after,
                          const QString& outline, const QString& character, int halfPoints) {
        return QStringLiteral(
                   R"(<w:style w:type="paragraph" w:styleId="%1"><w:name w:val="%2"/><w:basedOn w:val="Normal"/><w:qFormat/>)"
                   R"(<w:pPr>%3<w:spacing w:before="%4" w:after="%5"/>%6</w:pPr><w:rPr>%7<w:sz w:val="%8"/></w:rPr></w:style>)")
            .arg(id, name, paragraph, twips(before), twips(after), outline, character, QString::number(halfPoints));
    };
    const QString keep = "<w:keepNext/><w:keepLines/>";
    return wordPart(
        "styles",
        QStringLiteral(
            R"(<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="%1" w:hAnsi="%1" w:cs="%1"/><w:sz w:val="19"/></w:rPr></w:rPrDefault></w:docDefaults>)"
            R"(<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/>)"
            R"(<w:pPr><w:widowControl/><w:spacing w:after="140"/></w:pPr></w:style>)")
                .arg(escaped(family)) +
            style("Title", "Title", keep, 0, 6, {}, "<w:b/>", 34) +
            style("Heading1", "heading 1", keep, 14, 6, "<w:outlineLvl w:val=\"0\"/>", "<w:b/>", 26) +
            style("Caption", "caption", keep, 6, 3, {}, "<w:b/>", 19) +
            style("Picture", "Picture", keep, 0, 0, "<w:jc w:val=\"center\"/>", {}, 19) +
            style("TableText", "Table Text", {}, 1, 1, {}, {}, 17) +
            style("Note", "Note", "<w:keepLines/>", 3, 10, {}, {}, 16) +
            style("Footer", "footer", {}, 0, 0, "<w:jc w:val=\"center\"/>", {}, 16));
}

QString border(const QString& side, int eighths) {
    return QStringLiteral(R"(<w:%1 w:val="single" w:sz="%2" w:space="0" w:color="000000"/>)").arg(side).arg(eighths);
}

QString wordTable(const Table& table, const QString& family) {
    const TableLayout layout(table, family);
    QString xml =
        QStringLiteral(
            R"(<w:tbl><w:tblPr><w:tblW w:w="%1" w:type="dxa"/><w:tblBorders>%2</w:tblBorders><w:tblLayout w:type="fixed"/>)"
            R"(<w:tblCellMar><w:left w:w="%3" w:type="dxa"/><w:right w:w="%3" w:type="dxa"/></w:tblCellMar></w:tblPr><w:tblGrid>)")
            .arg(twips(textWidthMm * pointsPerMm), border("top", 6) + border("bottom", 6), twips(TableLayout::padding));
    std::vector<bool> numeric;
    for (const double width : layout.widths) {
        xml += "<w:gridCol w:w=\"" + twips(width) + "\"/>";
        numeric.push_back(table.isNumeric(numeric.size()));
    }
    xml += "</w:tblGrid>";
    const QString size = QStringLiteral("<w:sz w:val=\"%1\"/>").arg(qRound(2 * layout.points));
    for (std::size_t r = 0; r <= table.rows.size(); ++r) {
        const bool header = r == 0;
        // A short table stays in one piece; a long one keeps its ends with its caption and its note.
        const bool keep = table.rows.size() <= 24 || r < 3 || r + 2 > table.rows.size();
        xml += QStringLiteral("<w:tr><w:trPr><w:cantSplit/>%1</w:trPr>").arg(header ? "<w:tblHeader/>" : "");
        for (std::size_t c = 0; c < table.columns.size(); ++c) {
            const QString text = run(header ? table.columns[c].heading : table.textAt(r - 1, c),
                                     (header || table.rows[r - 1].emphasis ? "<w:b/>" : "") + size);
            xml += "<w:tc><w:tcPr><w:tcW w:w=\"" + twips(layout.widths[c]) + "\" w:type=\"dxa\"/>" +
                   (header ? "<w:tcBorders>" + border("bottom", 4) + "</w:tcBorders>" : QString()) + "</w:tcPr>" +
                   wordParagraph("TableText", text,
                                 QString(keep ? "<w:keepNext/>" : "") + (numeric[c] ? "<w:jc w:val=\"right\"/>" : "")) +
                   "</w:tc>";
        }
        xml += "</w:tr>";
    }
    return xml + "</w:tbl>";
}

QString wordPicture(int number, QSizeF points, const QString& description) {
    const QString extent =
        QStringLiteral(R"(cx="%1" cy="%2")").arg(qRound(12700 * points.width())).arg(qRound(12700 * points.height()));
    return QStringLiteral(
               R"(<w:r><w:drawing><wp:inline><wp:extent %2/><wp:docPr id="%1" name="Figure %1" descr="%3"/><a:graphic>)"
               R"(<a:graphicData uri="%4drawingml/2006/picture"><pic:pic><pic:nvPicPr><pic:cNvPr id="%1" name="figure%1.png"/><pic:cNvPicPr/></pic:nvPicPr>)"
               R"(<pic:blipFill><a:blip r:embed="figure%1"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/>)"
               R"(<a:ext %2/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>)")
        .arg(QString::number(number), extent, escaped(description), officeSchemas);
}

QByteArray contentTypesPart() {
    QString overrides;
    for (const auto& [part, type] :
         {std::pair("document", "document.main"), {"styles", "styles"}, {"footer", "footer"}})
        overrides +=
            QStringLiteral(
                R"(<Override PartName="/word/%1.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.%2+xml"/>)")
                .arg(part, type);
    return xmlPart(
        QStringLiteral(
            R"(<Types xmlns="%1package/2006/content-types"><Default Extension="png" ContentType="image/png"/><Default Extension="xml" ContentType="application/xml"/>)"
            R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>%2</Types>)")
            .arg(officeSchemas, overrides));
}

}  // namespace

QByteArray reportDocx(const IllustratedReport& illustrated, const Progress& progress) {
    Archive parts{{"[Content_Types].xml", contentTypesPart()},
                  {"_rels/.rels", relationshipsPart(relationship("document", "officeDocument", "word/document.xml"))},
                  {"word/styles.xml", stylesPart(illustrated.fontFamily)},
                  {"word/footer.xml", wordPart("ftr", wordParagraph("Footer", field("PAGE", 1)))}};
    QString links = relationship("styles", "styles", "styles.xml") + relationship("footer", "footer", "footer.xml");
    QString body = wordParagraph("Title", run(illustrated.report.title)) +
                   wordParagraph("Normal", run(illustrated.report.subtitle));
    int sections = 0;
    for (const Block& block : illustrated.report.blocks) {
        progress.checkpoint();
        if (const auto* heading = std::get_if<Heading>(&block))
            body += wordParagraph("Heading1", run(QString::number(++sections) + "  " + heading->text));
        if (const auto* paragraph = std::get_if<Paragraph>(&block))
            body += wordParagraph("Normal", run(paragraph->text));
        const auto* exhibit = std::get_if<NumberedExhibit>(&block);
        if (exhibit == nullptr)
            continue;
        const auto* table = std::get_if<Table>(&exhibit->content);
        body += wordParagraph(
            "Caption", run(exhibit->kindName() + u' ') +
                           field(table != nullptr ? "SEQ Table \\* ARABIC" : "SEQ Figure \\* ARABIC", exhibit->number) +
                           run(". " + exhibit->title()));
        if (table != nullptr) {
            body += wordTable(*table, illustrated.fontFamily);
        } else {
            const Drawing& drawing = illustrated.inText.at(exhibit->number);
            const QString name = QStringLiteral("figure%1").arg(exhibit->number);
            parts["word/media/" + name + ".png"] = drawing.toPng(300);
            links += relationship(name, "image", "media/" + name + ".png");
            body += wordParagraph("Picture", wordPicture(exhibit->number, sizeOnPage(drawing), exhibit->title()));
        }
        body += wordParagraph("Note", run(exhibit->note()));
    }
    body +=
        QStringLiteral(
            R"(<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="%1" w:h="%2"/>)"
            R"(<w:pgMar w:top="%3" w:right="%3" w:bottom="%3" w:left="%3" w:header="600" w:footer="600" w:gutter="0"/></w:sectPr>)")
            .arg(twips(pageWidthMm * pointsPerMm), twips(pageHeightMm * pointsPerMm),
                 twips(pageMarginMm * pointsPerMm));
    parts["word/document.xml"] = wordPart("document", "<w:body>" + body + "</w:body>");
    parts["word/_rels/document.xml.rels"] = relationshipsPart(links);
    return zipped(parts);
}

}  // namespace gw
