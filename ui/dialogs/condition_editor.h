#pragma once

#include "events/event_set.h"

#include <QWidget>

namespace gw {

/// Builds one condition: a line for each clause, with "or" between them. Values are in the units on screen.
class ConditionEditor : public QWidget {
public:
    /// The editor starts with the column whose key is `column`.
    ConditionEditor(SharedEvents events, const QString& column);
    /// The condition as text, which is empty if no value is given. Throws SettingError.
    [[nodiscard]] QString text() const;

private:
    class Line;
    void addLine(const QString& column);

    SharedEvents events_;
    std::vector<Line*> lines_;
};

}  // namespace gw
