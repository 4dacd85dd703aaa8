#include "pages/review_page.h"

#include "base/files.h"
#include "dialogs/file_choosers.h"
#include "dialogs/findings.h"
#include "pages/catalogue.h"
#include "project/exchange.h"
#include "widgets/controls.h"
#include "widgets/table_view.h"

#include <QHideEvent>
#include <QMenu>
#include <QShortcut>

namespace gw {

ReviewPage::ReviewPage(Exporter& exporter) : SheetPage(exporter, page::review()) {
    using Verdict = void (*)(Document&, QWidget*, const std::function<void()>&);
    const auto addVerdict = [this](const QString& text, const QString& help, Qt::Key key, Verdict verdict) {
        const auto act = [this, verdict] {
            if (TableView* queue = linkedView(); queue != nullptr && queue->currentRow() < 0)
                queue->selectRow(0);
            verdict(document(), this, [this] { advance(); });
        };
        addControl(makeButton(text + " (" + QKeySequence(key).toString() + u')', help, act));
        new QShortcut(key, this, act, Qt::WidgetWithChildrenShortcut);
    };
    addVerdict(Text::tr("Confirm…"), Text::tr("Records that you checked this event and found it right."), Qt::Key_C,
               confirmEvent);
    addVerdict(Text::tr("Correct…"), Text::tr("Lays a corrected value over the imported one, which is kept."),
               Qt::Key_R, correctEvent);
    addVerdict(Text::tr("Exclude…"),
               Text::tr("Leaves this event or its firm out of the scenario, for a reason that you state."), Qt::Key_X,
               excludeEvent);
    addControl(makeButton(Text::tr("Import corrections…"),
                          Text::tr("Reads corrections and exclusions from a file that this page exported."),
                          [this] { importFile(); }));
}

// With an event selected, the inspector shows its prices and notices beside the queue.
void ReviewPage::displayed(const Sheet& sheet) {
    if (isVisible() && document().selection().empty() && !sheet.tables.empty() && !sheet.tables.front().rows.empty())
        document().select(ownSelection_ = sheet.tables.front().rows.front().events);
}

void ReviewPage::showEvent(QShowEvent* event) {
    SheetPage::showEvent(event);
    if (sheet() != nullptr)
        displayed(*sheet());
}

void ReviewPage::hideEvent(QHideEvent* event) {
    if (!event->spontaneous() && std::exchange(ownSelection_, {}) == document().selection())
        document().select({});
}

void ReviewPage::advance() {
    if (TableView* queue = linkedView()) {
        const std::vector<int> done = queue->selectedRows();
        queue->selectRow(done.empty() ? 0 : done.back() + 1);
        queue->setFocus();
    }
}

void ReviewPage::importFile() {
    for (const QString& path : askOpenPaths(this, tableFiles())) {
        exporter().read([path](const Progress&) -> std::function<void(Project&)> {
            return [findings = readFindings({.path = path})](Project& project) { addFindings(project, findings); };
        });
    }
}

void ReviewPage::addExports(QMenu& menu) {
    menu.addAction(Text::tr("Corrections and exclusions, as CSV…"), this, [this] {
        if (const QString path = askSavePath(this, "corrections", {csvFiles()}); !path.isEmpty())
            exporter().write(Text::tr("Corrections"), path, [project = document().project(), path](const Progress&) {
                writeFile(path, findingsCsv(project));
            });
    });
    SheetPage::addExports(menu);
}

}  // namespace gw
