#include "dialogs/figure_dialog.h"

#include "base/error.h"
#include "dialogs/figure_edits_form.h"
#include "dialogs/file_choosers.h"
#include "dialogs/form_dialog.h"
#include "dialogs/house_style_form.h"
#include "dialogs/question.h"
#include "exhibit/exhibit_json.h"
#include "render/drawing.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <QBoxLayout>
#include <QJsonObject>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScreen>
#include <QScrollArea>

#include <cmath>

namespace gw {
void askToSave(Exporter& exporter, const Table& table, QWidget* parent) {
    if (const QString path = askSavePath(parent, table.id, tableExports()); !path.isEmpty())
        exporter.save(table, path);
}

void editTable(const Table& table, const ExhibitEdits& edits, QWidget* parent, const FigureDialog::Keep& keep) {
    const Table shown = edited(table, edits);
    auto* dialog = new FormDialog(parent, Text::tr("Edit exhibit"));
    QLineEdit* title =
        dialog->add(Text::tr("Title"), new QLineEdit(shown.title), Text::tr("What the exhibit is called."));
    QPlainTextEdit* caption = dialog->add(Text::tr("Caption"), new QPlainTextEdit(shown.note), captionHelp());
    caption->setTabChangesFocus(true);
    dialog->run([=, own = std::pair(table.title, table.note)] {
        ExhibitEdits changed = edits;
        changed.title = title->text() == own.first ? QString() : title->text();
        changed.caption = caption->toPlainText() == own.second ? QString() : caption->toPlainText();
        keep(changed);
    });
}

FigureDialog::FigureDialog(Exporter& exporter, Figure figure, const ExhibitEdits& edits, QWidget* parent)
    : QDialog(parent), exporter_(exporter), figure_(std::move(figure)), picture_(plainLabel()),
      problem_(plainLabel({}, /*wraps=*/true)) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Text::tr("Figure, at its printed size"));
    form_ = new FigureEditsForm(
        figure_, edits,
        printedSize(edited(figure_, edits), edits, exporter.document().project().style, /*withText=*/true));
    form_->addTab(houseStyleForm(exporter.document()), Text::tr("Style"));
    problem_->setForegroundRole(warningRole);
    QWidget* fields = columnOf({form_, problem_}, /*spacing=*/4);
    fields->setFixedWidth(28 * fontMetrics().height());
    connect(form_, &FigureEditsForm::changed, this, &FigureDialog::preview);

    picture_->setObjectName("preview");
    auto* paper = described(new QScrollArea, Text::tr("Preview"), {});
    paper->setWidget(picture_);
    paper->setAlignment(Qt::AlignCenter);
    paper->setBackgroundRole(QPalette::Mid);
    buttons_ =
        rowOf({makeButton(Text::tr("Save…"), Text::tr("As PDF or SVG, which are vectors with real text, or as PNG."),
                          [this] {
                              if (const QString path = askSavePath(
                                      this, figure_.id, {{"PDF", {"pdf"}}, {"SVG", {"svg"}}, {"PNG", {"png"}}});
                                  !path.isEmpty())
                                  exporter_.save(drawing(), title(), path, form_->dpi());
                          }),
               makeButton(Text::tr("Copy"), Text::tr("Puts it on the clipboard, for Word."),
                          [this] { exporter_.copy(drawing(), title()); }),
               makeButton(Text::tr("Save its numbers…"), Text::tr("Every point of the figure, as a table."),
                          [this] { askToSave(exporter_, numbersBehind(figure_), this); })});
    QLabel* status = plainLabel();
    status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    for (const auto signal : {&Exporter::done, &Exporter::failed})
        connect(&exporter, signal, status, &QLabel::setText);
    QWidget* bottom =
        rowOf({status, buttons_,
               makeButton(Text::tr("Close"),
                          Text::tr("Keeps these edits with the project, and closes this window. Undo takes them back."),
                          [this] { reject(); })});
    qobject_cast<QBoxLayout*>(bottom->layout())->setStretch(0, 1);
    auto* upper = new QWidget;
    stackIn(upper, {fields, paper}, /*margin=*/6)->setDirection(QBoxLayout::LeftToRight);
    stackIn(this, {upper, bottom}, /*margin=*/6);
    resize(QSize(1180, 640).boundedTo(screen()->availableSize() * 0.92));
    connect(&exporter.document(), &Document::changed, this, &FigureDialog::preview);
    preview();
    opening_ = problem_->text().isEmpty() ? form_->edits() : edits;
}

void FigureDialog::setNumbers(const HeadlineNumbers& numbers) {
    numbers_ = numbers;
    preview();
}

void FigureDialog::takeNumbersFrom(const Project& source) {
    auto* job = new LatestJob(exporter_.document().activity());
    job->setParent(this);
    job->runLatest(
        Text::tr("Preview"), [source](const Progress& progress) { return headlineNumbers(source, progress); },
        [this](const HeadlineNumbers& numbers) { setNumbers(numbers); });
}

void FigureDialog::offerPin(const Keep& pin) {

    QPushButton* button =
        makeButton(Text::tr("Pin"), Text::tr("Puts it in the report as it now is, with these edits."), [this, pin] {
            pin(form_->edits());
            reject();
        });
    button->setObjectName("pin");
    buttons_->layout()->addWidget(button);
}

void FigureDialog::reject() {
    const bool readable = problem_->text().isEmpty();

    if (!readable) {
        askQuestion(this, Text::tr("Close without these edits?"), problem_->text(),
                    {{Text::tr("Discard the edits"), [this] { QDialog::reject(); }}});
        return;
    }
    if (keep_ && toJson(form_->edits()) != toJson(opening_))
        keep_(form_->edits());
    QDialog::reject();
}

QString FigureDialog::title() const {
    return edited(figure_, withFields(form_->edits(), numbers_)).title;
}

Drawing FigureDialog::drawing() const {
    return {edited(figure_, withFields(form_->edits(), numbers_)), form_->edits(), exporter_.document().project().style,
            true};
}

void FigureDialog::preview() {
    try {
        // Screens that misreport their size get the usual 96 dots an inch.
        const double dpi = physicalDpiX() > 60 && physicalDpiX() < 250 ? physicalDpiX() : 96;
        QPixmap picture = QPixmap::fromImage(drawing().toImage(dpi * devicePixelRatioF()));
        picture.setDevicePixelRatio(devicePixelRatioF());
        picture_->setPixmap(picture);
        picture_->adjustSize();
        problem_->clear();
    } catch (const Error& error) {
        problem_->setText(error.message());
    }
    buttons_->setEnabled(problem_->text().isEmpty());
}

}  // namespace gw
