#include "widgets/date_field.h"

#include "base/text.h"
#include "events/event_set.h"
#include "table/dates.h"
#include "widgets/icons.h"
#include "widgets/labels.h"

#include <QCalendarWidget>
#include <QLineEdit>
#include <QMenu>
#include <QWidgetAction>

namespace gw {

QString typedDate(const QString& text) {
    bool isNumber = false;
    (void)text.toDouble(&isNumber);  // a year alone must not be taken for a spreadsheet's day number
    const QDate date = isNumber ? QDate() : readDate(text.trimmed().toStdString());
    return date.isValid() ? date.toString(Qt::ISODate) : text;
}

QDate middleExDate(const EventSet& events) {
    return events.events().empty() ? QDate() : events.events()[events.events().size() / 2].exDate;
}

QAction* addCalendar(QLineEdit& field, const std::function<QDate()>& start) {
    QAction* button = field.addAction(iconCalled("calendar"), QLineEdit::TrailingPosition);
    button->setText(Text::tr("Choose a date"));
    button->setObjectName("calendar");
    const QString help = Text::tr("Opens a calendar. You can also type a date, such as 1/7/2012.");
    button->setToolTip(plainTip(help));
    for (QWidget* icon : field.findChildren<QWidget*>())
        described(icon, button->text(), help)->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QAction::triggered, &field, [&field, start] {
        auto* menu = new QMenu(&field);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        auto* calendar = new QCalendarWidget;
        calendar->setVerticalHeaderFormat(QCalendarWidget::NoVerticalHeader);
        const QDate typed = QDate::fromString(typedDate(field.text()), Qt::ISODate);
        calendar->setSelectedDate(typed.isValid() ? typed : start());
        auto* holder = new QWidgetAction(menu);
        holder->setDefaultWidget(calendar);
        menu->addAction(holder);
        for (const auto signal : {&QCalendarWidget::clicked, &QCalendarWidget::activated})
            QObject::connect(calendar, signal, &field, [&field, menu](QDate date) {
                menu->close();
                field.setText(date.toString(Qt::ISODate));
                Q_EMIT field.editingFinished();
            });
        menu->popup(field.mapToGlobal(field.rect().bottomLeft()));
    });
    return button;
}

}  // namespace gw
