#include "pages/report_page.h"

#include "base/text.h"
#include "dialogs/attention_list.h"
#include "dialogs/report_dialog.h"
#include "pages/catalogue.h"
#include "panels/outline_editor.h"
#include "report/report.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/labels.h"
#include "widgets/page_preview.h"
#include "widgets/stale_veil.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

#include <map>

namespace gw {

ReportPage::ReportPage(Exporter& exporter)
    : Page(exporter, page::report()), editor_(new OutlineEditor(document())), attention_(new AttentionList(exporter)),
      preview_(new PagePreview), veil_(new StaleVeil(preview_)), status_(plainLabel({}, /*wraps=*/true)) {
    QPushButton* details = makeButton(Text::tr("Details…"),
                                      Text::tr("The title page, the scenarios, numbered paragraphs and Word styles."),
                                      [this] { askForReportDetails(document(), this); });
    QPushButton* write =
        makeButton(Text::tr("Write the report…"),
                   Text::tr("Writes PDF and Word reports, every table and figure, and a replication bundle."),
                   [this] { askForReport(this->exporter(), this); });
    details->setObjectName("reportDetails");
    status_->setObjectName("answer");
    QWidget* pages = columnOf({attention_, preview_}, /*spacing=*/4);
    qobject_cast<QBoxLayout*>(pages->layout())->setStretch(1, 1);
    editor_->setFixedWidth(21 * fontMetrics().height());
    auto* sides = new QWidget;
    stackIn(sides, {editor_, pages}, /*margin=*/0)->setDirection(QBoxLayout::LeftToRight);
    sides->layout()->setSpacing(8);
    stackIn(this, {makeHeading({details, write}), status_, sides}, margin)->setStretch(2, 1);
    layout()->setSpacing(5);
    setFocusProxy(editor_);
    // The document emits `inputsChanged` before `changed`, so this runs before the page refreshes.
    connect(&document(), &Document::inputsChanged, this, [this] { sections_.clear(); });
    connect(editor_, &OutlineEditor::itemChosen, this, &ReportPage::showChosen);
    connect(attention_, &AttentionList::pageWanted, this, &Page::pageWanted);
    connect(&job(), &LatestJob::failed, status_, &QLabel::setText);
}

void ReportPage::refresh() {
    const Project& project = document().project();
    if (const QStringList shown = project.outline.compared + QStringList{project.outline.scenario};
        std::exchange(scenarios_, shown) != shown)
        sections_.clear();
    veil_->setStale(true);
    job().runLatest(
        Text::tr("Computing the report"),
        [project, known = sections_](const Progress& progress) {
            ReportDraft draft{.sections = known};
            Report report = buildReport(project, draft, progress);
            return std::pair(std::move(report), std::move(draft.sections));
        },
        [this](std::pair<Report, std::map<QString, Blocks>> built) {
            sections_ = std::move(built.second);
            std::vector<Choice> exhibits;
            for (const NumberedExhibit* exhibit : built.first.exhibits())
                exhibits.push_back({exhibit->key, exhibit->caption()});
            editor_->setExhibits(std::move(exhibits));
            attention_->display(built.first.attention);
            illustrate(std::make_shared<IllustratedReport>(IllustratedReport{std::move(built.first)}));
        });
}

// One figure for each turn of the event loop, so that typing is never held up.
void ReportPage::illustrate(const std::shared_ptr<IllustratedReport>& illustrated) {
    using Pages = std::shared_ptr<const PagePreview::Pages>;
    const bool more = illustrated->recordNext(document().project().style, /*forPreview=*/true);
    job().runLatest(
        Text::tr("Preview"),
        [=](const Progress& progress) {
            return more ? Pages()
                        : std::make_shared<const PagePreview::Pages>(
                              PagePreview::Pages{*illustrated, TypesetReport(*illustrated, progress)});
        },
        [=, this](const Pages& pages) {
            if (!pages) {
                illustrate(illustrated);
                return;
            }
            preview_->display(pages);
            veil_->setStale(false);
            const Project& project = document().project();
            status_->setText(
                Text::tr("Scenario \"%1\". Pages: %2. Figures and tables: %3.")
                    .arg(project.outline.scenario.isEmpty() ? project.current().name : project.outline.scenario)
                    .arg(pages->typeset.pages.size())
                    .arg(illustrated->report.exhibits().size()));
            if (editor_->isAncestorOf(focusWidget()))
                showChosen();
        });
}

void ReportPage::showChosen() {
    if (const PagePreview::Pages* pages = preview_->pages();
        pages != nullptr && editor_->chosen() < std::ssize(pages->illustrated.report.starts))
        preview_->showBlock(pages->illustrated.report.starts[editor_->chosen()]);
}

}  // namespace gw
