#include "pages/lessons_page.h"

#include "base/text.h"
#include "learn/lessons.h"
#include "pages/catalogue.h"
#include "pages/window_pages.h"
#include "panels/lesson_picture.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLocale>
#include <QPushButton>
#include <QRadioButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QTimer>

#include <algorithm>

namespace gw {
namespace {

constexpr const char* progressKey = "lessons/done";

QStringList lessonsDone() {
    return QSettings().value(progressKey).toStringList();
}

/// The text is the program's own, and is translated a file at a time.
QLabel* lessonLabel(const QString& markdown) {
    QLabel* label = plainLabel(markdown, /*wraps=*/true);
    label->setTextFormat(Qt::MarkdownText);
    label->setProperty("lessonText", true);
    return label;
}

}  // namespace

LessonsPage::LessonsPage(Exporter& exporter)
    : Page(exporter, page::lessons()),
      chooser_(described(makeCombo(), Text::tr("Lessons"),
                         Text::tr("A tick marks each one whose question you have answered."))),
      progress_(quietLabel()),
      next_(makeButton(Text::tr("Next"), Text::tr("The next lesson, and after the last the final exercise."),
                       [this] {
                           if (chooser_->currentIndex() + 1 < chooser_->count())
                               open(chooser_->currentIndex() + 1);
                           else
                               Q_EMIT pageWanted(page::exercise().id);
                       })),
      lesson_(new QWidget) {
    chooser_->setObjectName("lesson");
    chooser_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    progress_->setObjectName("progress");
    progress_->setWordWrap(false);
    next_->setObjectName("nextLesson");
    for (const Lesson& lesson : lessons())
        chooser_->addItem(QString(), lesson.id);
    stackIn(this, {makeHeading({progress_, chooser_, next_}), lesson_}, margin)->setStretch(1, 1);
    setFocusProxy(chooser_);
    connect(chooser_, &QComboBox::activated, this, &LessonsPage::open);
    showProgress();
    const auto first = std::ranges::find_if(
        lessons(), [done = lessonsDone()](const Lesson& lesson) { return !done.contains(lesson.id); });
    open(first == lessons().end() ? 0 : static_cast<int>(first - lessons().begin()));
}

void LessonsPage::showProgress() {
    const QStringList done = lessonsDone();
    for (int index = 0; const Lesson& lesson : lessons()) {
        chooser_->setItemText(index, QString::number(index + 1) + ". " + lesson.text(QLocale().name()).title +
                                         (done.contains(lesson.id) ? " ✓" : ""));
        ++index;
    }
    progress_->setText(Text::tr("%1 of %2 done").arg(done.size()).arg(lessons().size()));
}

void LessonsPage::open(int index) {
    const Lesson& lesson = lessons().at(index);
    const LessonText text = lesson.text(QLocale().name());
    chooser_->setCurrentIndex(index);
    auto* picture = new LessonPictureView(lesson, document().activity());
    QLabel* formula = lessonLabel(text.formula);
    formula->setAlignment(Qt::AlignCenter);
    formula->setMargin(8);
    tintBackground(formula, accentWash);
    QLabel* title = typedLabel(text.title, TypeSize::Large, /*bold=*/true);
    title->setProperty("lessonText", true);
    QScrollArea* words = scrolling(columnOf(
        {title, lessonLabel(text.terms), lessonLabel(text.body), formula, makeQuiz(index, text, *picture), nullptr},
        /*spacing=*/10));
    words->widget()->layout()->setContentsMargins(0, 0, 8, 0);
    words->setBackgroundRole(QPalette::Base);
    auto* whole = new QWidget;
    QBoxLayout* across = stackIn(whole, {words, picture}, /*margin=*/0);
    across->setDirection(QBoxLayout::LeftToRight);
    across->setSpacing(12);
    across->setStretch(0, 9);
    across->setStretch(1, 11);
    delete layout()->replaceWidget(lesson_, whole);
    delete std::exchange(lesson_, whole);
}

QWidget* LessonsPage::makeQuiz(int index, const LessonText& text, LessonPictureView& picture) {
    const Lesson& lesson = lessons().at(index);
    QLabel* feedback = lessonLabel({});
    feedback->setObjectName("feedback");
    feedback->setMargin(8);
    QPushButton* onward = makeButton(
        Text::tr("Open the real page: %1")
            .arg(pageOf(sheetKind(lesson.page)) != nullptr ? pageOf(sheetKind(lesson.page))->title
                                                           : sheetKind(lesson.page).title),
        Text::tr("The same idea, on the data that are open."), [this, &lesson] { Q_EMIT pageWanted(lesson.page); });
    onward->setObjectName("openRealPage");
    QList<QWidget*> parts{typedLabel(Text::tr("Predict"), TypeSize::Body, /*bold=*/true), lessonLabel(text.question)};
    for (int number = 0; const LessonText::Answer& answer : text.answers) {
        auto* choice = described(new QRadioButton(answer.text), answer.text,
                                 Text::tr("Choose it, and the picture moves to show what happens."));
        choice->setObjectName(QStringLiteral("answer%1").arg(++number));
        choice->setProperty("lessonText", true);
        connect(choice, &QRadioButton::clicked, this, [=, this, &lesson, &picture, next = text.onward] {
            picture.moveTo(lesson.tried);
            feedback->setText("**" + (answer.right ? Text::tr("Right.") : Text::tr("Not quite.")) + "** " +
                              answer.explanation + (answer.right ? "\n\n" + next : QString()));
            tintBackground(feedback, answer.right ? accentWash : cautionWash);
            feedback->show();
            onward->setVisible(answer.right);
            if (answer.right && !lessonsDone().contains(lesson.id))
                QSettings().setValue(progressKey, lessonsDone() << lesson.id);
            showProgress();
            // The delay lets the layout place the explanation first.
            QTimer::singleShot(30, feedback, [this] {
                auto* words = lesson_->findChild<QScrollArea*>();
                QScrollBar* bar = words->verticalScrollBar();
                words->setMinimumWidth(words->widget()->minimumSizeHint().width() + bar->sizeHint().width());
                bar->setValue(bar->maximum());
            });
        });
        parts.append(choice);
    }
    QWidget* quiz = columnOf(parts << feedback << onward, /*spacing=*/5);
    feedback->hide();
    onward->hide();
    return quiz;
}

}  // namespace gw
