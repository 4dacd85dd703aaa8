#pragma once

#include "project/project.h"

namespace gw {

/// A number that a lesson watches, before and after its change.
struct Observation {
    QString name;
    double value = 0;
    int decimals = 3;
};

/// A short exercise on the demonstration data: read, predict, change something, and check.
struct Lesson {
    QString title;
    QString text;
    QString sheet;      ///< the page that it is done on
    Assignments start;  ///< on top of the defaults
    QString question;   ///< whose answer is that the watched number rises, barely moves or falls
    QString task;
    Assignments change;  ///< what the task asks for
    QString explanation;
    std::function<Observation(const Project&, const Progress&)> watch;
    double noticeable = 0.05;  ///< a smaller relative change counts as barely moving
    bool showsEvent = false;   ///< whether it opens with the example event selected
};

enum class Movement : std::uint8_t { Rises, Holds, Falls };

struct LessonCheck {
    bool taskDone = false;
    Movement movement = Movement::Holds;
    QString evidence;  ///< the number before and after
};

[[nodiscard]] const std::vector<Lesson>& lessons();

/// Computes the watched number at the lesson's start and in the trainee's own scenario.
[[nodiscard]] LessonCheck checkLesson(const Lesson& lesson, const Project& project, const Progress& progress = {});

/// The serial of a fully franked event on a day when the market rose sharply.
[[nodiscard]] int exampleEvent(const Project& project);

}  // namespace gw
