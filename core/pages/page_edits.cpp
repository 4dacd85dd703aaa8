#include "pages/page_edits.h"

#include "base/text.h"
#include "exhibit/exhibit_json.h"
#include "pages/live_fields.h"

#include <QJsonObject>

#include <algorithm>

namespace gw {

QString pageEditKey(const QString& sheet, const Figure& figure) {
    return sheet + "/figure/" + figure.id;
}

QString pageEditKey(const QString& sheet, const Table& table) {
    return sheet + "/table/" + table.id;
}

ExhibitEdits editsAt(const Project& project, const QString& key, const QString& ownText) {
    const auto found = project.pageEdits.find(key);
    if (found == project.pageEdits.end())
        return {};
    auto [edits, was] = found->second;
    if (!ownText.isEmpty() && ownText != was) {
        edits.title = carriedOver(edits.title, was.section(u'\n', 0, 0), ownText.section(u'\n', 0, 0));
        edits.caption = carriedOver(edits.caption, was.section(u'\n', 1), ownText.section(u'\n', 1));
    }
    return edits;
}

void keepEditsAt(Project& project, const QString& key, ExhibitEdits edits, const QString& ownText) {
    const ExhibitEdits shown = editsAt(project, key, ownText);
    PageEdit& kept = project.pageEdits[key];
    // Words that the user has not touched stay as they were written, so that the notice about them stays too.
    if (edits.title == shown.title && edits.caption == shown.caption) {
        edits.title = kept.edits.title;
        edits.caption = kept.edits.caption;
    } else {
        kept.ownText = ownText;
    }
    kept.edits = edits;
    if (toJson(edits) == toJson(ExhibitEdits()))
        project.pageEdits.erase(key);
}

bool editsHaveFields(const Project& project, const QString& sheet) {
    return std::ranges::any_of(project.pageEdits, [&](const std::pair<const QString, PageEdit>& entry) {
        const ExhibitEdits& edits = entry.second.edits;
        return entry.first.startsWith(sheet + u'/') && (edits.title + edits.caption).contains(u'{');
    });
}

Sheet withPageEdits(Sheet made, const QString& sheet, const Project& project, const HeadlineNumbers& headline) {
    const auto apply = [&](auto& exhibit) {
        const auto found = project.pageEdits.find(pageEditKey(sheet, exhibit));
        if (found == project.pageEdits.end())
            return;
        const auto& [edits, ownText] = found->second;
        const bool isOutdated = (!edits.title.isEmpty() && ownText.section(u'\n', 0, 0) != exhibit.title) ||
                                (!edits.caption.isEmpty() && ownText.section(u'\n', 1) != exhibit.note);
        const ExhibitEdits current = editsAt(project, found->first, ownTextOf(exhibit));
        exhibit = edited(std::move(exhibit), withFields(current, headline));
        if (isOutdated)
            made.notices.append(
                Text::tr("You wrote the title or caption of \"%1\" for other settings or data. Check that "
                         "it is still true.")
                    .arg(exhibit.title));
    };
    std::ranges::for_each(made.figures, apply);
    std::ranges::for_each(made.tables, apply);
    return made;
}

}  // namespace gw
