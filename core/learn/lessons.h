#pragma once

#include "exhibit/exhibit.h"
#include "stats/progress.h"

#include <span>

namespace gw {

/// Something in a lesson's picture that the trainee moves.
struct Lever {
    QString label;
    double least = 0;
    double most = 1;
    double step = 1;
    double start = 0;
    int decimals = 0;
};

/// A lesson's picture at one position of its levers.
struct LessonPicture {
    Figure figure;
    QString reading;     ///< a sentence that says what the picture shows
    double watched = 0;  ///< the number that the lesson's question is about
};

/// A lesson's words, from resources/lessons. All but the title are Markdown.
struct LessonText {
    struct Answer {
        QString text;
        QString explanation;
        bool right = false;
    };

    QString title;
    QString terms;
    QString body;
    QString formula;
    QString question;
    std::vector<Answer> answers;
    QString onward;  ///< what to look for on the real page
};

struct Lesson {
    QString id;
    QString page;  ///< the id of the page at which the lesson ends
    std::vector<Lever> levers;
    std::vector<double> tried;  ///< the lever positions that the question asks about
    LessonPicture (*draw)(std::span<const double> levers, const Progress&) = nullptr;
    bool isDragged = false;  ///< whether the two levers are a draggable point's x and y

    [[nodiscard]] std::vector<double> starts() const;

    /// The lesson's words in `language` if there is a file for that language, and otherwise in English.
    [[nodiscard]] LessonText text(const QString& language) const;
};

[[nodiscard]] const std::vector<Lesson>& lessons();

/// The course in three parts, each in a file of its own.
[[nodiscard]] std::vector<Lesson> lessonsOnCredits();
[[nodiscard]] std::vector<Lesson> lessonsOnFitting();
[[nodiscard]] std::vector<Lesson> lessonsOnTesting();

}  // namespace gw
