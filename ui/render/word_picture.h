#pragma once

#include "render/xml_writer.h"

#include <QSizeF>
#include <QString>

namespace gw::word {

/// A figure in two formats. Word 2016 and later show the SVG, and other readers show the PNG.
struct Picture {
    int number = 0;       ///< the figure's number, which must be unique in the document
    QSizeF size;          ///< in points
    QString description;  ///< the alternative text
    QString pngId;        ///< from `Package::addFigure`
    QString svgId;
};

/// Writes a run that holds the picture in line with the text.
void writePicture(XmlWriter& xml, const Picture& picture);

}  // namespace gw::word
