#pragma once

#include "table/zip.h"

#include <QByteArray>
#include <QString>

#include <vector>

namespace gw::word {

/// A link from one part of a package to another.
struct Relationship {
    QString id;
    QString type;  ///< the last segment of the type's URI, such as "image"
    QString target;
};

/// The parts of a .docx file, with the relationships and content types that ECMA-376 part 2 requires for them.
class Package {
public:
    /// Adds word/NAME.xml, where `name` is a kind of part such as "styles". The name is also the relationship's id.
    void addPart(const QString& name, const QByteArray& xml);

    /// Adds a figure's image, whose `format` is "png" or "svg", and returns the relationship's id.
    [[nodiscard]] QString addFigure(int number, const QString& format, const QByteArray& image);

    /// Returns the .docx file, with `document` as its main part.
    [[nodiscard]] QByteArray toDocx(const QByteArray& document) const;

private:
    Archive parts_;
    std::vector<Relationship> relationships_;  ///< from the main part to each of the others
};

}  // namespace gw::word
