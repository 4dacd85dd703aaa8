#include "widgets/activity_bar.h"

#include "base/text.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <QProgressBar>
#include <QTimer>

namespace gw {

ActivityBar::ActivityBar(Activity& activity) {
    QLabel* title = plainLabel();
    auto* bar = described(new QProgressBar, Text::tr("Progress"), {});
    bar->setFixedSize(160, 14);
    bar->setTextVisible(false);
    QPushButton* cancel =
        makeButton(Text::tr("Cancel"), Text::tr("Stops the work in progress."), [&activity] { activity.cancelAll(); });
    cancel->setObjectName("cancel");
    cancel->setMaximumHeight(fontMetrics().height() + 6);
    QWidget* row = rowOf({title, bar, cancel});
    stackIn(this, {row}, /*margin=*/0);
    setMinimumHeight(cancel->maximumHeight());
    row->hide();

    auto* delay = new QTimer(this);
    delay->setSingleShot(true);
    delay->setInterval(150);
    connect(delay, &QTimer::timeout, row, &QWidget::show);
    connect(&activity, &Activity::changed, this, [=, &activity] {
        const LatestJob* job = activity.newestJob();
        if (job == nullptr) {
            delay->stop();
            row->hide();
            return;
        }
        title->setText(job->title());
        bar->setMaximum(job->permille() < 0 ? 0 : 1000);
        bar->setValue(job->permille());
        cancel->setEnabled(job->isCancellable());
        if (row->isHidden() && !delay->isActive())
            delay->start();
    });
}

}  // namespace gw
