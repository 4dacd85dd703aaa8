#include "pages/lesson_panel.h"

#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <QButtonGroup>
#include <QRadioButton>

namespace gw {

LessonPanel::LessonPanel(Document& document, int index)
    : document_(document), job_(document.activity()), title_(headingLabel({})), text_(plainLabel({}, true)),
      question_(plainLabel({}, true)), task_(plainLabel({}, true)), outcome_(plainLabel({}, true)),
      answers_(new QButtonGroup(this)), next_(makeButton({}, Text::tr("Goes on to the next lesson."), [this] {
          if (index_ + 1 < std::ssize(lessons()))
              start(index_ + 1);
          else
              Q_EMIT finished();
      })) {
    setObjectName("lesson");
    setStyleSheet("#lesson { background: rgba(86, 180, 233, 50); }");
    outcome_->setObjectName("outcome");
    next_->setObjectName("next");
    QList<QWidget*> choices;
    for (const QString& answer : {Text::tr("It rises"), Text::tr("It barely moves"), Text::tr("It falls")}) {
        auto* button = described(new QRadioButton(answer), answer,
                                 Text::tr("Your prediction. A change of under 5% counts as barely moving."));
        answers_->addButton(button, static_cast<int>(choices.size()));
        choices.append(button);
    }
    setFocusProxy(choices.front());
    QPushButton* checking = makeButton(
        Text::tr("Check"), Text::tr("Compares your prediction with what happened (Ctrl+Enter)."), [this] { check(); });
    checking->setObjectName("check");
    checking->setShortcut(Qt::CTRL | Qt::Key_Return);
    connect(checking, &QPushButton::clicked, next_, qOverload<>(&QWidget::setFocus));
    QList<QWidget*> columns{new QWidget, new QWidget, new QWidget};
    stackIn(columns[0], {title_, text_, nullptr}, 3);
    stackIn(columns[1], {question_, rowOf(choices << nullptr), task_, nullptr}, 3);
    stackIn(columns[2],
            {rowOf({checking,
                    makeButton(Text::tr("Start again"), Text::tr("Puts everything back as this lesson began."),
                               [this] { start(index_); }),
                    next_, nullptr}),
             outcome_, nullptr},
            3);
    for (QPushButton* button : columns[2]->findChildren<QPushButton*>())
        button->setAutoDefault(true);  // so that Enter presses it
    QBoxLayout* layout = stackIn(this, columns, 6);
    layout->setDirection(QBoxLayout::LeftToRight);
    for (int column = 0; column < 3; ++column)
        layout->setStretch(column, column == 0 ? 5 : 4);
    setFixedHeight((7 * fontMetrics().lineSpacing()) + 26);
    connect(&job_, &LatestJob::failed, outcome_, &QLabel::setText);
    start(index);
}

void LessonPanel::start(int index) {
    index_ = index;
    const Lesson& lesson = lessons()[index];
    title_->setText(QString::number(index + 1) + ". " + lesson.title);
    text_->setText(lesson.text);
    question_->setText(Text::tr("Predict: %1").arg(lesson.question));
    task_->setText(Text::tr("Then: %1").arg(lesson.task));
    outcome_->clear();
    next_->setText(index + 1 < std::ssize(lessons()) ? Text::tr("Next lesson") : Text::tr("Finish"));
    next_->setAccessibleName(next_->text());
    answers_->setExclusive(false);
    for (QAbstractButton* button : answers_->buttons())
        button->setChecked(false);
    answers_->setExclusive(true);
    job_.runLatest(
        Text::tr("Opening"),
        [&lesson](const Progress&) {
            const Project project = Project(demonstrationDataset()).withScenario(Scenario().with(lesson.start));
            return std::pair(project, lesson.showsEvent ? exampleEvent(project) : -1);
        },
        [this, &lesson](const std::pair<Project, int>& prepared) {
            document_.reset(prepared.first);
            document_.select({prepared.second});
            Q_EMIT pageWanted(lesson.sheet);
        });
}

void LessonPanel::check() {
    if (answers_->checkedId() < 0) {
        outcome_->setText(Text::tr("Make a prediction first."));
        return;
    }
    job_.runLatest(
        Text::tr("Check"),
        [&lesson = lessons()[index_], project = document_.project()](const Progress& progress) {
            return checkLesson(lesson, project, progress);
        },
        [this](const LessonCheck& outcome) { showOutcome(outcome); });
}

void LessonPanel::showOutcome(const LessonCheck& outcome) {
    if (!outcome.taskDone) {
        outcome_->setText(
            Text::tr("Make that change, and no other, then check again. Start again puts everything back."));
        return;
    }
    const bool right = answers_->checkedId() == static_cast<int>(outcome.movement);
    outcome_->setText((right ? Text::tr("Right.") : Text::tr("Not quite.")) + u' ' + outcome.evidence + u' ' +
                      lessons()[index_].explanation);
}

}  // namespace gw
