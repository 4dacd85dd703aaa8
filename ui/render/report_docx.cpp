#include "base/text.h"
#include "render/document_layout.h"
#include "render/word_markup.h"
#include "table/zip.h"
#include <algorithm>
#include <array>

namespace gw {

namespace word {
namespace {

QString border(const QString& side, int eighths) {
    return QStringLiteral(R"(<w:%1 w:val="single" w:sz="%2" w:space="0" w:color="000000"/>)").arg(side).arg(eighths);
}

QString wordTable(const Table& table, const QString& family, const Styles& styles) {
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
        const bool keep = table.rows.size() <= 10 || r < 3 || r + 2 > table.rows.size();
        xml += QStringLiteral("<w:tr><w:trPr><w:cantSplit/>%1</w:trPr>").arg(header ? "<w:tblHeader/>" : "");
        for (std::size_t c = 0; c < table.columns.size(); ++c) {
            const QString text = run(header ? table.columns[c].heading : table.textAt(r - 1, c),
                                     (header || table.rows[r - 1].emphasis ? "<w:b/>" : "") + size);
            xml +=
                "<w:tc><w:tcPr><w:tcW w:w=\"" + twips(layout.widths[c]) + "\" w:type=\"dxa\"/>" +
                (header ? "<w:tcBorders>" + border("bottom", 4) + "</w:tcBorders>" : QString()) + "</w:tcPr>" +
                styles.paragraph("Table Text", text,
                                 QString(keep ? "<w:keepNext/>" : "") + (numeric[c] ? "<w:jc w:val=\"right\"/>" : "")) +
                "</w:tc>";
        }
        xml += "</w:tr>";
    }
    return xml + "</w:tbl>";
}

/// Word 2016 and later show the SVG, and other readers the PNG.
QString wordPicture(int number, QSizeF points, const QString& description) {
    const QString extent =
        QStringLiteral(R"(cx="%1" cy="%2")").arg(qRound(12700 * points.width())).arg(qRound(12700 * points.height()));
    return QStringLiteral(
               R"(<w:r><w:drawing><wp:inline><wp:extent %2/><wp:docPr id="%1" name="Figure %1" descr="%3"/><a:graphic>)"
               R"(<a:graphicData uri="%4drawingml/2006/picture"><pic:pic><pic:nvPicPr><pic:cNvPr id="%1" name="figure%1"/><pic:cNvPicPr/></pic:nvPicPr>)"
               R"(<pic:blipFill><a:blip r:embed="png%1"><a:extLst><a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}">)"
               R"(<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="svg%1"/></a:ext></a:extLst></a:blip>)"
               R"(<a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/>)"
               R"(<a:ext %2/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>)")
        .arg(QString::number(number), extent, escaped(description), schemas);
}

QString mathOf(const std::vector<Symbol>& symbols) {
    const auto mathRun = [](const QString& text, bool italic) {
        return QStringLiteral(
                   R"(<m:r>%1<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr><m:t xml:space="preserve">%2</m:t></m:r>)")
            .arg(italic ? "" : "<m:rPr><m:nor/></m:rPr>", escaped(text));
    };
    QString xml;
    for (const Symbol& symbol : symbols) {
        QString one = mathRun(symbol.text, symbol.italic);
        if (!symbol.subscript.isEmpty())
            one = "<m:sSub><m:e>" + one + "</m:e><m:sub>" + mathRun(symbol.subscript, false) + "</m:sub></m:sSub>";
        xml += one;
    }
    return xml;
}

QString relationship(const QString& id, const QString& type, const QString& target) {
    return QStringLiteral(R"(<Relationship Id="%1" Type="%2officeDocument/2006/relationships/%3" Target="%4"/>)")
        .arg(id, schemas, type, target);
}

QByteArray relationshipsPart(const QString& entries) {
    return xmlPart(QStringLiteral(R"(<Relationships xmlns="%1package/2006/relationships">%2</Relationships>)")
                       .arg(schemas, entries));
}

class Writer {
public:
    Writer(const IllustratedReport& illustrated, const WordStyles& own, const Progress& progress)
        : illustrated_(illustrated), blocks_(illustrated.report.blocks), styles_(own, illustrated.wordFamily),
          progress_(progress) {
        addPart("styles", styles_.xml());
        addPart("numbering", numberingPart());
        // Only Word knows its own pages, so it is asked to fill in the contents on opening.
        addPart(
            "settings",
            part(
                "settings",
                R"(<w:updateFields w:val="true"/><w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>)"));
        addPart("footer",
                part("ftr", styles_.paragraph("footer", run(illustrated.report.footer()) + tab + field("PAGE", "1"))));
        if (!own.theme.isEmpty())
            addPart("theme", own.theme.toUtf8());
    }

