#include "learn/lessons.h"

#include "base/files.h"

#include <QFile>

#include <algorithm>

namespace gw {

std::vector<double> Lesson::starts() const {
    std::vector<double> values(levers.size());
    std::ranges::transform(levers, values.begin(), &Lever::start);
    return values;
}

LessonText Lesson::text(const QString& language) const {
    const QString own = ":/lessons/" + language + ".md";
    const QString course = QString::fromUtf8(readFile(QFile::exists(own) ? own : ":/lessons/en_AU.md"));
    const QString lesson = (u'\n' + course).section("\n# " + id + ": ", 1).section("\n# ", 0, 0);
    const auto part = [&](const QString& name) {
        return lesson.section("\n## " + name + u'\n', 1).section("\n## ", 0, 0).trimmed();
    };
    LessonText found{lesson.section(u'\n', 0, 0),
                     part("terms"),
                     part("text"),
                     part("formula"),
                     part("question"),
                     {},
                     part("onward")};
    for (const QString& answer : (u'\n' + part("answers")).split("\n- ", Qt::SkipEmptyParts))
        found.answers.push_back(
            {answer.section(u'\n', 0, 0).mid(4), answer.section(u'\n', 1).simplified(), answer.startsWith("[x]")});
    return found;
}

const std::vector<Lesson>& lessons() {
    static const std::vector<Lesson> all = [] {
        std::vector<Lesson> course;
        for (const auto part : {lessonsOnCredits, lessonsOnFitting, lessonsOnTesting})
            std::ranges::move(part(), std::back_inserter(course));
        return course;
    }();
    return all;
}

}  // namespace gw
