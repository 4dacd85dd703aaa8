#pragma once

#include "learn/lessons.h"
#include "model/document.h"

#include <QFrame>

class QButtonGroup;
class QLabel;
class QPushButton;

namespace gw {

/// Leads a trainee through the lessons, on a document of their own.
class LessonPanel : public QFrame {
    Q_OBJECT

public:
    LessonPanel(Document& document, int index);

Q_SIGNALS:
    void pageWanted(const QString& id);
    void finished();

private:
    void start(int index);
    void check();
    void showOutcome(const LessonCheck& outcome);

    Document& document_;
    LatestJob job_;
    int index_ = 0;
    QLabel* title_;
    QLabel* text_;
    QLabel* question_;
    QLabel* task_;
    QLabel* outcome_;
    QButtonGroup* answers_;
    QPushButton* next_;
};

}  // namespace gw
