#pragma once

#include "project/outline.h"
#include <map>

namespace gw::word {

/// WordprocessingML, as in ECMA-376 part 1. Every piece of text passes through `escaped`.

inline constexpr const char* schemas = "http://schemas.openxmlformats.org/";

[[nodiscard]] QString escaped(const QString& text);
[[nodiscard]] QString twips(double points);
[[nodiscard]] QByteArray xmlPart(const QString& body);
[[nodiscard]] QByteArray part(const QString& root, const QString& body);
[[nodiscard]] QString run(const QString& text, const QString& properties = {});

/// The opening of a field that Word computes, and its end. What it last gave goes between them.
[[nodiscard]] QString fieldStart(const QString& instruction);
[[nodiscard]] QString fieldEnd();
[[nodiscard]] QString field(const QString& instruction, const QString& result);

/// The paragraph styles: the user's own where their file has one of the same name, and ours for the rest.
class Styles {
public:
    Styles(const WordStyles& own, const QString& family);

    /// `name` is Word's own, such as "heading 1".
    [[nodiscard]] QString paragraph(const QString& name, const QString& runs, const QString& properties = {}) const;
    [[nodiscard]] const QByteArray& xml() const { return xml_; }

private:
    std::map<QString, QString> ids_;  ///< by name, in lower case
    QByteArray xml_;
};

/// The lists that number headings, appendices and paragraphs. They are far above any that the user's styles refer to.
enum class Numbering : std::uint16_t { Headings = 901, Appendices, Paragraphs };

[[nodiscard]] QByteArray numberingPart();
[[nodiscard]] QString numbered(Numbering list, int level);

}  // namespace gw::word
