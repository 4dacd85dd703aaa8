#pragma once

#include "project/project.h"

namespace gw {

struct Heading {
    QString text;
};

struct Paragraph {
    QString text;
};

struct NumberedExhibit {
    Exhibit content;
    int number = 0;      ///< among the figures, or among the tables
    ExhibitEdits edits;  ///< already applied, but for the size

    /// "Figure" or "Table".
    [[nodiscard]] QString kindName() const;
    [[nodiscard]] QString title() const;
    [[nodiscard]] QString note() const;
    [[nodiscard]] QString caption() const { return kindName() + u' ' + QString::number(number) + ". " + title(); }
};

using Block = std::variant<Heading, Paragraph, NumberedExhibit>;

/// A document as plain data, for any renderer.
struct Report {
    QString title;
    QString subtitle;
    std::vector<Block> blocks;

    [[nodiscard]] std::vector<Table> tables() const;
};

enum class ReportContents : std::uint8_t { Standard, PinnedOnly };

/// The current scenario in the order of the published studies, then the pinned exhibits; or those alone, numbered as in
/// their list. It states facts and gives no opinion. What the data cannot support is replaced by the reason.
[[nodiscard]] Report buildReport(const Project& project, ReportContents contents, const Progress& progress = {});

}  // namespace gw
