#include "panels/lesson_picture.h"

#include "base/text.h"
#include "learn/lessons.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/figure_view.h"
#include "widgets/labels.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QSlider>

namespace gw {

LessonPictureView::LessonPictureView(const Lesson& lesson, Activity& activity)
    : lesson_(lesson), job_(activity), figure_(new FigureView),
      reading_(typedLabel({}, TypeSize::Large, /*bold=*/true)) {
    reading_->setObjectName("reading");
    reading_->setWordWrap(true);
    reading_->setMargin(6);
    tintBackground(reading_, accentWash);
    auto* controls = new QWidget;
    auto* grid = new QGridLayout(controls);
    for (int row = 0; const Lever& lever : lesson.levers) {
        auto* slider = described(new QSlider(Qt::Horizontal), lever.label, Text::tr("Drag it, or use the arrow keys."));
        slider->setObjectName(QStringLiteral("lever%1").arg(row + 1));
        slider->setRange(0, qRound((lever.most - lever.least) / lever.step));
        slider->setPageStep(std::max(1, slider->maximum() / 10));
        QLabel* value = plainLabel();
        value->setMinimumWidth(3 * fontMetrics().height());
        grid->addWidget(plainLabel(lever.label), row, 0);
        grid->addWidget(slider, row, 1);
        grid->addWidget(value, row++, 2);
        levers_.emplace_back(slider, value);
        connect(slider, &QSlider::valueChanged, this, &LessonPictureView::redraw);
    }
    stackIn(this, {figure_, reading_, controls}, /*margin=*/0)->setStretch(0, 1);
    figure_->setDragging(lesson.isDragged);

    connect(figure_, &FigureView::dragged, this, [this](double x, double y) { moveTo({x, y}); });
    connect(&job_, &LatestJob::failed, reading_, &QLabel::setText);
    moveTo(lesson.starts());
}

void LessonPictureView::moveTo(const std::vector<double>& values) {
    for (std::size_t i = 0; i < levers_.size(); ++i) {
        const QSignalBlocker quiet(levers_[i].first);
        levers_[i].first->setValue(qRound((values.at(i) - lesson_.levers[i].least) / lesson_.levers[i].step));
    }
    redraw();
}

void LessonPictureView::redraw() {
    std::vector<double> values;
    for (const auto& [slider, label] : levers_) {
        const Lever& lever = lesson_.levers[values.size()];
        label->setText(formatNumber(values.emplace_back(lever.least + (lever.step * slider->value())), lever.decimals));
    }
    job_.runLatest(
        Text::tr("Lessons"), [values, draw = lesson_.draw](const Progress& progress) { return draw(values, progress); },
        [this](const LessonPicture& picture) {
            figure_->setFigure(picture.figure, {});
            reading_->setText(picture.reading);
        });
}

}  // namespace gw
