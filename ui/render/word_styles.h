#pragma once

#include "project/outline.h"

#include <QByteArray>
#include <QString>

#include <map>

namespace gw::word {

/// The paragraph styles: the user's own where their file has one of the same name, and the built-in ones for the rest.
class Styles {
public:
    /// `fontFamily` is the default font if the user has no styles of their own.
    Styles(const WordStyles& own, const QString& fontFamily);

    /// The id of the style that Word calls `name`, such as "heading 1". Ids vary with the language of the user's file.
    [[nodiscard]] const QString& id(const QString& name) const { return ids_.at(name.toLower()); }

    /// The contents of styles.xml.
    [[nodiscard]] const QByteArray& part() const { return part_; }

private:
    std::map<QString, QString> ids_;  ///< by name, in lower case
    QByteArray part_;
};

/// The contents of numbering.xml, which defines each list in `Numbering`.
[[nodiscard]] QByteArray numberingPart();

}  // namespace gw::word
