#pragma once

#include "exhibit/edits.h"

class QJsonObject;

namespace gw {

/// A report as plain data, for any renderer.

struct TitlePage {
    QStringList lines;  ///< under the title
};

/// Stands for the list of headings and exhibits.
struct Contents {};

struct Heading {
    enum class Rank : std::uint8_t { Section, Subsection, Appendix };

    QString text;
    Rank rank = Rank::Section;
    QString number;  ///< "3", "3.1" or "Appendix A"

    [[nodiscard]] QString whole() const { return number + u' ' + text; }
};

/// Text, or the number of the exhibit whose key is `target`.
struct TextRun {
    QString text;
    QString target;
};

struct Paragraph {
    std::vector<TextRun> runs;
    bool isBody = true;  ///< one that may be numbered
    int number = 0;      ///< 0 if it is not

    [[nodiscard]] QString text() const;
};

/// A stretch of a formula: variables are single letters, and are set in italics.
struct Symbol {
    QString text;
    bool italic = false;
    QString subscript;
};

/// Symbols on the line, or over a denominator.
struct Fraction {
    /// Takes "P_{cum} − 1".
    Fraction(const QString& top, const QString& bottom = {});

    std::vector<Symbol> numerator;
    std::vector<Symbol> denominator;
    QString source;
};

struct Equation {
    std::vector<Fraction> parts;
    int number = 0;
};

struct NumberedExhibit {
    Exhibit content;
    QString key;         ///< by which text refers to it
    int number = 0;      ///< among the figures, or among the tables
    ExhibitEdits edits;  ///< already applied, but for the size

    /// "Figure 3".
    [[nodiscard]] QString label() const { return kindOf(content) + u' ' + QString::number(number); }
    [[nodiscard]] QString caption() const { return label() + ". " + titleOf(content); }
    [[nodiscard]] QString note() const;

    /// "figure-03", for its files.
    [[nodiscard]] QString stem() const;
};

struct PageBreak {};

using Block = std::variant<TitlePage, Contents, Heading, Paragraph, Equation, NumberedExhibit, PageBreak>;
using Blocks = std::vector<Block>;

/// Something to put right before the report is filed.
struct Attention {
    QString text;
    QString page;          ///< where it is put right
    bool isStale = false;  ///< updating the exhibits mends it
};

struct Report {
    QString title;
    Blocks blocks;
    std::vector<Attention> attention;
    std::vector<std::size_t> starts;  ///< the first block of each of the outline's items, ticked or not
    QString digest;                   ///< of its replication bundle; empty until that is made

    [[nodiscard]] std::vector<const NumberedExhibit*> exhibits() const;
    [[nodiscard]] std::vector<Table> tables() const;

    /// The line at the foot of each page.
    [[nodiscard]] QString footer() const;

    /// Its words, and every number behind its exhibits.
    [[nodiscard]] QJsonObject toJson() const;
};

}  // namespace gw
