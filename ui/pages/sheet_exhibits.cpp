#include "pages/sheet_exhibits.h"

#include "base/text.h"
#include "dialogs/figure_dialog.h"
#include "dialogs/form_dialog.h"
#include "exhibit/exhibit_json.h"
#include "model/document.h"
#include "model/exporter.h"
#include "pages/page_edits.h"
#include "render/drawing.h"
#include "widgets/column_chooser.h"
#include "widgets/labels.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QLineEdit>
#include <QMenu>

namespace gw {

SheetExhibits::SheetExhibits(Exporter& exporter, const PageKind& kind, QWidget* page)
    : QObject(page), exporter_(exporter), kind_(kind), page_(page), numbering_(exporter.document().activity()),
      made_(std::make_shared<const Sheet>()), shown_(made_) {
    connect(&exporter.document(), &Document::changed, this, [this] {
        if (editsStamp() == stamp_)
            return;
        applyEdits();
        Q_EMIT editsApplied();
    });
}

ExhibitEdits SheetExhibits::editsOf(const auto& exhibit) const {
    return editsAt(exporter_.document().project(), pageEditKey(kind_.id, exhibit), ownTextOf(exhibit));
}

std::function<void(const SheetExhibits::Change&)> SheetExhibits::editorOf(const auto& exhibit) {
    return [&document = exporter_.document(), key = pageEditKey(kind_.id, exhibit),
            own = ownTextOf(exhibit)](const Change& change) {
        document.edit(Text::tr("Edit exhibit"), [&](Project& project) {
            ExhibitEdits edits = editsAt(project, key, own);
            change(edits);
            keepEditsAt(project, key, edits, own);
        });
    };
}

void SheetExhibits::take(Sheet sheet, std::optional<Project> source) {
    made_ = std::make_shared<const Sheet>(std::move(sheet));
    source_ = std::move(source);
    numbering_.abandon();
    numbers_.reset();
    applyEdits();
}

QByteArray SheetExhibits::editsStamp() const {
    QByteArray stamp;
    for (const auto& [key, edit] : exporter_.document().project().pageEdits)
        if (key.startsWith(kind_.id + u'/'))
            stamp += key.toUtf8() + QJsonDocument(toJson(edit.edits)).toJson();
    return stamp;
}

void SheetExhibits::applyEdits() {
    const Project& project = exporter_.document().project();
    stamp_ = editsStamp();
    shown_ = stamp_.isEmpty() ? made_
                              : std::make_shared<const Sheet>(
                                    withPageEdits(*made_, kind_.id, project, numbers_.value_or(HeadlineNumbers())));
    if (!source_ || numbers_ || !editsHaveFields(project, kind_.id))
        return;
    numbering_.runLatest(
        Text::tr("Estimating"),
        [source = *source_](const Progress& progress) { return headlineNumbers(source, progress); },
        [this](const HeadlineNumbers& numbers) {
            numbers_ = numbers;
            applyEdits();
            Q_EMIT editsApplied();
        });
}

void SheetExhibits::toggleLegendEntry(std::size_t figure, const QString& name) {
    editorOf(made_->figures.at(figure))([&](ExhibitEdits& edits) { edits.toggle(edits.ownName(name)); });
}

void SheetExhibits::openEditor(std::size_t figure) {
    if (!source_)
        return;
    const Figure& own = made_->figures.at(figure);
    auto* dialog = new FigureDialog(exporter_, own, editsOf(own), page_);
    dialog->takeNumbersFrom(*source_);
    dialog->keepEdits(
        [edit = editorOf(own)](const ExhibitEdits& typed) { edit([&](ExhibitEdits& edits) { edits = typed; }); });
    dialog->offerPin(
        [this, own, source = *source_](const ExhibitEdits& edits) { exporter_.pin(kind_.id, own, edits, source); });
    dialog->open();
}

void SheetExhibits::addFigure(QMenu& menu, std::size_t figure) {
    const Project source = source_.value_or(exporter_.document().project());
    const Figure own = made_->figures.at(figure);
    const Figure shown = shown_->figures.at(figure);
    menu.addAction(Text::tr("Preview, edit and save…"), this, [=, this] { openEditor(figure); });
    menu.addAction(Text::tr("Copy"), this, [=, this] {
        exporter_.copy(Drawing(shown, editsOf(own), exporter_.document().project().style, /*withText=*/true),
                       shown.title);
    });
    menu.addAction(Text::tr("Save its numbers…"), this, [=, this] { askToSave(exporter_, numbersBehind(own), page_); });
    menu.addAction(Text::tr("Pin"), this, [=, this] { exporter_.pin(kind_.id, own, editsOf(own), source); });
    menu.addAction(Text::tr("Remove my edits"), this,
                   [edit = editorOf(own)] { edit([](ExhibitEdits& edits) { edits = {}; }); })
        ->setEnabled(exporter_.document().project().pageEdits.contains(pageEditKey(kind_.id, own)));
}

void SheetExhibits::addPlacing(QMenu& menu, std::size_t figure, const Annotation& at) {
    const auto edit = editorOf(made_->figures.at(figure));
    menu.addAction(Text::tr("Add a note here…"), this, [=, this] {
        auto* dialog = new FormDialog(page_, Text::tr("Add a note"));
        const QLineEdit* words =
            dialog->add(Text::tr("Words"), new QLineEdit, Text::tr("Adds your own words inside the figure."));
        dialog->run([=] {
            edit([&](ExhibitEdits& edits) { edits.annotations.push_back({words->text(), at.x, at.y, at.plot}); });
        });
    });
    menu.addAction(
            Text::tr("Add a line at %1").arg(exactNumber(at.y)), this,
            [=] { edit([&](ExhibitEdits& edits) { edits.lines.push_back({.name = exactNumber(at.y), .at = at.y}); }); })
        ->setEnabled(at.plot == 0 || made_->figures[figure].across > 0);
}

void SheetExhibits::addColumns(QMenu& menu, const Table& table) {
    addColumnChoices(menu, table.columns, editsOf(table).hidden, [edit = editorOf(table)](const QString& column) {
        edit([&](ExhibitEdits& edits) { edits.toggle(column); });
    });
}

void SheetExhibits::addTable(QMenu& menu, const Table& table) {
    const std::shared_ptr<const Table> own(made_, &table);
    const auto shown = [=, this] {
        return edited(*own, withFields(editsOf(*own), numbers_.value_or(HeadlineNumbers())));
    };
    menu.addAction(Text::tr("Copy"), this, [=, this] { exporter_.copy(shown()); });
    menu.addAction(Text::tr("Save…"), this, [=, this] { askToSave(exporter_, shown(), page_); });
    menu.addAction(Text::tr("Pin"), this, [this, own, source = source_.value_or(exporter_.document().project())] {
        exporter_.pin(kind_.id, *own, editsOf(*own), source);
    });
    menu.addAction(Text::tr("Edit the title and caption…"), this, [=, this] {
        editTable(*own, editsOf(*own), page_, [edit = editorOf(*own)](const ExhibitEdits& typed) {
            edit([&](ExhibitEdits& edits) { edits = typed; });
        });
    });
    addColumns(*menu.addMenu(Text::tr("Columns")), table);
}

void SheetExhibits::addAll(QMenu& menu) {
    if (!source_) {
        menu.addAction(Text::tr("This page has no finished results"))->setEnabled(false);
        return;
    }
    for (std::size_t i = 0; i < shown_->figures.size(); ++i)
        addFigure(*menu.addMenu(withoutMnemonic(Text::tr("Figure: %1").arg(shown_->figures[i].title))), i);
    for (std::size_t i = 0; i < shown_->tables.size(); ++i)
        addTable(*menu.addMenu(withoutMnemonic(Text::tr("Table: %1").arg(shown_->tables[i].title))), made_->tables[i]);
    for (const Table& table : made_->inputs)
        addTable(*menu.addMenu(withoutMnemonic(Text::tr("Inputs: %1").arg(table.title))), table);
}

}  // namespace gw
