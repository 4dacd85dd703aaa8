#pragma once

#include <QDate>
#include <QString>

#include <functional>

class QAction;
class QLineEdit;
namespace gw {

class EventSet;

/// A date as the user typed it, such as 1/7/2012 or 1 July 2012, as ISO text. The day comes before the month, as it
/// does in Australia. Any other text is returned as it is.
[[nodiscard]] QString typedDate(const QString& text);

/// Puts a button in the field that opens a calendar. Picking a day fills the field, and emits its `editingFinished`.
/// For an empty field, it opens at the date that `start` gives.
QAction* addCalendar(QLineEdit& field, const std::function<QDate()>& start);

/// A date within the data, at which to open a calendar.
[[nodiscard]] QDate middleExDate(const EventSet& events);

}  // namespace gw
