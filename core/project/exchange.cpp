#include "project/exchange.h"

#include "base/text.h"
#include "dropoff/rules/manual.h"
#include "events/column_keys.h"
#include "events/source_keys.h"
#include "project/project_file.h"
#include "table/csv_writer.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace gw {
namespace {

constexpr int scenarioFormat = 1;

/// Handles one row of a findings file, and returns its correction if the row holds one.
std::optional<Correction> addFinding(Project& project, const Record& record) {
    const auto text = [&](const QString& key) {
        return exactText(record.values[schemaFor(tableId::findings).find(key).value_or(0)]);
    };
    const QString action = text(column::action);
    const QDate exDate = QDate::fromString(text(column::exDate), Qt::ISODate);
    if (action == "exclude") {
        const Exclusion exclusion{text(column::ticker), exDate, text(column::reason)};
        if (project.current().locked)
            throw SettingError(Text::tr("the current scenario is locked, so nothing can be excluded from it"));
        project.scenarios[project.currentIndex].scenario = withExclusions(project.scenario(), {exclusion});
        return std::nullopt;
    }
    Correction correction{.ticker = text(column::ticker),
                          .exDate = exDate,
                          .dividend = findField(column::dividend)->parse(text(column::dividend)),
                          .reason = text(column::reason)};
    if (action != "confirm") {
        const Field* field = findField(text(column::correctedColumn));
        if (field == nullptr)
            throw SettingError(
                Text::tr("\"%1\" is not a column that can be corrected").arg(text(column::correctedColumn)));
        correction.column = field->key;
        correction.imported = field->parse(text(column::importedValue));
        correction.value = field->parse(text(column::correctedValue));
    }
    correction.check(*project.data().events);
    std::vector<Correction> corrections = project.corrections();
    addCorrection(corrections, correction);
    project.setCorrections(std::move(corrections));
    return correction;
}

}  // namespace

OpenedInput openInput(const QStringList& paths, const Mapping& mapping, const Progress& progress) {
    if (paths == QStringList{"demo"})
        return {Project(demonstrationDataset()), std::nullopt};
    if (paths.size() == 1 && isProjectFile(paths.front())) {
        SavedProject saved = openProject(paths.front(), progress);
        return {std::move(saved.project), std::move(saved.results)};
    }
    return {projectFrom(importDataset({{sourcesAt(paths), mapping}}, progress)), std::nullopt};
}

QByteArray scenarioJson(const NamedScenario& scenario) {
    return QJsonDocument(QJsonObject{{"gamma_scenario", scenarioFormat},
                                     {"name", scenario.name},
                                     {"note", scenario.note},
                                     {"settings", scenario.scenario.toJson()}})
        .toJson();
}

NamedScenario scenarioFromJson(const QJsonObject& json, const QString& fileName) {
    if (json["gamma_scenario"].toInt() != scenarioFormat || !json["settings"].isObject())
        throw FileError(Text::tr("%1 is not a scenario that this version can read.").arg(fileName));
    try {
        return {.name = json["name"].toString(),
                .scenario = Scenario::fromJson(json["settings"].toObject()),
                .note = json["note"].toString()};
    } catch (const SettingError& error) {
        throw FileError(fileName + ": " + error.message());
    }
}

QByteArray findingsCsv(const Project& project, bool withExclusions) {
    CsvWriter csv;
    csv.addRow(QStringList{column::ticker, column::exDate, column::dividend, column::action, column::correctedColumn,
                           column::importedValue, column::correctedValue, column::reason});
    for (const Correction& c : project.corrections())
        csv.addRow(std::vector<Cell>{c.ticker, cellOf(c.exDate), c.dividend,
                                     QString(c.isConfirmation() ? "confirm" : "correct"), c.column, c.imported, c.value,
                                     c.reason});
    for (const Exclusion& e : withExclusions ? exclusionsOf(project.scenario()) : std::vector<Exclusion>())
        csv.addRow(std::vector<Cell>{e.ticker, cellOf(e.exDate), {}, QString("exclude"), {}, {}, {}, e.reason});
    return csv.bytes();
}

Findings readFindings(const Source& source) {
    Findings findings{.fileName = source.name()};
    importTable({{source}, {.table = tableId::findings}},
                [&](const Record& record) { findings.rows.push_back(record); });
    return findings;
}

void addFindings(Project& project, const Findings& findings) {
    Project changed = project;
    changed.audit.push_back(AuditEntry::now("import", findings.fileName, schemaFor(tableId::findings).label));
    qint64 row = 0;
    try {
        std::vector<std::pair<qint64, Correction>> added;
        for (const Record& record : findings.rows) {
            row = record.row;
            if (const std::optional<Correction> correction = addFinding(changed, record))
                added.emplace_back(row, *correction);
        }
        for (const auto& [place, correction] : added) {
            row = place;
            requirePrices(correction, changed.corrections(), *changed.data().events);
        }
    } catch (const SettingError& error) {
        throw FileError(Text::tr("%1, row %2: %3.").arg(findings.fileName, QString::number(row), error.message()));
    }
    std::ranges::move(findingsChanged(project, changed), std::back_inserter(changed.audit));
    project = std::move(changed);
}

}  // namespace gw
