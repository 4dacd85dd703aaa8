#pragma once

#include "model/jobs.h"

#include <QWidget>

class QLabel;
class QSlider;

namespace gw {

class FigureView;
struct Lesson;

/// A lesson's picture, its levers, and what it now shows.
class LessonPictureView : public QWidget {
public:
    LessonPictureView(const Lesson& lesson, Activity& activity);

    void moveTo(const std::vector<double>& values);

private:
    void redraw();

    const Lesson& lesson_;
    LatestJob job_;
    FigureView* figure_;
    QLabel* reading_;
    std::vector<std::pair<QSlider*, QLabel*>> levers_;
};

}  // namespace gw
