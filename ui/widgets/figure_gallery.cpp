#include "widgets/figure_gallery.h"

#include "base/text.h"
#include "render/figure_painter.h"
#include "widgets/boxes.h"
#include "widgets/labels.h"

#include <QResizeEvent>

#include <algorithm>
#include <set>

namespace gw {
namespace {

bool standsForEvents(const Figure& figure, const Sheet& sheet) {
    for (const Plot& plot : figure.plots)
        for (const Series& series : plot.series)
            for (const Point& point : series.points)
                if (point.event >= 0 ||
                    (point.row >= 0 && !sheet.tables.at(sheet.linkedIndex()).rows.at(point.row).events.empty()))
                    return true;
    return false;
}

}  // namespace

FigureGallery::FigureGallery() : tabs_(new QTabBar), row_(rowOf({})) {
    tabs_->setAccessibleName(Text::tr("Figures"));
    tabs_->setExpanding(false);
    tabs_->setDrawBase(false);
    tabs_->setElideMode(Qt::ElideRight);
    row_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    stackIn(this, {tabs_, row_}, /*margin=*/0);
    connect(tabs_, &QTabBar::currentChanged, this, &FigureGallery::arrange);
}

void FigureGallery::display(const Sheet& sheet, const HouseStyle& style) {
    while (views_.size() < sheet.figures.size()) {
        const std::size_t index = views_.size();
        auto* view = views_.emplace_back(new FigureView);
        view->makeEditable();
        row_->layout()->addWidget(view);
        view->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(view, &FigureView::picked, this, &FigureGallery::picked);
        connect(view, &QWidget::customContextMenuRequested, this,
                [=, this](QPoint place) { Q_EMIT menuWanted(index, view->valuesAt(place), view->mapToGlobal(place)); });
        connect(view, &FigureView::editWanted, this, [=, this] { Q_EMIT editWanted(index); });
        connect(view, &FigureView::legendClicked, this,
                [=, this](const QString& name) { Q_EMIT legendClicked(index, name); });
    }
    while (tabs_->count() != std::ssize(sheet.figures))
        tabs_->count() < std::ssize(sheet.figures) ? (void)tabs_->addTab({}) : tabs_->removeTab(tabs_->count() - 1);
    for (int i = 0; i < std::ssize(views_); ++i) {
        const Figure figure = i < tabs_->count() ? sheet.figures[i] : Figure();
        if (tabs_->tabText(i) != withoutMnemonic(figure.title))
            tabs_->setTabText(i, withoutMnemonic(figure.title));
        views_[i]->setSelectable(standsForEvents(figure, sheet));
        views_[i]->setFigure(figure, style);
    }
    isPair_ = sheet.isPair;
    rowsOfPlots_ = 1;
    for (const Figure& figure : sheet.figures)
        rowsOfPlots_ = std::max(rowsOfPlots_, rowsOfPlots(figure));
    arrange();
}

int FigureGallery::heightNeeded() const {
    constexpr int words = 190;  // the title, the legend, the lower axis and two lines of the caption

    return (tabs_->isHidden() ? 0 : tabs_->sizeHint().height()) + words + (leastPlotHeight * rowsOfPlots_);
}

void FigureGallery::setSelected(const std::set<int>& events, const std::set<int>& rows) {
    for (FigureView* view : views_)
        view->setSelected(events, rows);
}

void FigureGallery::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void FigureGallery::arrange() {
    const bool together =
        tabs_->count() < 2 || width() / tabs_->count() >= (isPair_ ? 24 : 35) * fontMetrics().height();
    tabs_->setVisible(!together);
    for (int i = 0; i < std::ssize(views_); ++i)
        views_[i]->setVisible(together ? i < tabs_->count() : i == tabs_->currentIndex());
}

}  // namespace gw
