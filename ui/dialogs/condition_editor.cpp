#include "dialogs/condition_editor.h"

#include "base/text.h"
#include "dropoff/rules/condition.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/date_field.h"
#include "widgets/labels.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QCompleter>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QListWidgetItem>
#include <QPushButton>

#include <algorithm>

namespace gw {
namespace {

QString kindText(const Field& field) {
    if (field.type != ValueType::Number)
        return field.type == ValueType::Date ? Text::tr("This column holds dates.")
                                             : Text::tr("This column holds text.");
    return field.unitName().isEmpty()
               ? Text::tr("This column holds numbers.")
               : Text::tr("This column holds numbers. Their unit: %1.")
                     .arg(field.isInMillions() ? Text::tr("millions of dollars") : field.unitName());
}

}  // namespace

class ConditionEditor::Line : public QWidget {
public:
    Line(const EventSet& events, const QString& column)
        : events_(events), column_(described(makeCombo(), Text::tr("Column"), Text::tr("What to test."))),
          comparison_(described(makeCombo(), Text::tr("Comparison"),
                                Text::tr("An event whose value is missing passes only ≠ and \"is not one of\"."))),
          value_(described(new QLineEdit, Text::tr("Value"),
                           Text::tr("A number, a date such as 2013-03-04, or a word. Put commas between several."))),
          ticks_(described(new QListWidget, Text::tr("The column's values"), {})), kind_(quietLabel()) {
        column_->setObjectName("column");
        comparison_->setObjectName("comparison");
        value_->setObjectName("value");
        ticks_->setObjectName("values");
        kind_->setObjectName("kind");
        // The list keeps its room while it is hidden, so that no field moves when the user chooses another column.
        ticks_->setFixedHeight(7 * fontMetrics().lineSpacing());
        QSizePolicy keeping = ticks_->sizePolicy();
        keeping.setRetainSizeWhenHidden(true);
        ticks_->setSizePolicy(keeping);
        kind_->setWordWrap(false);
        for (const Field& field : events.fields())
            column_->addItem(field.shownLabel(), field.key);
        for (const Choice& comparison : Clause::comparisons())
            comparison_->addItem(comparison.label, comparison.id);
        column_->setCurrentIndex(std::max(0, column_->findData(column)));
        stackIn(this, {rowOf({column_, comparison_, value_}, /*stretched=*/2), kind_, ticks_, nullptr}, /*margin=*/0)
            ->setSpacing(3);
        setFocusProxy(value_);
        connect(column_, &QComboBox::currentIndexChanged, this, &Line::offerValues);
        connect(comparison_, &QComboBox::currentIndexChanged, this, &Line::showTicks);
        offerValues();
    }

    /// The clause that this line describes; absent if no value has been entered.
    [[nodiscard]] std::optional<Clause> clause() const {
        const Clause typed{field().key, comparison_->currentData().toString(), value_->text().trimmed()};
        QStringList values = typed.value.isEmpty() ? QStringList() : typed.values();
        for (QString& value : values)
            if (const QList<QListWidgetItem*> named = ticks_->findItems(value, Qt::MatchFixedString); !named.isEmpty())
                value = named.front()->data(Qt::UserRole).toString();
        if (field().type == ValueType::Date)
            std::ranges::transform(values, values.begin(), typedDate);
        for (int row = 0; row < ticks_->count() && typed.isList(); ++row)
            if (ticks_->item(row)->checkState() == Qt::Checked)
                values.append(ticks_->item(row)->data(Qt::UserRole).toString());
        return values.isEmpty() ? std::nullopt : std::optional(Clause::fromScreen(field(), typed.comparison, values));
    }

private:
    [[nodiscard]] const Field& field() const { return events_.fields().at(column_->currentIndex()); }

    void offerValues() {
        const bool words = field().type == ValueType::Text || field().type == ValueType::Choice;
        ticks_->clear();
        QStringList names;
        for (const Cell& cell :
             field().isInMillions() ? std::vector<Cell>() : valuesOf(field(), events_, words ? 3000 : 12)) {
            auto* item = new QListWidgetItem(names.emplace_back(exactText(field().shown(cell))), ticks_);
            item->setData(Qt::UserRole, exactText(cell));
            item->setCheckState(Qt::Unchecked);
        }
        auto* completer = new QCompleter(names, value_);
        completer->setCaseSensitivity(Qt::CaseInsensitive);
        value_->setCompleter(completer);
        kind_->setText(kindText(field()));
        calendar_->setVisible(field().type == ValueType::Date);
        comparison_->setCurrentIndex(comparison_->findData(words ? Clause::oneOf : ">="));
        showTicks();
    }

    void showTicks() {
        ticks_->setVisible(ticks_->count() > 0 && Clause{.comparison = comparison_->currentData().toString()}.isList());
    }

    const EventSet& events_;
    QComboBox* column_;
    QComboBox* comparison_;
    QLineEdit* value_;
    QListWidget* ticks_;
    QLabel* kind_;
    QAction* calendar_ = addCalendar(*value_, [&events = events_] { return middleExDate(events); });
};

ConditionEditor::ConditionEditor(SharedEvents events, const QString& column) : events_(std::move(events)) {
    QPushButton* more = makeButton(Text::tr("Or…"), Text::tr("Adds another test. An event need pass only one."),
                                   [this, column] { addLine(column); });
    more->setObjectName("or");
    stackIn(this, {rowOf({more, nullptr})}, /*margin=*/0)->setSpacing(6);
    addLine(column);
    setFocusProxy(lines_.front());
}

void ConditionEditor::addLine(const QString& column) {
    auto* rows = qobject_cast<QBoxLayout*>(layout());
    if (!lines_.empty())
        rows->insertWidget(rows->count() - 1, headingLabel(Text::tr("or")));
    rows->insertWidget(rows->count() - 1, lines_.emplace_back(new Line(*events_, column)));
    lines_.back()->setFocus();
}

QString ConditionEditor::text() const {
    Condition condition;
    for (const Line* line : lines_)
        if (const std::optional<Clause> clause = line->clause())
            condition.clauses.push_back(*clause);
    (void)condition.testFor(*events_);
    return condition.text();
}

}  // namespace gw