    QByteArray write() {
        if (std::ranges::none_of(blocks_, [](const Block& block) { return std::holds_alternative<TitlePage>(block); }))
            add("Title", run(illustrated_.report.title));
        for (block_ = 0; block_ < blocks_.size(); ++block_) {
            progress_.checkpoint();
            std::visit(*this, blocks_[block_]);
        }
        body_ +=
            QStringLiteral(
                R"(<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="%1" w:h="%2"/>)"
                R"(<w:pgMar w:top="%3" w:right="%3" w:bottom="%3" w:left="%3" w:header="600" w:footer="600" w:gutter="0"/></w:sectPr>)")
                .arg(twips(pageWidthMm * pointsPerMm), twips(pageHeightMm * pointsPerMm),
                     twips(pageMarginMm * pointsPerMm));
        parts_["word/document.xml"] = part("document", "<w:body>" + body_ + "</w:body>");
        parts_["word/_rels/document.xml.rels"] = relationshipsPart(links_);
        parts_["_rels/.rels"] = relationshipsPart(relationship("document", "officeDocument", "word/document.xml"));
        declare("document", "wordprocessingml.document.main");
        parts_["[Content_Types].xml"] = xmlPart(
            QStringLiteral(
                R"(<Types xmlns="%1package/2006/content-types"><Default Extension="png" ContentType="image/png"/>)"
                R"(<Default Extension="svg" ContentType="image/svg+xml"/><Default Extension="xml" ContentType="application/xml"/>)"
                R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>%2</Types>)")
                .arg(schemas, types_));
        return zipped(parts_);
    }

    void operator()(const PageBreak& /*pageBreak*/) { breakWanted_ = !body_.isEmpty(); }

    void operator()(const TitlePage& title) {
        add("Title", run(illustrated_.report.title), "<w:spacing w:before=\"3400\"/>");
        for (const QString& line : title.lines)
            add("Subtitle", run(line));
    }

    void operator()(const Contents& /*contents*/) {
        add("TOC Heading", run(Text::tr("Contents")));
        std::array<std::vector<Entry>, 3> lists;
        for (std::size_t i = 0; i < blocks_.size(); ++i) {
            if (const auto* heading = std::get_if<Heading>(&blocks_[i]))
                lists[0].push_back(
                    {heading->rank == Heading::Rank::Subsection ? "toc 2" : "toc 1", heading->whole(), i});
            if (const auto* exhibit = std::get_if<NumberedExhibit>(&blocks_[i]))
                lists.at(1 + exhibit->content.index()).push_back({"table of figures", exhibit->caption(), i});
        }
        list(R"(TOC \o "1-2" \h \z \u)", lists[0]);
        list(R"(TOC \h \z \c "Figure")", lists[1]);
        list(R"(TOC \h \z \c "Table")", lists[2]);
    }

    void operator()(const Heading& heading) {
        const bool inner = heading.rank == Heading::Rank::Subsection;
        add(inner ? "heading 2" : "heading 1", bookmarked(run(heading.text)),
            numbered(heading.rank == Heading::Rank::Appendix ? Numbering::Appendices : Numbering::Headings,
                     inner ? 1 : 0));
    }

    void operator()(const Paragraph& paragraph) {
        QString runs;
        for (const TextRun& text : paragraph.runs) {
            const auto target = std::ranges::find_if(blocks_, [&](const Block& block) {
                return std::holds_alternative<NumberedExhibit>(block) &&
                       std::get<NumberedExhibit>(block).key == text.target;
            });
            runs += target == blocks_.end() ? run(text.text)
                                            : field("REF " + bookmark(target - blocks_.begin()) + " \\h", text.text);
        }
        add("Normal", runs, paragraph.number > 0 ? numbered(Numbering::Paragraphs, 0) : QString());
    }

