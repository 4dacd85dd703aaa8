#include "panels/outline_editor.h"

#include "base/text.h"
#include "model/document.h"
#include "report/report.h"
#include "report/sections/section.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <QAbstractItemModel>
#include <QBoxLayout>
#include <QListWidget>
#include <QListWidgetItem>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>

#include <algorithm>

namespace gw {
namespace {

QString outlineLabel(const OutlineItem& item, const Project& project) {
    const QString words = item.text.simplified().left(60);
    switch (item.kind) {
    case OutlineItem::Kind::Section:
        break;
    case OutlineItem::Kind::Heading:
        return words.isEmpty() ? Text::tr("Your heading") : words;
    case OutlineItem::Kind::Paragraph:
        return "    ¶ " + (words.isEmpty() ? Text::tr("Your paragraph") : words);
    case OutlineItem::Kind::Exhibit: {
        const PinnedExhibit& pinned = *std::ranges::find(project.exhibits, item.id, &PinnedExhibit::id);
        return "    " +
               Text::tr("%1: %2").arg(kindOf(*pinned.content), pinned.edits.title.isEmpty()
                                                                   ? titleOf(*pinned.content)
                                                                   : withFields(pinned.edits, pinned.headline).title);
    }
    }
    const ReportSection& section = reportSection(item.id);
    if (section.role == ReportSection::Role::Statement)
        return Text::tr("%1 (your words)").arg(section.title);
    return section.role == ReportSection::Role::Appendix ? Text::tr("Appendix: %1").arg(section.title) : section.title;
}

}  // namespace

OutlineEditor::OutlineEditor(Document& document)
    : document_(document),
      list_(described(new QListWidget, Text::tr("Outline"), Text::tr("Tick what goes in, and drag it into order."))),
      text_(described(new QPlainTextEdit, Text::tr("Your text"),
                      Text::tr("Each line is a paragraph. A field such as {theta} is filled in from the results."))),
      remove_(makeButton(Text::tr("Remove"), Text::tr("Removes your heading or paragraph."),
                         [this] {
                             change(Text::tr("Remove"), [row = chosen()](std::vector<OutlineItem>& items) {
                                 items.erase(items.begin() + row);
                             });
                         })),
      fields_(described(new QPushButton(Text::tr("Insert a field")), Text::tr("Insert a field"),
                        Text::tr("A number or a reference that follows the results."))) {
    list_->setObjectName("outline");
    list_->setDragDropMode(QAbstractItemView::InternalMove);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    text_->setObjectName("outlineText");
    text_->setTabChangesFocus(true);
    // The document's undo stack already records these edits.
    text_->setUndoRedoEnabled(false);
    fields_->setObjectName("insertField");
    fields_->setMenu(new QMenu(fields_));
    const auto button = [](const char* name, const QString& text, const QString& help,
                           const std::function<void()>& act) {
        QPushButton* made = makeButton(text, help, act);
        made->setObjectName(name);
        return made;
    };
    QBoxLayout* layout = stackIn(
        this,
        {list_,
         rowOf({button("up", Text::tr("Up"), Text::tr("Moves it earlier. The numbers follow."),
                       [this] { move(chosen(), chosen() - 1); }),
                button("down", Text::tr("Down"), Text::tr("Moves it later. The numbers follow."),
                       [this] { move(chosen(), chosen() + 1); }),
                remove_}),
         rowOf({button("addHeading", Text::tr("Add a heading"), Text::tr("Adds one of your own after the chosen part."),
                       [this] { insert(OutlineItem::Kind::Heading); }),
                button("addParagraph", Text::tr("Add a paragraph"),
                       Text::tr("Adds one of your own after the chosen part."),
                       [this] { insert(OutlineItem::Kind::Paragraph); })}),
         text_, fields_},
        /*margin=*/0);
    layout->setSpacing(4);
    layout->setStretch(0, 3);
    layout->setStretch(3, 1);
    setFocusProxy(list_);

    connect(&document, &Document::changed, this, &OutlineEditor::display);
    connect(list_, &QListWidget::currentRowChanged, this, [this] {
        showText();
        Q_EMIT itemChosen();
    });
    connect(list_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        change(Text::tr("Outline"), [&](std::vector<OutlineItem>& items) {
            items.at(list_->row(item)).included = item->checkState() == Qt::Checked;
        });
        list_->setCurrentRow(list_->row(item));
    });
    connect(list_->model(), &QAbstractItemModel::rowsMoved, this,
            [this](const QModelIndex& /*parent*/, int from, int /*last*/, const QModelIndex& /*target*/, int before) {
                move(from, before > from ? before - 1 : before);
            });
    connect(text_, &QPlainTextEdit::textChanged, this, [this] {
        change(
            Text::tr("Typing"),
            [&](std::vector<OutlineItem>& items) {
                OutlineItem& item = items.at(chosen());
                item.included = item.included || item.text.isEmpty();
                item.text = text_->toPlainText();
            },
            "outline" + QString::number(chosen()));
    });
    connect(fields_->menu(), &QMenu::aboutToShow, this, [this] { fillFieldMenu(*fields_->menu()); });
    display();
}

