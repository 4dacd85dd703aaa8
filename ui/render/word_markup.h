#pragma once

#include "render/xml_writer.h"

#include <QByteArray>
#include <QString>

#include <cstdint>
#include <functional>
#include <optional>

/// Runs, fields and paragraphs in WordprocessingML, as defined in ECMA-376 part 1.
namespace gw::word {

/// The URI of an Office Open XML schema, from a path such as "drawingml/2006/main".
[[nodiscard]] QString schemaUri(const QString& path);

/// Converts points to twips, the twentieths of a point in which Word measures lengths.
[[nodiscard]] int twips(double points);

/// Returns an XML part whose root element declares the prefixes w, r, m, wp, a and pic.
[[nodiscard]] QByteArray wordPart(const char* root, const std::function<void(XmlWriter&)>& content);

/// Writes `<name w:val="value"/>`, the form that most of Word's properties take.
void writeProperty(XmlWriter& xml, const char* name, const QString& value);
void writeProperty(XmlWriter& xml, const char* name, int value);

struct RunFormat {
    bool bold = false;
    std::optional<double> points;  ///< the type size; absent to inherit it
};

void writeRunFormat(XmlWriter& xml, const RunFormat& format);

/// Writes a run of text. Each line feed becomes a line break.
void writeRun(XmlWriter& xml, const QString& text, const RunFormat& format = {});
void writeTab(XmlWriter& xml);

/// Writes a field that Word computes from `instruction`. Word shows `result` until it updates the field.
void writeField(XmlWriter& xml, const QString& instruction, const QString& result);

/// Starts a field whose result spans paragraphs, such as a table of contents. `writeFieldEnd` follows the result.
void writeFieldStart(XmlWriter& xml, const QString& instruction);
void writeFieldEnd(XmlWriter& xml);

/// Writes `runs` inside a bookmark. `id` must be unique in the document.
void writeBookmark(XmlWriter& xml, int id, const QString& name, const XmlContent& runs);

/// The ids of the lists that number headings, appendices and paragraphs. The ids are high so as not to clash with any
/// list that the user's styles refer to.
enum class Numbering : std::uint16_t { Headings = 901, Appendices = 902, Paragraphs = 903 };

/// What one paragraph changes from its style.
struct ParagraphFormat {
    bool keepWithNext = false;
    bool pageBreakBefore = false;
    std::optional<Numbering> numbering;
    int numberingLevel = 0;
    std::optional<double> pointsBefore;
    std::optional<double> pointsAfter;
    bool alignRight = false;
};

/// Writes the space above and below a paragraph, or nothing if both are absent.
void writeSpacing(XmlWriter& xml, std::optional<double> pointsBefore, std::optional<double> pointsAfter);

void writeParagraph(XmlWriter& xml, const QString& styleId, const ParagraphFormat& format, const XmlContent& runs);

}  // namespace gw::word
