#pragma once

#include <QStringList>

#include <cstdint>
#include <vector>

class QJsonObject;

namespace gw {

/// The id of the report's section on the other side's study.
inline constexpr const char* comparisonSection = "comparison";

struct OutlineItem {
    enum class Kind : std::uint8_t { Section, Exhibit, Heading, Paragraph };

    Kind kind = Kind::Section;
    QString id;    ///< of the section, or of the pinned exhibit
    QString text;  ///< the user's own words, which may hold live fields
    bool included = true;

    friend bool operator==(const OutlineItem&, const OutlineItem&) = default;
};

/// The parts of the user's own Word file that say how text looks.
struct WordStyles {
    QString fileName;
    QString styles;
    QString theme;

    /// Reads the styles and theme of a .docx or .dotx file. Throws FileError.
    [[nodiscard]] static WordStyles from(const QString& path);

    friend bool operator==(const WordStyles&, const WordStyles&) = default;
};

/// What the report holds, and in what order.
struct Outline {
    QString title;  ///< empty for the default title
    QString matter;
    QString author;
    QString date;
    QString scenario;      ///< the name of the reported scenario; empty for the current one
    QStringList compared;  ///< the names of the scenarios compared with the reported one
    bool numberedParagraphs = false;
    bool bundlesAllScenarios = true;
    std::vector<OutlineItem> items;  ///< empty for the standard outline
    WordStyles word;

    [[nodiscard]] QJsonObject toJson() const;

    /// A key that is absent reads as its default. Throws SettingError for an unknown kind of item.
    [[nodiscard]] static Outline fromJson(const QJsonObject& json);

    friend bool operator==(const Outline&, const Outline&) = default;
};

}  // namespace gw
