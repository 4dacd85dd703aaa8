#pragma once

#include "project/project.h"
#include "render/drawing.h"
#include "report/document.h"

#include <QFont>

namespace gw {

inline constexpr double pageWidthMm = 210;  // A4
inline constexpr double pageHeightMm = 297;
inline constexpr double pageMarginMm = 24;
inline constexpr double textWidthMm = pageWidthMm - (2 * pageMarginMm);
inline constexpr double pointsPerMm = 72 / 25.4;

inline constexpr double bodyPoints = 11;

/// A report with its figures recorded, so that the rest can happen off the GUI thread.
struct IllustratedReport {
    Report report;
    QString fontFamily;                 ///< of the text
    QString wordFamily;                 ///< `fontFamily` under the name that Word knows
    std::map<int, Drawing> inText;      ///< by figure number, without title and note
    std::map<int, Drawing> standalone;  ///< with title and note; a preview needs none

    /// Records one more figure; false when there are none left. Calling it from a timer keeps a window responsive.
    bool recordNext(const HouseStyle& style, bool forPreview = false);
};

/// A figure's size on the page, in points: as asked, unless that would not fit.
[[nodiscard]] QSizeF sizeOnPage(const Drawing& drawing);

/// Column widths and a type size, in points, with which a table fits between the margins.
struct TableLayout {
    TableLayout(const Table& table, const QString& fontFamily);

    static constexpr double padding = 3;  ///< each side of a cell
    double points = 9.5;
    std::vector<double> widths;
};

/// A font for measuring text in hundredths of the type size, so that fractions of a point survive. Ligatures are off,
/// because a search of a PDF would not match them.
[[nodiscard]] QFont measuringFont(const QString& family, bool bold, bool italic = false);

[[nodiscard]] QByteArray reportPdf(const IllustratedReport& illustrated, const Progress& progress = {});
[[nodiscard]] QByteArray reportDocx(const IllustratedReport& illustrated, const WordStyles& own,
                                    const Progress& progress = {});

/// Writes report.pdf, report.docx, tables.xlsx, figures/ and replication.zip, and returns the bundle's digest. A
/// failure (FileError) or a cancellation leaves the folder as it was.
QString writeReportFolder(IllustratedReport illustrated, const Project& project, bool withData, const QString& folder,
                          const Progress& progress = {});

}  // namespace gw
