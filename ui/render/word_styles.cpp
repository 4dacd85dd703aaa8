#include "render/word_styles.h"

#include "base/text.h"
#include "render/document_layout.h"
#include "render/word_markup.h"
#include "render/xml_writer.h"

#include <QStringList>
#include <QXmlStreamReader>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace gw::word {
namespace {

/// What a style keeps together at the end of a page.
enum class Keep : std::uint8_t { Nothing, NoWidows, Lines, LinesAndNext };

struct TabStop {
    QString alignment;
    double position = 0;  ///< in points from the left margin
    bool dotted = false;
};

struct StyleDefinition {
    QString id;
    QString name;
    RunFormat font;
    double pointsBefore = 0;
    double pointsAfter = 0;
    Keep keep = Keep::Nothing;
    std::vector<TabStop> tabs;
    double indentPoints = 0;
    bool centred = false;
    std::optional<int> outlineLevel;

    [[nodiscard]] bool isDefault() const { return name == "Normal"; }
};

/// Normal comes first, because the other styles are based on it.
std::vector<StyleDefinition> builtInStyles() {
    constexpr double width = textWidthMm * pointsPerMm;
    const TabStop centre{.alignment = "center", .position = width / 2};
    const TabStop right{.alignment = "right", .position = width};
    const TabStop pageNumber{.alignment = "right", .position = width, .dotted = true};
    const auto plain = [](double points) { return RunFormat{.points = points}; };
    const auto bold = [](double points) { return RunFormat{.bold = true, .points = points}; };
    return {
        {.id = "Normal", .name = "Normal", .pointsAfter = 7, .keep = Keep::NoWidows},
        {.id = "Title", .name = "Title", .font = bold(26), .pointsAfter = 18, .keep = Keep::LinesAndNext},
        {.id = "Subtitle", .name = "Subtitle", .font = plain(13), .pointsAfter = 12},
        {.id = "Heading1",
         .name = "heading 1",
         .font = bold(15),
         .pointsBefore = 16,
         .pointsAfter = 6,
         .keep = Keep::LinesAndNext,
         .outlineLevel = 0},
        {.id = "Heading2",
         .name = "heading 2",
         .font = bold(12),
         .pointsBefore = 10,
         .pointsAfter = 5,
         .keep = Keep::LinesAndNext,
         .outlineLevel = 1},
        {.id = "TOCHeading", .name = "TOC Heading", .font = bold(15), .pointsAfter = 8, .keep = Keep::LinesAndNext},
        {.id = "TOC1", .name = "toc 1", .font = plain(10), .pointsAfter = 1, .tabs = {pageNumber}},
        {.id = "TOC2", .name = "toc 2", .font = plain(10), .pointsAfter = 1, .tabs = {pageNumber}, .indentPoints = 16},
        {.id = "TableofFigures", .name = "table of figures", .font = plain(10), .pointsAfter = 1, .tabs = {pageNumber}},
        {.id = "Caption",
         .name = "caption",
         .font = bold(10),
         .pointsBefore = 6,
         .pointsAfter = 3,
         .keep = Keep::LinesAndNext},
        {.id = "Picture", .name = "Picture", .keep = Keep::LinesAndNext, .centred = true},
        {.id = "Equation", .name = "Equation", .pointsBefore = 2, .pointsAfter = 8, .tabs = {centre, right}},
        {.id = "TableText", .name = "Table Text", .font = plain(9.5), .pointsBefore = 1, .pointsAfter = 1},
        {.id = "Note", .name = "Note", .font = plain(8.5), .pointsBefore = 3, .pointsAfter = 12, .keep = Keep::Lines},
        {.id = "Footer", .name = "footer", .font = plain(7.5), .tabs = {right}}};
}

void writeTabStops(XmlWriter& xml, const std::vector<TabStop>& tabs) {
    xml.element("w:tabs", [&] {
        for (const TabStop& tab : tabs) {
            XmlAttributes attributes{{"w:val", tab.alignment}};
            if (tab.dotted)
                attributes.emplace_back("w:leader", "dot");
            attributes.emplace_back("w:pos", twips(tab.position));
            xml.emptyElement("w:tab", attributes);
        }
    });
}

/// The schema fixes the order of these properties.
void writeStyleLayout(XmlWriter& xml, const StyleDefinition& style) {
    if (style.keep == Keep::LinesAndNext)
        xml.emptyElement("w:keepNext");
    if (style.keep == Keep::LinesAndNext || style.keep == Keep::Lines)
        xml.emptyElement("w:keepLines");
    if (style.keep == Keep::NoWidows)
        xml.emptyElement("w:widowControl");
    if (!style.tabs.empty())
        writeTabStops(xml, style.tabs);
    writeSpacing(xml, style.pointsBefore, style.pointsAfter);
    if (style.indentPoints > 0)
        xml.emptyElement("w:ind", {{"w:left", twips(style.indentPoints)}});
    if (style.centred)
        writeProperty(xml, "w:jc", "center");
    if (style.outlineLevel)
        writeProperty(xml, "w:outlineLvl", *style.outlineLevel);
}

void writeStyle(XmlWriter& xml, const StyleDefinition& style, const QString& defaultStyleId) {
    XmlAttributes attributes{{"w:type", "paragraph"}};
    if (style.isDefault())
        attributes.emplace_back("w:default", 1);
    attributes.emplace_back("w:styleId", style.id);
    xml.element("w:style", attributes, [&] {
        writeProperty(xml, "w:name", style.name);
        if (!style.isDefault())
            writeProperty(xml, "w:basedOn", defaultStyleId);
        xml.emptyElement("w:qFormat");
        xml.element("w:pPr", [&] { writeStyleLayout(xml, style); });
        writeRunFormat(xml, style.font);
    });
}

void writeDefaultFont(XmlWriter& xml, const QString& family) {
    xml.element("w:docDefaults", [&] {
        xml.element("w:rPrDefault", [&] {
            xml.element("w:rPr", [&] {
                xml.emptyElement("w:rFonts", {{"w:ascii", family}, {"w:hAnsi", family}, {"w:cs", family}});
                writeProperty(xml, "w:sz", qRound(2 * bodyPoints));
            });
        });
    });
}

struct ListLevel {
    QString format;
    QString label;             ///< with %1 and %2 for the numbers of the first and second levels
    double hangingPoints = 0;  ///< 0 for a label that is followed by a space, with no indent
};

void writeListLevel(XmlWriter& xml, int depth, const ListLevel& level) {
    const int indent = twips(level.hangingPoints);
    xml.element("w:lvl", {{"w:ilvl", depth}}, [&] {
        writeProperty(xml, "w:start", 1);
        writeProperty(xml, "w:numFmt", level.format);
        writeProperty(xml, "w:suff", indent > 0 ? "tab" : "space");
        writeProperty(xml, "w:lvlText", level.label);
        xml.element("w:pPr", [&] { xml.emptyElement("w:ind", {{"w:left", indent}, {"w:hanging", indent}}); });
    });
}

struct NumberedList {
    Numbering id;
    std::vector<ListLevel> levels;
};

}  // namespace

