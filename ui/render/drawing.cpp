#include "render/drawing.h"

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "exhibit/table_formats.h"
#include "render/figure_painter.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPageLayout>
#include <QPageSize>
#include <QPainter>
#include <QPdfWriter>
#include <QPicture>
#include <QRect>
#include <QSvgGenerator>

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

constexpr double mmPerInch = 25.4;

/// XML cannot hold control characters. The title, the note and the legend are cleaned as they are painted.
Figure withPrintableAxes(Figure figure) {
    for (Plot& plot : figure.plots) {
        for (Axis* axis : {&plot.x, &plot.y}) {
            axis->label = printable(axis->label);
            std::ranges::transform(axis->categories, axis->categories.begin(), printable);
        }
    }
    return figure;
}

QByteArray bytesFrom(const std::function<void(QIODevice&)>& write) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    write(buffer);
    return buffer.data();
}

}  // namespace

QSizeF printedSize(const Figure& figure, const ExhibitEdits& edits, const HouseStyle& style, bool withText) {
    const double width = edits.widthMm.value_or(style.widthMm);
    const double lines = withText ? 2.5 + (static_cast<double>(figure.note.size()) * style.points * 0.18 / width) : 0;
    return {width, edits.heightMm.value_or(
                       std::round((std::max(width, 120.0) * figure.aspect) + (lines * style.points * 0.4)))};
}

Drawing::Drawing(const Figure& figure, const ExhibitEdits& edits, const HouseStyle& style, bool withText)
    : title_(printable(figure.title)), sizeMm_(printedSize(figure, edits, style, withText)),
      units_((sizeMm_ / mmPerInch * 72 * 12 / style.points).toSize()) {
    QPicture picture;
    FigurePainter().paint(picture, withPrintableAxes(figure), ChartStyle(style, /*dark=*/false), units_, withText);
    picture_ = QByteArray(picture.data(), picture.size());
}

void Drawing::play(QPainter& painter, const QRectF& target) const {
    QPicture picture;
    picture.setData(picture_.constData(), static_cast<uint>(picture_.size()));
    painter.save();
    painter.translate(target.topLeft());
    // A picture enlarges itself by the ratio of the two resolutions, which is undone here.
    painter.scale(target.width() / units_.width() * picture.logicalDpiX() / painter.device()->logicalDpiX(),
                  target.height() / units_.height() * picture.logicalDpiY() / painter.device()->logicalDpiY());
    picture.play(&painter);
    painter.restore();
}

QImage Drawing::toImage(double dpi) const {
    QImage image((sizeMm_ / mmPerInch * dpi).toSize(), QImage::Format_RGB32);
    if (image.isNull())
        throw FileError(Text::tr("There is not enough memory for an image that large. Choose a lower resolution."));
    image.fill(Qt::white);
    {
        // With an alpha channel Qt smooths text in grey, not in the colours of a screen's subpixels.
        image.reinterpretAsFormat(QImage::Format_ARGB32_Premultiplied);
        QPainter painter(&image);
        play(painter, image.rect());
    }
    image.reinterpretAsFormat(QImage::Format_RGB32);
    image.setDotsPerMeterX(qRound(dpi / mmPerInch * 1000));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

QByteArray Drawing::toPng(double dpi) const {
    return bytesFrom([&](QIODevice& out) { toImage(dpi).save(&out, "PNG"); });
}

QByteArray Drawing::toPdf() const {
    return bytesFrom([&](QIODevice& out) {
        QPdfWriter pdf(&out);
        pdf.setTitle(title_);
        pdf.setCreator("Gamma Workbench");
        pdf.setPageLayout(
            {QPageSize(sizeMm_, QPageSize::Millimeter, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
        QPainter painter(&pdf);
        play(painter, QRectF(0, 0, pdf.width(), pdf.height()));
    });
}

QByteArray Drawing::toSvg() const {
    return bytesFrom([&](QIODevice& out) {
        constexpr int perMm = 10;
        QSvgGenerator svg;
        svg.setOutputDevice(&out);
        svg.setTitle(title_.toHtmlEscaped());
        svg.setDescription("Gamma Workbench");
        svg.setResolution(qRound(perMm * mmPerInch));
        svg.setSize((sizeMm_ * perMm).toSize());
        svg.setViewBox(QRect(QPoint(), svg.size()));
        QPainter painter(&svg);
        play(painter, svg.viewBoxF());
    });
}

void Drawing::save(const QString& path, double dpi) const {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (!QStringList{"pdf", "svg", "png"}.contains(suffix))
        throw FileError(Text::tr("A figure can be saved as .pdf, .svg or .png, and %1 is none of those.").arg(path));
    if (suffix == "png")
        writeFile(path, toPng(dpi));
    else
        writeFile(path, suffix == "pdf" ? toPdf() : toSvg());
}

void saveTable(const Table& table, const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (!QStringList{"csv", "xlsx", "tex"}.contains(suffix))
        throw FileError(Text::tr("A table can be saved as .csv, .xlsx or .tex, and %1 is none of those.").arg(path));
    if (suffix == "xlsx")
        writeFile(path, toXlsx({table}));
    else
        writeFile(path, suffix == "csv" ? toCsv(table) : toLatex(table).toUtf8());
}

}  // namespace gw
