#include "panels/input_editor.h"

#include "dialogs/file_choosers.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/labels.h"
#include "widgets/transfer.h"

#include <QAbstractItemModel>
#include <QComboBox>
#include <QHeaderView>
#include <QMenu>
#include <QShortcut>
#include <QStyledItemDelegate>
#include <QTableView>

namespace gw {
namespace {

bool isTick(const InputField& field) {
    return field.choices.size() == 2 && field.choices.front().id == "yes";
}

class ChoiceDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        const std::vector<Choice>& choices = qobject_cast<const InputModel*>(index.model())->fieldAt(index).choices;
        if (choices.empty())
            return QStyledItemDelegate::createEditor(parent, option, index);
        auto* combo = new QComboBox(parent);
        for (const Choice& choice : choices)
            combo->addItem(choice.label, choice.id);
        // Losing the focus commits the edit.
        connect(combo, &QComboBox::activated, combo, &QWidget::clearFocus);
        return combo;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        auto* combo = qobject_cast<QComboBox*>(editor);
        combo != nullptr ? combo->setCurrentIndex(combo->findData(index.data(Qt::EditRole)))
                         : QStyledItemDelegate::setEditorData(editor, index);
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        const auto* combo = qobject_cast<QComboBox*>(editor);
        combo != nullptr ? (void)model->setData(index, combo->currentData())
                         : QStyledItemDelegate::setModelData(editor, model, index);
    }
};

}  // namespace

InputModel::InputModel(const InputTable& table, Document& document) : table_(table), document_(document) {
    connect(&document, &Document::inputsChanged, this, &InputModel::reload);
    reload();
}

void InputModel::reload() {
    const Entries& now = document_.project().assumptions.entries(table_.id);
    if (now == entries_)
        return;
    const bool sameShape = now.size() == entries_.size();
    if (!sameShape)
        beginResetModel();
    entries_ = now;
    problems_ = table_.problems(entries_);
    if (sameShape)
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    else
        endResetModel();
}

std::pair<std::size_t, std::size_t> InputModel::place(const QModelIndex& index) const {
    return isForm() ? std::pair(0, index.row()) : std::pair(index.row(), index.column());
}

int InputModel::rowCount(const QModelIndex& parent) const {
    const std::size_t rows = isForm() ? table_.fields.size() : entries_.size();
    return parent.isValid() ? 0 : static_cast<int>(rows);
}

int InputModel::columnCount(const QModelIndex& parent) const {
    const std::size_t columns = isForm() ? 1 : table_.fields.size();
    return parent.isValid() ? 0 : static_cast<int>(columns);
}

QVariant InputModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const auto [record, field] = place(index);
    const Cell& cell = entries_[record][field];
    if (isTick(fieldAt(index)) && (role == Qt::DisplayRole || role == Qt::CheckStateRole))
        return role == Qt::DisplayRole ? QVariant()
                                       : QVariant(Qt::Checked * static_cast<int>(exactText(cell) == "yes"));
    if (role == Qt::DisplayRole && !table_.rowNames.isEmpty() && field == 0)
        return table_.rowNames.value(index.row());
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return role == Qt::EditRole ? exactText(cell) : fieldAt(index).nameOf(exactText(cell));
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(
            Qt::AlignVCenter |
            (table_.fields[field].type < InputField::Type::Year || isForm() ? Qt::AlignRight : Qt::AlignLeft));
    for (const FieldProblem& problem : problems_) {
        if (problem.record != record || problem.field != field)
            continue;
        if (role == Qt::ToolTipRole || role == Qt::AccessibleDescriptionRole)
            return role == Qt::ToolTipRole ? plainTip(problem.text) : problem.text;
        if (role == Qt::BackgroundRole)
            return QColor(213, 94, 0, 110);
    }
    return {};
}

QVariant InputModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if ((role != Qt::DisplayRole && role != Qt::ToolTipRole) || section < 0)
        return {};
    if ((orientation == Qt::Vertical) == isForm())
        return section < std::ssize(table_.fields) ? table_.fields[section].label : QString();
    return isForm() ? Text::tr("Value") : QString::number(section + 1);
}

Qt::ItemFlags InputModel::flags(const QModelIndex& index) const {
    const bool named = table_.shape == InputTable::Shape::FixedList && index.column() == 0;
    return QAbstractTableModel::flags(index).setFlag(index.isValid() && isTick(fieldAt(index)) ? Qt::ItemIsUserCheckable
                                                                                               : Qt::ItemIsEditable,
                                                     index.isValid() && !named);
}

bool InputModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if ((role != Qt::EditRole && role != Qt::CheckStateRole) || !index.isValid())
        return false;
    const QString ticked = value.toInt() == Qt::Checked ? "yes" : "no";
    Entries changed = entries_;
    changed[place(index).first][place(index).second] =
        fieldAt(index).read(role == Qt::EditRole ? value.toString() : ticked);
    return changed == entries_ || document_.edit(Text::tr("Change %1").arg(table_.title), [&](Project& project) {
        project.assumptions.set(table_.id, changed);
    });
}