int OutlineEditor::chosen() const {
    return std::clamp(list_->currentRow(), 0, static_cast<int>(items_.size()) - 1);
}

void OutlineEditor::display() {
    const QSignalBlocker quiet(list_);
    items_ = outlineItems(document_.project());
    while (list_->count() > std::ssize(items_))
        delete list_->takeItem(list_->count() - 1);
    for (int row = 0; row < std::ssize(items_); ++row) {
        QListWidgetItem* entry = row < list_->count() ? list_->item(row) : new QListWidgetItem(list_);
        entry->setText(outlineLabel(items_[row], document_.project()));
        entry->setCheckState(items_[row].included ? Qt::Checked : Qt::Unchecked);
        entry->setToolTip(items_[row].kind == OutlineItem::Kind::Section ? plainTip(reportSection(items_[row].id).help)
                                                                         : QString());
    }
    list_->setCurrentRow(chosen());
    showText();
}

void OutlineEditor::showText() {
    const OutlineItem& item = items_.at(chosen());
    const bool isSection = item.kind == OutlineItem::Kind::Section;
    const bool takesText =
        isSection ? item.id != "title" && item.id != "contents" : item.kind != OutlineItem::Kind::Exhibit;
    QString hint = Text::tr("Your text");
    if (isSection)
        hint = reportSection(item.id).write != nullptr ? Text::tr("Any words of your own to open this section")
                                                       : reportSection(item.id).help;
    const QSignalBlocker quiet(text_);
    text_->setPlaceholderText(
        item.kind == OutlineItem::Kind::Exhibit
            ? Text::tr("To change its title or caption, choose the view Exhibits at the top of this page.")
            : hint);
    if (text_->toPlainText() != item.text)
        text_->setPlainText(item.text);
    text_->setEnabled(takesText);
    fields_->setEnabled(takesText);
    remove_->setEnabled(item.kind > OutlineItem::Kind::Exhibit);
}

void OutlineEditor::change(const QString& title, const std::function<void(std::vector<OutlineItem>&)>& apply,
                           const QString& mergeKey) {
    std::vector<OutlineItem> items = items_;
    apply(items);
    if (items != items_)
        document_.edit(title, [&](Project& project) { project.outline.items = items; }, mergeKey);
}

void OutlineEditor::move(int from, int to) {
    if (to < 0 || to >= std::ssize(items_))
        return;
    change(Text::tr("Reorder"), [&](std::vector<OutlineItem>& items) {
        const OutlineItem item = items.at(from);
        items.erase(items.begin() + from);
        items.insert(items.begin() + to, item);
    });
    list_->setCurrentRow(to);
}

void OutlineEditor::insert(OutlineItem::Kind kind) {
    const int row = chosen() + 1;
    change(Text::tr("Outline"),
           [&](std::vector<OutlineItem>& items) { items.insert(items.begin() + row, {.kind = kind}); });
    list_->setCurrentRow(row);
    text_->setFocus();
}

void OutlineEditor::fillFieldMenu(QMenu& menu) {
    clearMenu(menu);
    const auto offer = [this](QMenu& list, const QString& label, const QString& field) {
        list.addAction(withoutMnemonic(label), this, [this, field] {
            text_->insertPlainText(u'{' + field + u'}');
            text_->setFocus();
        });
    };
    for (const Choice& field : liveFields())
        offer(menu, field.label, field.id);
    for (const QString& scenario : document_.project().outline.compared) {
        QMenu* other = menu.addMenu(withoutMnemonic(scenario));
        for (const Choice& field : liveFields())
            offer(*other, field.label, field.id + ": " + scenario);
    }
    QMenu* references = menu.addMenu(Text::tr("A figure or table"));
    references->setEnabled(items_.at(chosen()).kind != OutlineItem::Kind::Heading);
    for (const Choice& exhibit : exhibits_)
        offer(*references, exhibit.label, "ref: " + exhibit.id);
}

}  // namespace gw
