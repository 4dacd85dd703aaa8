#include "pages/pinning.h"

#include "base/error.h"
#include "base/sha256.h"
#include "dropoff/estimate_settings.h"
#include "dropoff/rules/window.h"
#include "pages/catalogue.h"

#include <QRandomGenerator>
#include <QRegularExpression>
#include <QRegularExpressionMatch>

namespace gw {
namespace {

/// Saved with each pinned exhibit, so its recipe must not change for a project that has not.
QString dataDigest(const QString& sheet, const Project& project) {
    const PageKind& kind = sheetKind(sheet);
    QString text = kind.reads.events ? project.eventsDigest() : QString();
    if (!kind.inputs.isEmpty())
        for (const InputTable& table : inputTables())
            if (!table.isAddition || project.assumptions.changed().contains(table.id))
                text += project.assumptions.textOf(table.id);
    if (kind.reads.market || (kind.reads.events && remeasures(project.scenario())))
        text += project.data().marketStamp();
    if (kind.reads.also != nullptr)
        text += kind.reads.also(project);
    const bool comparing = kind.reads.allScenariosIf != nullptr && kind.reads.allScenariosIf(project.scenario());
    for (const NamedScenario& named : project.scenarios)
        for (const Setting* setting :
             comparing || named.name == project.baseline ? differences(named.scenario, {}) : Settings())
            text += named.name + setting->key + settingText(named.scenario.value(*setting));
    return sha256(text.toUtf8());
}

/// The project as the exhibit saw it, with today's data and today's rules and method.
Project projectFor(const PinnedExhibit& exhibit, Project project) {
    Scenario scenario = exhibit.scenario;
    if (const NamedScenario* live = project.find(exhibit.scenarioName)) {
        for (const Setting* setting : estimateSettings())
            scenario.set(*setting, live->scenario.value(*setting));
        project.select(exhibit.scenarioName);
    } else {
        project.add({.name = exhibit.scenarioName});
    }
    return project.withScenario(scenario);
}

QString idOf(const Exhibit& exhibit) {
    return std::visit([](const auto& content) { return content.id; }, exhibit);
}

QString ownNote(const Exhibit& exhibit) {
    return std::visit([](const auto& content) { return content.note; }, exhibit);
}

Exhibit madeFrom(const PinnedExhibit& exhibit, const Project& project, const Progress& progress) {
    const Sheet sheet = makeSheet(sheetKind(exhibit.sheet), project, progress);
    std::vector<Exhibit> made(sheet.figures.begin(), sheet.figures.end());
    made.insert(made.end(), sheet.tables.begin(), sheet.tables.end());
    made.insert(made.end(), sheet.inputs.begin(), sheet.inputs.end());
    for (const Exhibit& content : made)
        if (content.index() == exhibit.content->index() && idOf(content) == idOf(*exhibit.content))
            return content;
    throw Unavailable(Text::tr("This exhibit cannot be made from the data as they now are, so it is unchanged. %1")
                          .arg(sheet.notices.join(u' ')));
}

}  // namespace

PinnedExhibit pin(const QString& sheet, const Exhibit& content, const ExhibitEdits& edits, const Project& project) {
    return {sheet,
            std::make_shared<const Exhibit>(content),
            edits,
            project.current().name,
            project.scenario(),
            dataDigest(sheet, project),
            QString::number(QRandomGenerator::global()->bounded(0x100000, 0x1000000), 16),
            headlineNumbers(project)};
}

QString staleness(const PinnedExhibit& exhibit, const Project& project) {
    const Project now = projectFor(exhibit, project);
    if (sheetKind(exhibit.sheet).reads.events && !differences(now.scenario(), exhibit.scenario).empty())
        return Text::tr("Its scenario has changed since it was pinned.");
    return dataDigest(exhibit.sheet, now) == exhibit.dataDigest
               ? QString()
               : Text::tr("Its data have changed since it was pinned.");
}

void markAsFromTheseData(PinnedExhibit& exhibit, const Project& project) {
    exhibit.dataDigest = dataDigest(exhibit.sheet, projectFor(exhibit, project));
}

PinnedExhibit refreshed(const PinnedExhibit& exhibit, const Project& project, const Progress& progress) {
    const Project now = projectFor(exhibit, project);
    PinnedExhibit fresh = pin(exhibit.sheet, madeFrom(exhibit, now, progress), exhibit.edits, now);
    fresh.id = exhibit.id;
    fresh.edits.title = carriedOver(exhibit.edits.title, titleOf(*exhibit.content), titleOf(*fresh.content));
    fresh.edits.caption = carriedOver(exhibit.edits.caption, ownNote(*exhibit.content), ownNote(*fresh.content));
    return fresh;
}

Exhibit remade(const PinnedExhibit& exhibit, const Project& project, const Progress& progress) {
    return madeFrom(exhibit, projectFor(exhibit, project).withScenario(exhibit.scenario), progress);
}

HeadlineNumbers captionNumbers(const PinnedExhibit& exhibit, const Project& project) {
    // Exhibits pinned in format 2 or before have none of their own.
    const bool wanted = exhibit.headline.empty() && (exhibit.edits.title + exhibit.edits.caption).contains(u'{');
    return wanted && staleness(exhibit, project).isEmpty() ? headlineNumbers(projectFor(exhibit, project))
                                                           : exhibit.headline;
}

QString captionFault(const PinnedExhibit& exhibit) {
    static const QRegularExpression count(R"(\bN\s*=\s*(\d+(?:,\d{3})*))");
    const QString note = ownNote(*exhibit.content);
    for (const QRegularExpressionMatch& typed : count.globalMatch(exhibit.edits.title + u' ' + exhibit.edits.caption))
        if (note.contains(count) &&
            !QString(note).remove(u',').contains(QRegularExpression("\\b" + typed.captured(1).remove(u',') + "\\b")))
            return Text::tr("Its caption says %1, and the exhibit has %2.")
                .arg(typed.captured(), count.match(note).captured());
    return {};
}

}  // namespace gw
