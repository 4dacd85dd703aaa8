#pragma once

#include "pages/page.h"

class QComboBox;
class QLabel;
class QPushButton;

namespace gw {

class LessonPictureView;
struct LessonText;

/// The course, a lesson at a time: its words, its picture and its question. It never touches the project.
class LessonsPage : public Page {
    Q_OBJECT

public:
    explicit LessonsPage(Exporter& exporter);

protected:
    void refresh() override {}

private:
    void open(int index);
    void showProgress();
    [[nodiscard]] QWidget* makeQuiz(int index, const LessonText& text, LessonPictureView& picture);

    QComboBox* chooser_;
    QLabel* progress_;
    QPushButton* next_;
    QWidget* lesson_;
};

}  // namespace gw
