#include "base/text.h"
#include "render/document_layout.h"
#include "render/word_markup.h"
#include "render/word_math.h"
#include "render/word_package.h"
#include "render/word_picture.h"
#include "render/word_styles.h"
#include "render/word_table.h"
#include "render/xml_writer.h"
#include "report/document.h"

#include <QRegularExpression>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <variant>
#include <vector>

namespace gw {

namespace word {
namespace {

/// The project keeps a theme without its pictures, so each picture's fill becomes a plain one. Empty if the theme still
/// refers to some other part.
QString selfContained(QString theme) {
    static const QRegularExpression picture(R"(<(\w+):blipFill\b.*?</\1:blipFill>)",
                                            QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression reference(R"(\s\w+:(embed|link|id)\s*=)");
    theme.replace(picture, R"(<\1:solidFill><\1:schemeClr val="phClr"/></\1:solidFill>)");
    return theme.contains(reference) ? QString() : theme;
}

QByteArray settingsPart() {
    return wordPart("w:settings", [](XmlWriter& xml) {
        // Only Word knows where its pages break, so it is asked to fill in the page numbers on opening.
        writeProperty(xml, "w:updateFields", "true");
        xml.element("w:compat", [&] {
            xml.emptyElement("w:compatSetting", {{"w:name", "compatibilityMode"},
                                                 {"w:uri", "http://schemas.microsoft.com/office/word"},
                                                 {"w:val", 15}});
        });
    });
}

QByteArray footerPart(const Report& report, const Styles& styles) {
    return wordPart("w:ftr", [&](XmlWriter& xml) {
        writeParagraph(xml, styles.id("footer"), {}, [&] {
            writeRun(xml, report.footer());
            writeTab(xml);
            writeField(xml, "PAGE", "1");
        });
    });
}

void writePageSetup(XmlWriter& xml) {
    const int margin = twips(pageMarginMm * pointsPerMm);
    const int edgeToFooter = twips(30);
    xml.element("w:sectPr", [&] {
        xml.emptyElement("w:footerReference", {{"w:type", "default"}, {"r:id", "footer"}});
        xml.emptyElement("w:pgSz",
                         {{"w:w", twips(pageWidthMm * pointsPerMm)}, {"w:h", twips(pageHeightMm * pointsPerMm)}});
        xml.emptyElement("w:pgMar", {{"w:top", margin},
                                     {"w:right", margin},
                                     {"w:bottom", margin},
                                     {"w:left", margin},
                                     {"w:header", edgeToFooter},
                                     {"w:footer", edgeToFooter},
                                     {"w:gutter", 0}});
    });
}

QString bookmarkName(std::size_t block) {
    return "_Ref" + QString::number(1000 + block);
}

/// Writes a report's blocks as the body of document.xml, and adds their images to the package.
class BodyWriter {
public:
    BodyWriter(XmlWriter& xml, const IllustratedReport& illustrated, const Styles& styles, Package& package)
        : xml_(xml), illustrated_(illustrated), blocks_(illustrated.report.blocks), styles_(styles), package_(package) {
    }

    void write(const Progress& progress) {
        if (std::ranges::none_of(blocks_, [](const Block& block) { return std::holds_alternative<TitlePage>(block); }))
            addText("Title", illustrated_.report.title);
        for (block_ = 0; block_ < blocks_.size(); ++block_) {
            progress.checkpoint();
            std::visit(*this, blocks_[block_]);
        }
        writePageSetup(xml_);
    }

    void operator()(const PageBreak& /*pageBreak*/) { pageBreakPending_ = hasParagraphs_; }

    void operator()(const TitlePage& title) {
        addText("Title", illustrated_.report.title, {.pointsBefore = 170});
        for (const QString& line : title.lines)
            addText("Subtitle", line);
    }

    void operator()(const Contents& /*contents*/) {
        std::vector<ContentsEntry> headings;
        std::vector<ContentsEntry> figures;
        std::vector<ContentsEntry> tables;
        for (std::size_t i = 0; i < blocks_.size(); ++i) {
            if (const auto* heading = std::get_if<Heading>(&blocks_[i]))
                headings.push_back(
                    {heading->rank == Heading::Rank::Subsection ? "toc 2" : "toc 1", heading->whole(), i});
            if (const auto* exhibit = std::get_if<NumberedExhibit>(&blocks_[i]))
                (std::holds_alternative<Figure>(exhibit->content) ? figures : tables)
                    .push_back({"table of figures", exhibit->caption(), i});
        }
        addText("TOC Heading", Text::tr("Contents"));
        addContentsList(R"(TOC \o "1-2" \h \z \u)", headings);
        addContentsList(R"(TOC \h \z \c "Figure")", figures);
        addContentsList(R"(TOC \h \z \c "Table")", tables);
    }

    void operator()(const Heading& heading) {
        const bool isSubsection = heading.rank == Heading::Rank::Subsection;
        const ParagraphFormat format{.numbering = heading.rank == Heading::Rank::Appendix ? Numbering::Appendices
                                                                                          : Numbering::Headings,
                                     .numberingLevel = isSubsection ? 1 : 0};
        addParagraph(isSubsection ? "heading 2" : "heading 1", format,
                     [&] { writeBlockBookmark([&] { writeRun(xml_, heading.text); }); });
    }

    void operator()(const Paragraph& paragraph) {
        ParagraphFormat format;
        if (paragraph.number > 0)
            format.numbering = Numbering::Paragraphs;
        addParagraph("Normal", format, [&] {
            for (const TextRun& run : paragraph.runs)
                writeTextOrReference(run);
        });
    }

    void operator()(const Equation& equation) {
        addParagraph("Equation", {}, [&] {
            writeTab(xml_);
            writeMath(xml_, equation);
            writeTab(xml_);
            writeRun(xml_, "(");
            writeField(xml_, "SEQ Equation \\* ARABIC", QString::number(equation.number));
            writeRun(xml_, ")");
        });
    }

    void operator()(const NumberedExhibit& exhibit) {
        addCaption(exhibit);
        if (const auto* table = std::get_if<Table>(&exhibit.content))
            writeTable(xml_, *table, illustrated_.fontFamily, styles_);
        else
            addFigure(exhibit);
        addText("Note", exhibit.note());
    }

private:
    struct ContentsEntry {
        QString style;
        QString text;
        std::size_t block = 0;
    };

    void addParagraph(const QString& style, ParagraphFormat format, const XmlContent& runs) {
        format.pageBreakBefore = std::exchange(pageBreakPending_, false);
        writeParagraph(xml_, styles_.id(style), format, runs);
        hasParagraphs_ = true;
    }

    void addText(const QString& style, const QString& text, const ParagraphFormat& format = {}) {
        addParagraph(style, format, [&] { writeRun(xml_, text); });
    }

    void addCaption(const NumberedExhibit& exhibit) {
        const bool isTable = std::holds_alternative<Table>(exhibit.content);
        addParagraph("caption", {}, [&] {
            writeBlockBookmark([&] {
                writeRun(xml_, kindOf(exhibit.content) + u' ');
                writeField(xml_, isTable ? "SEQ Table \\* ARABIC" : "SEQ Figure \\* ARABIC",
                           QString::number(exhibit.number));
            });
            writeRun(xml_, ". " + titleOf(exhibit.content));
        });
    }

    void addFigure(const NumberedExhibit& exhibit) {
        const Drawing& drawing = illustrated_.inText.at(exhibit.number);
        const Picture picture{.number = exhibit.number,
                              .size = sizeOnPage(drawing),
                              .description = titleOf(exhibit.content),
                              .pngId = package_.addFigure(exhibit.number, "png", drawing.toPng(/*dpi=*/200)),
                              .svgId = package_.addFigure(exhibit.number, "svg", drawing.toSvg())};
        addParagraph("Picture", {}, [&] { writePicture(xml_, picture); });
    }

    /// Adds one TOC field, whose entries link to their blocks. Word fills in the page numbers.
    void addContentsList(const QString& instruction, const std::vector<ContentsEntry>& entries) {
        if (entries.empty())
            return;
        for (const ContentsEntry& entry : entries)
            addParagraph(entry.style, {}, [&] {
                if (&entry == &entries.front())
                    writeFieldStart(xml_, instruction);
                xml_.element("w:hyperlink", {{"w:anchor", bookmarkName(entry.block)}}, [&] {
                    writeRun(xml_, entry.text);
                    writeTab(xml_);
                    writeField(xml_, "PAGEREF " + bookmarkName(entry.block) + " \\h", /*result=*/{});
                });
            });
        addParagraph("Note", {.pointsBefore = 0, .pointsAfter = 0}, [&] { writeFieldEnd(xml_); });
    }

    /// Writes `runs` inside the current block's bookmark, to which the contents and cross-references point.
    void writeBlockBookmark(const XmlContent& runs) {
        writeBookmark(xml_, static_cast<int>(block_), bookmarkName(block_), runs);
    }

    /// A run that names an exhibit becomes a field, so that Word keeps its number in step with the caption's.
    void writeTextOrReference(const TextRun& run) {
        const auto target = std::ranges::find_if(blocks_, [&](const Block& block) {
            const auto* exhibit = std::get_if<NumberedExhibit>(&block);
            return exhibit != nullptr && exhibit->key == run.target;
        });
        if (target == blocks_.end())
            writeRun(xml_, run.text);
        else
            writeField(xml_, "REF " + bookmarkName(target - blocks_.begin()) + " \\h", run.text);
    }

    XmlWriter& xml_;
    const IllustratedReport& illustrated_;
    const Blocks& blocks_;
    const Styles& styles_;
    Package& package_;
    std::size_t block_ = 0;  ///< the index of the block being written
    bool hasParagraphs_ = false;
    bool pageBreakPending_ = false;
};

}  // namespace
}  // namespace word

QByteArray reportDocx(const IllustratedReport& illustrated, const WordStyles& own, const Progress& progress) {
    const word::Styles styles(own, illustrated.wordFamily);
    word::Package package;
    package.addPart("styles", styles.part());
    package.addPart("numbering", word::numberingPart());
    package.addPart("settings", word::settingsPart());
    package.addPart("footer", word::footerPart(illustrated.report, styles));
    if (const QString theme = word::selfContained(own.theme); !theme.isEmpty())
        package.addPart("theme", theme.toUtf8());
    const QByteArray document = word::wordPart("w:document", [&](XmlWriter& xml) {
        xml.element("w:body", [&] { word::BodyWriter(xml, illustrated, styles, package).write(progress); });
    });
    return package.toDocx(document);
}

}  // namespace gw