Styles::Styles(const WordStyles& own, const QString& fontFamily) {
    QStringList takenIds;
    for (QXmlStreamReader reader(own.styles); !own.styles.isEmpty() && !reader.atEnd();) {
        if (reader.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (reader.name() == u"style")
            takenIds.append(reader.attributes().value("w:styleId").toString());
        if (reader.name() == u"name" && !takenIds.isEmpty())
            ids_[reader.attributes().value("w:val").toString().toLower()] = takenIds.back();
    }
    std::vector<StyleDefinition> added;
    for (StyleDefinition& style : builtInStyles()) {
        while (takenIds.contains(style.id))
            style.id += u'1';
        if (ids_.emplace(style.name.toLower(), style.id).second)
            added.push_back(std::move(style));
    }
    const auto writeAdded = [&](XmlWriter& xml) {
        for (const StyleDefinition& style : added)
            writeStyle(xml, style, id("Normal"));
    };

    // The user's file is kept byte for byte, with the added styles inserted before its end tag.
    part_ = own.styles.toUtf8();
    if (const qsizetype end = part_.lastIndexOf("</w:styles>"); end >= 0) {
        QByteArray fragment;
        XmlWriter xml(fragment);
        writeAdded(xml);
        part_.insert(end, fragment);
    } else {
        part_ = wordPart("w:styles", [&](XmlWriter& xml) {
            writeDefaultFont(xml, fontFamily);
            writeAdded(xml);
        });
    }
}

QByteArray numberingPart() {
    const std::vector<NumberedList> lists{
        {Numbering::Headings, {{.format = "decimal", .label = "%1"}, {.format = "decimal", .label = "%1.%2"}}},
        {Numbering::Appendices, {{.format = "upperLetter", .label = Text::tr("Appendix %1")}}},
        {Numbering::Paragraphs, {{.format = "decimal", .label = "%1.", .hangingPoints = 26}}}};
    return wordPart("w:numbering", [&](XmlWriter& xml) {
        // The schema puts every list's definition before the first list that uses one.
        for (const NumberedList& list : lists)
            xml.element("w:abstractNum", {{"w:abstractNumId", static_cast<int>(list.id)}}, [&] {
                for (std::size_t depth = 0; depth < list.levels.size(); ++depth)
                    writeListLevel(xml, static_cast<int>(depth), list.levels[depth]);
            });
        for (const NumberedList& list : lists) {
            const int id = static_cast<int>(list.id);
            xml.element("w:num", {{"w:numId", id}}, [&] { writeProperty(xml, "w:abstractNumId", id); });
        }
    });
}

}  // namespace gw::word
