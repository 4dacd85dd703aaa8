#include "dialogs/data_change_dialog.h"

#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/labels.h"
#include "widgets/table_view.h"

#include <QDialog>
#include <QPlainTextEdit>
#include <QTabWidget>

namespace gw {

void reviewDataChange(Document& document, QWidget* parent, const QString& title, const DataChange& change) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* summary =
        described(new QPlainTextEdit((change.summary + change.data->notices).join(u'\n')), Text::tr("Summary"), {});
    summary->setObjectName("changeSummary");
    summary->setReadOnly(true);
    summary->setTabChangesFocus(true);
    summary->setFixedHeight(8 * summary->fontMetrics().lineSpacing());
    auto* tabs = described(new QTabWidget, Text::tr("Tables"), {});
    tabs->tabBar()->setAccessibleName(Text::tr("Tables"));
    for (const Table* table : {&change.results, &change.events, &change.unmatched}) {
        auto* view = new TableView(table->title);
        view->setObjectName("change_" + table->id);
        view->setGrid(gridOf(std::make_shared<const Table>(*table)));
        const std::size_t count =
            table == &change.events ? change.added + change.removed + change.altered : table->rows.size();
        tabs->addTab(view, Text::tr("%1 (%2)").arg(table->title, formatCount(count)));
    }
    QPushButton* accept =
        makeButton(Text::tr("Make this change"), Text::tr("Puts these data under the project. Undo goes back."),
                   [dialog, &document, title, data = change.data] {
                       document.edit(title, [&](Project& project) { project.replaceData(data); });
                       dialog->accept();
                   });
    accept->setObjectName("acceptChange");
    QPushButton* cancel =
        makeButton(Text::tr("Cancel"), Text::tr("Leaves the project as it is."), [dialog] { dialog->reject(); });
    stackIn(dialog,
            {headingLabel(Text::tr("Nothing has changed yet. This is what would.")), summary, tabs,
             rowOf({nullptr, accept, cancel})},
            /*margin=*/10)
        ->setStretch(2, 1);
    dialog->resize(900, 520);
    dialog->open();
}

}  // namespace gw