InputEditor::InputEditor(const InputTable& table, Exporter& exporter)
    : table_(table), exporter_(exporter), model_(table, exporter.document()),
      view_(described(new QTableView, table.title, {})), note_(plainLabel({}, /*wraps=*/true)) {
    view_->setObjectName("input_" + table.id);
    note_->setObjectName("inputNote_" + table.id);
    view_->setModel(&model_);
    view_->setItemDelegate(new ChoiceDelegate(view_));
    view_->setTabKeyNavigation(false);
    view_->setEditTriggers(view_->editTriggers() | QAbstractItemView::SelectedClicked);
    view_->verticalHeader()->setMinimumSectionSize(1);
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    view_->horizontalHeader()->setMinimumSectionSize(80);
    view_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    if (table.shape == InputTable::Shape::Form) {  // the names must leave room for the values
        view_->verticalHeader()->setMaximumWidth(20 * fontMetrics().height());
        view_->verticalHeader()->setTextElideMode(Qt::ElideRight);
        view_->setMinimumWidth(std::min(view_->verticalHeader()->sizeHint().width(), 20 * fontMetrics().height()) +
                               100);
    }

    QList<QWidget*> buttons;
    if (table.shape == InputTable::Shape::List) {
        buttons.append(makeButton(Text::tr("Add row"), Text::tr("Adds an empty row at the end."), [this] {
            change(Text::tr("Add row"), [](Entries& entries) { entries.emplace_back(); });
            view_->setCurrentIndex(model_.index(model_.rowCount() - 1, 0));
            view_->setFocus();
        }));
        buttons.append(makeButton(Text::tr("Remove row"), Text::tr("Removes the current row."), [this] {
            if (const int row = view_->currentIndex().row(); row >= 0)
                change(Text::tr("Remove row"), [row](Entries& entries) { entries.erase(entries.begin() + row); });
        }));
    }
    const QString merging = Text::tr("Rows whose first cell is already here replace those rows; the others are added.");
    buttons.append(makeButton(Text::tr("Paste"), merging, [this] { take(clipboardSource()); }));
    new QShortcut(QKeySequence::Paste, view_, [this] { take(clipboardSource()); }, Qt::WidgetShortcut);
    buttons.append(makeButton(Text::tr("Import…"), merging, [this] {
        for (const QString& path : askOpenPaths(this, tableFiles()))
            take({.path = path});
    }));
    const auto restore = [this](const Entries& figures) {
        change(Text::tr("Reset"), [&](Entries& entries) { entries = figures; });
    };
    QPushButton* reset = makeButton(Text::tr("Reset"), Text::tr("Goes back to the published figures."),
                                    [this, restore] { restore(table_.published); });
    if (!table.examples.empty())
        reset->setMenu(new QMenu(reset));
    for (const InputTable::Example& example : table.examples)
        reset->menu()->addAction(example.label, this, [restore, &example] { restore(example.entries); });
    auto* side = new QWidget;
    stackIn(side, buttons << reset << nullptr, /*margin=*/0)->setSpacing(2);
    auto* upper = new QWidget;
    stackIn(upper, {view_, side}, /*margin=*/2)->setDirection(QBoxLayout::LeftToRight);
    stackIn(this, {upper, note_}, /*margin=*/2)->setStretch(0, 1);
    connect(&model_, &QAbstractItemModel::dataChanged, this, &InputEditor::showProblems);
    connect(&model_, &QAbstractItemModel::modelReset, this, &InputEditor::showProblems);
    showProblems();
}

void InputEditor::change(const QString& title, const std::function<void(Entries&)>& edit) {
    exporter_.document().edit(title, [&](Project& project) {
        Entries entries = project.assumptions.entries(table_.id);
        edit(entries);
        project.assumptions.set(table_.id, std::move(entries));
    });
}

void InputEditor::take(const Source& source) {
    exporter_.read([&table = table_, &exporter = exporter_, source](const Progress&) -> std::function<void(Project&)> {
        QStringList notices;
        const Entries added = table.import(source, &notices);
        return [&table, &exporter, name = source.name(), added, notices](Project& project) {
            project.assumptions.merge(table.id, added);
            project.audit.push_back(AuditEntry::now("import", name, table.title));
            if (!notices.isEmpty())
                Q_EMIT exporter.done(notices.join(u' '));
        };
    });
}

void InputEditor::showProblems() {
    const std::vector<FieldProblem>& problems = model_.problems();
    note_->setText(problems.empty() ? table_.credit : table_.describe(problems.front()));
    note_->setForegroundRole(problems.empty() ? quietRole : warningRole);
}

}  // namespace gw
