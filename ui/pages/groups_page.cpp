#include "pages/groups_page.h"

#include "base/text.h"
#include "dialogs/file_choosers.h"
#include "events/source_keys.h"
#include "import/table_reader.h"
#include "pages/catalogue.h"
#include "pages/challenge/groups.h"
#include "widgets/controls.h"

namespace gw {

GroupsPage::GroupsPage(Exporter& exporter) : SheetPage(exporter, page::groups()), joining_(document().activity()) {
    addControl(makeButton(Text::tr("Join a table of firms…"), schemaFor(tableId::firmTable).help,
                          [this] { joinFirms(askOpenPaths(this, tableFiles())); }));
    connect(&joining_, &LatestJob::failed, &exporter, &Exporter::failed);
    // A join computed for the old data must not be applied once the data have changed.
    connect(&document(), &Document::inputsChanged, &joining_, &LatestJob::abandon);
}

void GroupsPage::joinFirms(const QStringList& paths) {
    if (paths.isEmpty())
        return;
    const auto work = [paths, data = document().project().sharedData()](const Progress& progress) {
        try {
            SharedDataset joined = withFirms(*data, {sourcesAt(paths), {.table = tableId::firmTable}}, progress);
            return std::pair(joined, likeliestSplit(*joined->events, joined->firmColumns));
        } catch (const NeedsDecision& open) {
            throw FileError(open.cause + u' ' + Text::tr("To choose how it is read, add it under File ▸ Import."));
        }
    };
    joining_.runLatest(Text::tr("Importing"), work, [this](const std::pair<SharedDataset, QString>& joined) {
        document().edit(schemaFor(tableId::firmTable).label, [&](Project& project) {
            project.replaceData(joined.first);
            project = project.withScenario(project.scenario().with(viewOf({joined.second})));
        });
        Q_EMIT exporter().done(joined.first->notices.back());
    });
}

}  // namespace gw
