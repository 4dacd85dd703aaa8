#pragma once

#include "exhibit/edits.h"

#include <QImage>
#include <QSizeF>

class QPainter;

namespace gw {

/// A figure recorded as vectors and text at its printed size, on white. It is recorded on the GUI thread, which is
/// quick, and can then be played on any thread into any format.
class Drawing {
public:
    /// `figure` must already have `edits` applied. Here the edits give only the size.
    Drawing(const Figure& figure, const ExhibitEdits& edits, const HouseStyle& style, bool withText);

    [[nodiscard]] QSizeF sizeMm() const { return sizeMm_; }
    void play(QPainter& painter, const QRectF& target) const;

    [[nodiscard]] QImage toImage(double dpi) const;
    [[nodiscard]] QByteArray toPng(double dpi) const;
    [[nodiscard]] QByteArray toPdf() const;
    [[nodiscard]] QByteArray toSvg() const;

    /// Saves the drawing in the format that the path's suffix names. Throws FileError.
    void save(const QString& path, double dpi) const;

private:
    QString title_;
    QSizeF sizeMm_;
    QSize units_;
    QByteArray picture_;
};

[[nodiscard]] QSizeF printedSize(const Figure& figure, const ExhibitEdits& edits, const HouseStyle& style,
                                 bool withText);

/// Saves a table as CSV, xlsx or LaTeX, according to the path's suffix. Throws FileError.
void saveTable(const Table& table, const QString& path);

}  // namespace gw
