#pragma once

#include "project/project.h"

/// The user's edits to exhibits where they stand on their pages.
namespace gw {

/// Such as "intervals/figure/intervals".
[[nodiscard]] QString pageEditKey(const QString& sheet, const Figure& figure);
[[nodiscard]] QString pageEditKey(const QString& sheet, const Table& table);

/// The edits that the project keeps under that key, with their fields still to be filled. Whatever the title and
/// caption kept of the exhibit's own words is brought up to date with `ownText`, if that is given.
[[nodiscard]] ExhibitEdits editsAt(const Project& project, const QString& key, const QString& ownText = {});
/// `ownText` is from the exhibit that the user was looking at.
void keepEditsAt(Project& project, const QString& key, ExhibitEdits edits, const QString& ownText);
/// An exhibit's own title and note.
[[nodiscard]] QString ownTextOf(const auto& exhibit) {
    return exhibit.title + u'\n' + exhibit.note;
}

/// Whether any of a sheet's edits has a live field, so that `withPageEdits` needs the headline's numbers.
[[nodiscard]] bool editsHaveFields(const Project& project, const QString& sheet);
/// The sheet as the user has edited it. A notice names each rewritten title or caption that may no longer be true.
[[nodiscard]] Sheet withPageEdits(Sheet made, const QString& sheet, const Project& project,
                                  const std::map<QString, double>& headline);

}  // namespace gw
