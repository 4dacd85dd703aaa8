#include "pages/lessons_page.h"

#include "learn/lessons.h"
#include "pages/catalogue.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <QGridLayout>
#include <QScrollArea>

namespace gw {

LessonsPage::LessonsPage(Exporter& exporter) : Page(exporter, page::lessons()) {
    auto* list = new QWidget;
    auto* grid = new QGridLayout(list);
    grid->setHorizontalSpacing(16);
    for (int index = 0; index < std::ssize(lessons()); ++index) {
        const Lesson& lesson = lessons()[index];
        QPushButton* start = makeButton(QString::number(index + 1) + ". " + lesson.title, lesson.question,
                                        [this, index] { Q_EMIT lessonWanted(index); });
        start->setStyleSheet("text-align: left; padding: 9px");
        start->setAutoDefault(true);  // so that Enter presses it
        start->setObjectName(QStringLiteral("lesson%1").arg(index + 1));
        grid->addWidget(start, index, 0);
        grid->addWidget(plainLabel(lesson.question, true), index, 1);
        if (index == 0)
            setFocusProxy(start);
    }
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(grid->rowCount(), 1);
    auto* scroll = new QScrollArea;
    scroll->setWidget(list);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    stackIn(this,
            {makeHeading(),
             plainLabel(Text::tr("Never heard of a franking credit? Start with the first lesson. Each opens a practice "
                                 "window on simulated data, so your own work "
                                 "stays as it is. You predict what a change will do, make it, and check. F1 explains "
                                 "any page, and has a glossary."),
                        true),
             scroll},
            12);
}

}  // namespace gw
