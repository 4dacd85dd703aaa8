#include "base/text.h"
#include "dialogs/file_choosers.h"
#include "dialogs/form_dialog.h"
#include "dialogs/report_dialog.h"
#include "model/document.h"
#include "widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QLineEdit>
#include <QListWidget>
#include <QListWidgetItem>

#include <array>

namespace gw {

void askForReportDetails(Document& document, QWidget* parent) {
    const Project& project = document.project();
    const Outline& outline = project.outline;
    auto* dialog = new FormDialog(parent, Text::tr("The report's details"));
    const auto line = [&](const char* name, const QString& label, const QString& text) {
        QLineEdit* field = dialog->add(label, new QLineEdit(text), Text::tr("It goes on the title page."));
        field->setObjectName(name);
        return field;
    };
    QLineEdit* title = line("title", Text::tr("Title"), outline.title);
    title->setPlaceholderText(Text::tr("The market value of franking credits"));
    const std::array others{line("matter", Text::tr("Matter"), outline.matter),
                            line("author", Text::tr("Author"), outline.author),
                            line("date", Text::tr("Date"), outline.date)};

    QComboBox* reported =
        dialog->add(Text::tr("Reports"), makeCombo(), Text::tr("The scenario whose results the report gives."));
    QListWidget* compared = dialog->add(Text::tr("Beside it"), new QListWidget,
                                        Text::tr("Scenarios to compare it with. The report shows no others."));
    reported->addItem(Text::tr("whichever scenario is in view"), QString());
    for (const NamedScenario& named : project.scenarios) {
        reported->addItem(named.name, named.name);
        (new QListWidgetItem(named.name, compared))
            ->setCheckState(outline.compared.contains(named.name) ? Qt::Checked : Qt::Unchecked);
    }
    reported->setCurrentIndex(std::max(0, reported->findData(outline.scenario)));
    compared->setMaximumHeight(6 * compared->fontMetrics().height());
    QCheckBox* all = dialog->add({}, new QCheckBox(Text::tr("Put every scenario in the replication bundle")),
                                 Text::tr("Untick this to give the other side only those that the report shows."));
    QCheckBox* numbers = dialog->add({}, new QCheckBox(Text::tr("Number the paragraphs")),
                                     Text::tr("So that a court can refer to them."));
    all->setChecked(outline.bundlesAllScenarios);
    numbers->setChecked(outline.numberedParagraphs);
    numbers->setObjectName("numbered");

    QComboBox* styles = dialog->add(Text::tr("Word styles"), makeCombo(),
                                    Text::tr("The Word report can take its fonts and headings from a document of your "
                                             "own. They are kept in the project."));
    styles->addItem(Text::tr("the workbench's"));
    if (!outline.word.styles.isEmpty())
        styles->addItem(outline.word.fileName);
    styles->setCurrentIndex(styles->count() - 1);
    styles->addItem(Text::tr("from a Word file…"));
    QObject::connect(styles, &QComboBox::activated, dialog, [=](int index) {
        if (index + 1 < styles->count())
            return;
        const QString path = askOpenPaths(dialog, {"Word", {"docx", "dotx"}}).value(0);
        if (!path.isEmpty())
            styles->insertItem(index, QFileInfo(path).fileName(), path);
        styles->setCurrentIndex(path.isEmpty() ? index - 1 : index);
    });

    dialog->run([=, &document] {
        Outline changed = document.project().outline;
        changed.title = title->text();
        std::tie(changed.matter, changed.author, changed.date) =
            std::tuple(others[0]->text(), others[1]->text(), others[2]->text());
        changed.scenario = reported->currentData().toString();
        changed.compared.clear();
        for (int row = 0; row < compared->count(); ++row)
            if (compared->item(row)->checkState() == Qt::Checked)
                changed.compared.append(compared->item(row)->text());
        changed.bundlesAllScenarios = all->isChecked();
        changed.numberedParagraphs = numbers->isChecked();
        if (styles->currentIndex() == 0)
            changed.word = {};
        if (styles->currentData().isValid())
            changed.word = WordStyles::from(styles->currentData().toString());
        document.edit(dialog->windowTitle(), [&](Project& edited) { edited.outline = changed; });
    });
}

}  // namespace gw
