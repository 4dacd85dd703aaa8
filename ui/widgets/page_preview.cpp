#include "widgets/page_preview.h"

#include "base/text.h"
#include "widgets/labels.h"

#include <QImage>
#include <QPaintEvent>
#include <QPainter>
#include <QResizeEvent>
#include <QScrollBar>

namespace gw {
namespace {

constexpr int pageGap = 10;

}  // namespace

PagePreview::PagePreview() {
    described(this, Text::tr("Preview"), {});
    setFrameShape(NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(40);
}

double PagePreview::scale() const {
    return std::clamp(viewport()->width() - (2.0 * pageGap), 100.0, 64.0 * fontMetrics().height()) /
           (pageWidthMm * pointsPerMm);
}

double PagePreview::pitch() const {
    return (scale() * pageHeightMm * pointsPerMm) + pageGap;
}

void PagePreview::setRange() {
    painted_.clear();
    const double height = pages_ ? (pitch() * static_cast<double>(pages_->typeset.pages.size())) + pageGap : 0;
    verticalScrollBar()->setRange(0, std::max(0, qRound(height) - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->update();
}

void PagePreview::display(std::shared_ptr<const Pages> pages) {
    pages_ = std::move(pages);
    setRange();
}

void PagePreview::showBlock(std::size_t block) {
    if (!pages_ || block >= pages_->typeset.places.size())
        return;
    const TypesetReport::Place place = pages_->typeset.places[block];
    verticalScrollBar()->setValue(qRound((place.page * pitch()) + ((place.y - 40) * scale())));
}

void PagePreview::resizeEvent(QResizeEvent* /*event*/) {
    setRange();
}

void PagePreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().mid());
    const QSizeF size = QSizeF(pageWidthMm, pageHeightMm) * pointsPerMm * scale();
    const auto first = static_cast<std::size_t>(verticalScrollBar()->value() / pitch());
    std::erase_if(painted_, [&](const auto& entry) { return entry.first + 1 < first || entry.first > first + 3; });
    for (std::size_t page = first; pages_ && page < pages_->typeset.pages.size(); ++page) {
        const double top = (static_cast<double>(page) * pitch()) + pageGap - verticalScrollBar()->value();
        if (top > viewport()->height())
            break;
        QPixmap& picture = painted_[page];
        if (picture.isNull()) {
            QImage image((size * devicePixelRatioF()).toSize(), QImage::Format_ARGB32_Premultiplied);
            image.fill(Qt::white);
            QPainter paper(&image);
            paper.setRenderHint(QPainter::Antialiasing);
            paper.scale(scale() * devicePixelRatioF(), scale() * devicePixelRatioF());
            pages_->typeset.paint(paper, page, pages_->illustrated);
            paper.end();
            picture = QPixmap::fromImage(image);
            picture.setDevicePixelRatio(devicePixelRatioF());
        }
        painter.drawPixmap(QPointF((viewport()->width() - size.width()) / 2, top).toPoint(), picture);
    }
}

}  // namespace gw
