#include "cli/study.h"

#include "base/files.h"
#include "bundle/bundle_contents.h"
#include "dropoff/estimate_settings.h"
#include "dropoff/presets.h"
#include "dropoff/results_json.h"
#include "dropoff/studies/conventions.h"
#include "events/source_keys.h"
#include "exhibit/table_formats.h"
#include "project/exchange.h"
#include "project/locks.h"
#include "project/market_table.h"
#include "project/project_file.h"
#include "report/report.h"

namespace gw::cli {
namespace {

using Takes = Option::Takes;

void chooseScenario(Project& project, const QString& name) {
    if (project.find(name) != nullptr || !name.endsWith(".json", Qt::CaseInsensitive)) {
        project.select(name);
        return;
    }
    const NamedScenario wanted = scenarioFromJson(readJsonFile(name), name);
    const NamedScenario* known = project.find(wanted.name);
    known != nullptr && known->scenario == wanted.scenario ? project.select(wanted.name) : project.add(wanted);
}

/// A bundle is never changed, so a command works on a copy of it.
OpenedStudy openCalledStudy(const Call& call, const Mapping& mapping) {
    try {
        OpenedStudy input = openStudy(call.has("INPUT") ? call.values("INPUT") : QStringList{"demo"},
                                      call.values("--data"), mapping, terminalProgress());
        if (const std::optional<Receipt>& receipt = input.receipt) {
            notify(QStringList{receipt->summary()} + receipt->verification.differences + receipt->verification.remarks);
            input.project = workingCopy(input.project);
        }
        return input;
    } catch (const NeedsData& lack) {
        throw FileError(lack.message() + u' ' + Text::tr("Name them with --data."));
    }
}

/// Opens the call's input and applies the call's changes. `unchanged` receives the project as it was read.
Project opened(const Call& call, std::optional<Project>& unchanged, std::optional<Receipt>& receipt) {
    // Wrong calls are reported before any slow reading.
    Scenario trial;
    for (const QString& assignment : call.values("--set") + call.assignments)
        trial.assign(assignment);
    if (call.has("--preset"))
        (void)presetFor(call.value("--preset"));
    limitThreads(call);

    const QStringList tables = call.has("--firms") ? QStringList{"events", tableId::firmTable} : QStringList{"events"};
    OpenedStudy input = openCalledStudy(call, mappingFor(call, "events", tables));
    receipt = input.receipt;
    Project& project = input.project;
    unchanged = project;
    if (call.has("--market"))
        project = projectFrom(
            withMarket(project.data(), unpackMarket(readFile(call.value("--market")), call.value("--market"))));
    if (call.has("--firms"))
        project.replaceData(withFirms(
            project.data(), {sourcesAt(call.values("--firms")), mappingFor(call, tableId::firmTable, tables)}));
    notify(project.data().notices);
    if (call.has("--add-scenario") && !input.stored && !receipt)
        project.scenarios.clear();
    for (const QString& path : call.values("--add-scenario"))
        project.add(scenarioFromJson(readJsonFile(path), path));
    if (call.has("--against"))
        compareWith(project, openOtherStudy(call.values("--against"), call.values("--data"), terminalProgress()));
    applyOutlineOptions(project, call);
    if (call.has("--scenario"))
        chooseScenario(project, call.value("--scenario"));
    else if (call.command == "report")
        project.select(reportedProject(project).current().name);
    if (call.command == "report")
        // An empty name means the current scenario, which has the call's changes.
        project.outline.scenario.clear();

    applyRemedies(project, call);
    if (call.has("--corrections"))
        addFindings(project, readFindings({.path = call.value("--corrections")}));
    if (call.has("--inputs"))
        project.assumptions = Assumptions::fromJson(readJsonFile(call.value("--inputs")));
    for (const QString& given : call.values("--table")) {
        const QString id = given.section(u'=', 0, 0);
        QStringList notices;
        project.assumptions.set(id, inputTable(id).import({.path = given.section(u'=', 1)}, &notices));
        notify(notices);
    }
    for (const QString& assignment : call.values("--input"))
        project.assumptions.assign(assignment);
    return project;
}

template <class T>
std::vector<T> listOf(const Call& call, const Key<T>& key, bool lists) {
    std::vector<T> values;
    for (const QString& text : call.values("--" + key->key).join(u',').split(u',', Qt::SkipEmptyParts))
        if (const T value = key.parse(text); std::ranges::count(values, value) == 0)
            values.push_back(value);
    if (call.has("--" + key->key) && (values.empty() || (values.size() > 1 && !lists)))
        throw SettingError(Text::tr("This command takes one value for --%1.").arg(key->key));
    return values;
}

/// Makes the scenario's value of `key` one of `listed`. If the list is empty and the value was `set`, the list gets
/// that value.
template <class T>
void reconcileList(std::vector<T>& listed, const Key<T>& key, bool set, Scenario& scenario) {
    if (listed.empty() && set)
        listed.push_back(scenario[key]);
    if (!listed.empty() && std::ranges::count(listed, scenario[key]) == 0)
        scenario.set(key, listed.front());
}

}  // namespace

std::vector<Option> importOptions() {
    return {{"--mapping", Text::tr("A saved mapping that says how to read a table"), Takes::OneEachTime},
            {"--import", Text::tr("An import option, as [TABLE.]KEY=VALUE"), Takes::OneEachTime}};
}

std::vector<Option> studyOptions(const std::vector<Option>& own, bool inputRequired) {
    std::vector<Option> options{
        {"INPUT", Text::tr("An events file (or several, or a folder), a project file, a replication bundle, or demo"),
         Takes::Several, inputRequired}};
    options.insert(options.end(), own.begin(), own.end());
    options.insert(options.end(),
                   {jsonOption(),
                    {"--preset", Text::tr("A published study's method; see the settings command")},
                    {"--scenario", Text::tr("A scenario of the project, or an exported scenario file")},
                    {"--set", Text::tr("A setting, as KEY=VALUE"), Takes::OneEachTime},
                    {"--model", key::model->range(), Takes::OneEachTime},
                    {"--estimator", key::estimator->range(), Takes::OneEachTime},
                    settingOption("--seed", *key::seed),
                    threadsOption(),
                    {"--corrections", Text::tr("A CSV file of corrections and exclusions")},
                    {"--firms", schemaFor(tableId::firmTable).help},
                    {"--data", Text::tr("The events, for a bundle made without them")},
                    {"--against", Text::tr("Another study to compare with: a project, a bundle or an events file")},
                    {"--market", Text::tr("The market data of a replication bundle, to go with its events")},
                    {"--add-scenario", Text::tr("An exported scenario to add"), Takes::OneEachTime},
                    {"--inputs", Text::tr("A JSON file of every input table, as in a replication bundle")},
                    {"--table", Text::tr("Replace an input table, as ID=FILE"), Takes::OneEachTime},
                    {"--input", Text::tr("Change one input, as TABLE.FIELD=VALUE"), Takes::OneEachTime}});
    std::ranges::move(checkOptions(), std::back_inserter(options));
    std::ranges::move(importOptions(), std::back_inserter(options));
    return options;
}

void takeInputAsTable(Call& call, const QString& table) {
    if (const QString path = call.value("INPUT");
        !path.isEmpty() && path != "demo" && !isProjectFile(path) && !isBundle(path)) {
        call.given["--table"].append(table + u'=' + path);
        call.given.erase("INPUT");
    }
}

Mapping mappingFor(const Call& call, const QString& table, const QStringList& tablesRead) {
    Mapping mapping{.table = table};
    for (const QString& path : call.values("--mapping")) {
        const Mapping saved = loadMapping(path);
        if (!tablesRead.contains(saved.table))
            throw SettingError(
                Text::tr("%1 is a mapping for the %2 table, which this call does not read.").arg(path, saved.table));
        mapping = saved.table == table ? saved : mapping;
    }
    for (const QString& assignment : call.values("--import")) {
        const QString key = assignment.section(u'=', 0, 0);
        const QString prefix = key.section(u'.', 0, 0);
        const auto knows = [&](const QString& id) { return Mapping{.table = id}.keys().contains(key); };
        if (!assignment.contains(u'='))
            throw SettingError(Text::tr("--import takes KEY=VALUE, not \"%1\".").arg(assignment));
        if (prefix == table) {
            mapping.set(key.section(u'.', 1), assignment.section(u'=', 1));
        } else if (knows(table) || (!tablesRead.contains(prefix) && std::ranges::none_of(tablesRead, knows))) {
            mapping.set(key, assignment.section(u'=', 1));
            if (std::ranges::count_if(tablesRead, knows) > 1)
                mapping.sharedKeys.append(key);
        }
    }
    return mapping;
}

QJsonObject receiptJson(const Receipt& receipt) {
    QJsonObject json{{"verified", receipt.isVerified()},
                     {"differences", QJsonArray::fromStringList(receipt.verification.differences)},
                     {"checked", QJsonArray::fromStringList(receipt.verification.checked)},
                     {"notices", QJsonArray::fromStringList(receipt.verification.remarks)}};
    if (!receipt.verification.digest.isEmpty())
        json["digest"] = receipt.verification.digest;
    return json;
}

Study::Study(const Call& call, bool lists)
    : project(opened(call, unchanged, receipt)), models(listOf(call, key::model, lists)),
      estimators(listOf(call, key::estimator, lists)) {
    Scenario changed = call.has("--preset") ? withPreset(scenario(), presetFor(call.value("--preset"))) : scenario();
    for (const QString& assignment : call.values("--set") + call.assignments)
        settingsSet.push_back(&changed.assign(assignment));
    reconcileList(models, key::model, wasSet(key::model), changed);
    reconcileList(estimators, key::estimator, wasSet(key::estimator), changed);
    if (!estimators.empty() && !wasSet(key::estimators))
        changed.set(key::estimators, estimators);

    if (!estimators.empty() && !wasSet(key::averageEstimators))
        changed.set(key::averageEstimators, estimators);
    // An estimator named in the call is the one that the studies use.
    if (!estimators.empty() && !wasSet(key::studyFit))
        changed.set(key::studyFit, StudyFit::Headline);
    const Project before = project;
    const QString name = call.value("--name");
    if (!name.isEmpty() && !isProjectFile(call.value("INPUT")) && !receipt)
        project.renameCurrent(name);
    else if (project.find(name) != nullptr)
        project.select(name);
    else if (!name.isEmpty())
        project.add({.name = name});
    if (project.current().locked && !differences(changed, scenario()).empty())
        project.add({.name = project.current().name});
    project = project.withScenario(changed);
    std::ranges::move(findingsChanged(before, project), std::back_inserter(project.audit));
    if (unchanged)
        notify(logLockedMoves(*unchanged, project, terminalProgress()));
    if (call.has("INPUT"))
        checks = runAndAccept(project, call);
    notify(openWarnings(checks));
}

Sample Study::sample() const {
    Sample built = *project.sample(terminalProgress());
    notify(built.notices());
    return built;
}

QJsonObject Study::json(const Sample& sample) const {
    QJsonObject result = sampleJson(sample);
    result["notices"] = QJsonArray::fromStringList(project.data().notices + openWarnings(checks) + sample.notices());
    if (receipt)
        result["bundle"] = receiptJson(*receipt);
    return result;
}

QJsonObject Study::json(const Sample& sample, const Estimate& fit) const {
    QJsonObject result = json(sample);
    result["estimator"] = fit.method.estimator->id;
    if (fit.method.hasModel())
        result["model"] = fit.method.model.number();
    return result;
}

int Study::show(const PageKind& sheet, bool asJson) const {
    QJsonObject result = sheet.reads.events ? json(sample()) : QJsonObject();
    const Sheet made = makeSheet(sheet, project, terminalProgress());
    notify(made.notices);
    if (!asJson) {
        printTables(made.tables);
        if (!made.answer.isEmpty())
            print(u'\n' + printable(made.answer) + u'\n');
        return 0;
    }
    QJsonObject notes;
    for (const Table& table : made.tables) {
        if (table.id == Table::summaryId)
            for (const Row& row : table.rows)
                putCell(result, row.key, row.cells.back());
        else if (!result.contains(table.id))
            result[table.id] = rowsJson(table);
        putCell(notes, table.id, cellOf(noteOf(table)));
    }
    result["notes"] = notes;
    print(result);
    return 0;
}

}  // namespace gw::cli