    void operator()(const Equation& equation) {
        QString math;
        for (const Fraction& term : equation.parts)
            math += term.denominator.empty() ? mathOf(term.numerator)
                                             : "<m:f><m:num>" + mathOf(term.numerator) + "</m:num><m:den>" +
                                                   mathOf(term.denominator) + "</m:den></m:f>";
        add("Equation", tab + ("<m:oMath>" + math + "</m:oMath>") + tab + run("(") +
                            field("SEQ Equation \\* ARABIC", QString::number(equation.number)) + run(")"));
    }

    void operator()(const NumberedExhibit& exhibit) {
        const auto* table = std::get_if<Table>(&exhibit.content);
        const QString number = QString::number(exhibit.number);
        add("caption", bookmarked(run(kindOf(exhibit.content) + u' ') +
                                  field(table != nullptr ? "SEQ Table \\* ARABIC" : "SEQ Figure \\* ARABIC", number)) +
                           run(". " + titleOf(exhibit.content)));
        if (table != nullptr) {
            body_ += wordTable(*table, illustrated_.fontFamily, styles_);
        } else {
            const Drawing& drawing = illustrated_.inText.at(exhibit.number);
            for (const auto& [format, bytes] :
                 {std::pair<QString, QByteArray>("png", drawing.toPng(200)), {"svg", drawing.toSvg()}}) {
                const QString path = "media/figure" + number + u'.' + format;
                parts_["word/" + path] = bytes;
                links_ += relationship(format + number, "image", path);
            }
            add("Picture", wordPicture(exhibit.number, sizeOnPage(drawing), titleOf(exhibit.content)));
        }
        add("Note", run(exhibit.note()));
    }

private:
    struct Entry {
        QString style;
        QString text;
        std::size_t block = 0;
    };

    static constexpr const char* tab = "<w:r><w:tab/></w:r>";

    static QString bookmark(std::size_t block) { return "_Ref" + QString::number(1000 + block); }

    [[nodiscard]] QString bookmarked(const QString& runs) const {
        return QStringLiteral(R"(<w:bookmarkStart w:id="%1" w:name="%2"/>%3<w:bookmarkEnd w:id="%1"/>)")
            .arg(QString::number(block_), bookmark(block_), runs);
    }

    void add(const QString& style, const QString& runs, const QString& properties = {}) {
        body_ += styles_.paragraph(style, runs,
                                   (std::exchange(breakWanted_, false) ? "<w:pageBreakBefore/>" : "") + properties);
    }

    void list(const QString& instruction, const std::vector<Entry>& entries) {
        for (const Entry& entry : entries)
            add(entry.style, (&entry == &entries.front() ? fieldStart(instruction) : QString()) +
                                 "<w:hyperlink w:anchor=\"" + bookmark(entry.block) + "\">" + run(entry.text) + tab +
                                 field("PAGEREF " + bookmark(entry.block) + " \\h", {}) + "</w:hyperlink>");
        if (!entries.empty())
            add("Note", fieldEnd(), R"(<w:spacing w:before="0" w:after="0"/>)");
    }

    void declare(const QString& name, const QString& type) {
        types_ +=
            QStringLiteral(
                R"(<Override PartName="/word/%1.xml" ContentType="application/vnd.openxmlformats-officedocument.%2+xml"/>)")
                .arg(name, type);
    }

    void addPart(const QString& name, const QByteArray& xml) {
        parts_["word/" + name + ".xml"] = xml;
        links_ += relationship(name, name, name + ".xml");
        declare(name, name == "theme" ? name : "wordprocessingml." + name);
    }

    const IllustratedReport& illustrated_;
    const Blocks& blocks_;
    Styles styles_;
    const Progress& progress_;
    Archive parts_;
    QString body_;
    QString links_;
    QString types_;
    std::size_t block_ = 0;
    bool breakWanted_ = false;
};

}  // namespace
}  // namespace word

QByteArray reportDocx(const IllustratedReport& illustrated, const WordStyles& own, const Progress& progress) {
    return word::Writer(illustrated, own, progress).write();
}

}  // namespace gw
