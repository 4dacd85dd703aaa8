#include "pages/catalogue.h"

#include "base/error.h"
#include "dropoff/estimate_settings.h"
#include "dropoff/terms.h"
#include "gamma/provenance.h"
#include "pages/window_pages.h"

#include <cmath>

namespace gw {
namespace {

/// Says, under each figure and among the notices, what must be said wherever the reported coefficient is shown.
void addCaveat(Sheet& sheet, const QString& caveat) {
    if (caveat.isEmpty())
        return;
    for (Figure& figure : sheet.figures)
        figure.note += u' ' + caveat;
    sheet.notices.append(caveat);
}

Table tableOf(const InputTable& declared, const Assumptions& assumptions) {
    Table table{
        .id = "input_" + declared.id, .title = declared.title, .note = Provenance(assumptions, {declared.id}).text()};
    const Entries& entries = assumptions.entries(declared.id);
    for (std::size_t c = 0; const InputField& field : declared.fields) {
        const bool isWhole = std::ranges::none_of(entries, [&](const std::vector<Cell>& record) {
            return std::abs(std::remainder(numberOf(record[c]), 1)) > 0;
        });
        table.columns.push_back({field.key, field.label, isWhole ? 0 : 4, {}, field.choices});
        ++c;
    }
    for (std::vector<Cell> record : entries) {
        if (std::ssize(table.rows) < declared.rowNames.size())
            record[0] = declared.rowNames[std::ssize(table.rows)];
        table.add(std::move(record));
    }
    return table;
}

Sheet finished(Sheet sheet, bool simulated) {
    sheet.notices.removeDuplicates();
    for (Figure& figure : sheet.figures)
        figure.simulated = figure.simulated || simulated;
    for (Table& table : sheet.tables)
        table.simulated = table.simulated || simulated;
    return sheet;
}

}  // namespace

const PageKinds& pageKinds() {
    static const PageKinds kinds = [] {
        PageKinds all;
        for (const WindowPage* page : windowPages())
            all.insert(all.end(), page->views.begin(), page->views.end());
        all.insert(all.end(), {&page::oneEvent(), &page::papers()});
        return all;
    }();
    return kinds;
}

const PageKinds& sheetKinds() {
    static const PageKinds kinds = [] {
        PageKinds all = pageKinds();
        std::erase_if(all, [](const PageKind* kind) { return kind->make == nullptr; });
        all.insert(std::ranges::find(all, &page::accuracy()) + 1, &page::placebo());
        all.insert(std::ranges::find(all, &page::windows()) + 1, &page::around());
        return all;
    }();
    return kinds;
}

const PageKind& sheetKind(const QString& id) {
    QStringList ids;
    for (const PageKind* kind : sheetKinds()) {
        if (kind->id == id)
            return *kind;
        ids.append(kind->id);
    }
    throw SettingError(Text::tr("There is no page \"%1\". Did you mean %2?").arg(id, nearest(id, ids)));
}

const Settings& allSettings() {
    static const Settings settings = [] {
        Settings all = estimateSettings();
        all.push_back(key::estimators);
        for (const PageKind* kind : pageKinds())
            for (const Setting* setting : kind->controls)
                if (std::ranges::count(all, setting) == 0)
                    all.push_back(setting);
        return all;
    }();
    return settings;
}

Sheet makeSheet(const PageKind& kind, const Project& project, const Progress& progress,
                const std::function<void(Sheet)>& draft) {
    const PageKind::Reads& reads = kind.reads;
    const bool simulated = reads.events && (reads.eventsIf == nullptr || reads.eventsIf(project.scenario())) &&
                           project.data().events->layout().simulated;
    SheetRequest request{.project = project, .progress = progress};
    if (draft)
        request.draft = [&](Sheet sheet) { draft(finished(std::move(sheet), simulated)); };
    Sheet sheet = kind.make(request);
    for (const QString& id : kind.inputs)
        sheet.inputs.push_back(tableOf(inputTable(id), project.assumptions));
    if (reads.events && reads.allScenariosIf != always)
        addCaveat(sheet, thetaTerm(project.scenario()[key::form]).caveat);
    return finished(std::move(sheet), simulated);
}

}  // namespace gw
