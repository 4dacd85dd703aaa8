#include "widgets/objection_list.h"

#include "base/text.h"
#include "widgets/colours.h"
#include "widgets/labels.h"

#include <QListWidgetItem>
#include <QPainter>
#include <QResizeEvent>
#include <QStyle>
#include <QStyleOptionViewItem>
#include <QStyledItemDelegate>

#include <algorithm>
#include <ranges>

namespace gw {
namespace {

double placeOn(const Scale& scale, const QRect& area, double value) {
    return area.left() + (area.width() * (scale.clamp(value) - scale.low) / (scale.high - scale.low));
}

}  // namespace

class ObjectionList::Painter : public QStyledItemDelegate {
public:
    explicit Painter(ObjectionList* list) : QStyledItemDelegate(list), list_(list) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QColor shade = option.palette.color(QPalette::Link);
        shade.setAlpha(option.state.testFlag(QStyle::State_HasFocus) ? 45 : 22);
        if (option.state.testAnyFlags(QStyle::State_HasFocus | QStyle::State_MouseOver))
            painter->fillRect(option.rect, shade);
        painter->save();
        list_->paintRow(*painter, option.rect, index.row());
        painter->restore();
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        const int line = option.fontMetrics.ascent() + 1;
        return {100, std::clamp(list_->viewport()->height() / std::max(1, list_->count()), 2 * line, 5 * line)};
    }

private:
    ObjectionList* list_;
};

ObjectionList::ObjectionList() {
    setObjectName("objections");
    setAccessibleName(Text::tr("Objections"));
    setItemDelegate(new Painter(this));
    setAlternatingRowColors(true);
    setSelectionMode(NoSelection);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFrameShape(NoFrame);
    viewport()->setAttribute(Qt::WA_Hover);
    viewport()->setCursor(Qt::PointingHandCursor);
    const auto open = [this](QListWidgetItem* item) { Q_EMIT opened(PageLink(table_.rows.at(row(item)).opens)); };
    connect(this, &QListWidget::itemClicked, this, open);
    connect(this, &QListWidget::itemActivated, this, open);
}

void ObjectionList::display(const Table& table, const Figure& figure, const HouseStyle& style) {
    table_ = table;
    plot_ = figure.plots.empty() ? Plot() : figure.plots.front();
    style_ = style;
    while (count() != std::ssize(table.rows))
        count() < std::ssize(table.rows) ? addItem(QString()) : delete takeItem(0);
    for (int row = 0; row < count(); ++row) {
        QStringList lines;
        for (const Column& column : table.columns)
            if (!cell(row, column.key).isEmpty())
                lines.append(Text::tr("%1: %2").arg(column.heading, cell(row, column.key)));
        item(row)->setText(lines.join(u'\n'));
        item(row)->setToolTip(plainTip(item(row)->text()));
    }
    doItemsLayout();
    QWidget::update();
}

void ObjectionList::resizeEvent(QResizeEvent* event) {
    setViewportMargins(0, fontMetrics().height() + 4, 0, 0);
    QListWidget::resizeEvent(event);
    doItemsLayout();
}

bool ObjectionList::event(QEvent* event) {
    const bool handled = QListWidget::event(event);
    if (event->type() == QEvent::Paint)
        paintHeading();
    return handled;
}

QString ObjectionList::cell(int row, const QString& key) const {
    return table_.textAt(row, std::ranges::find(table_.columns, key, &Column::key) - table_.columns.begin());
}

ObjectionList::Columns ObjectionList::columnsIn(const QRect& row) const {
    const int digit = fontMetrics().horizontalAdvance(u'0');
    const QRect forest = row.adjusted(row.width() * 82 / 100, 0, -2 * digit, 0);
    const QRect move(forest.left() - (16 * digit), row.top(), 14 * digit, row.height());
    const QRect theta(move.left() - (13 * digit), row.top(), 13 * digit, row.height());
    return {QRect(QPoint(row.left() + digit, row.top()), theta.bottomLeft()), theta, move, forest};
}

Scale ObjectionList::scaleFor(const QRect& forest) const {
    return {plot_.y, extentOf({&plot_, 1}, /*alongX=*/false), static_cast<double>(forest.width()),
            3.0 * fontMetrics().height()};
}

void ObjectionList::paintHeading() {
    QPainter painter(this);
    painter.setPen(quietColour(palette()));
    const Columns at = columnsIn({0, 0, viewport()->width(), viewport()->y()});
    painter.drawText(at.words, Qt::AlignVCenter,
                     Text::tr("Objection, who raises it, and the test that stands out most"));
    painter.drawText(at.theta, Qt::AlignVCenter | Qt::AlignRight, plot_.y.label);
    painter.drawText(at.move, Qt::AlignVCenter | Qt::AlignRight, Text::tr("Change"));
    const Scale scale = scaleFor(at.forest);
    for (const double tick : scale.ticks())
        painter.drawText(QRectF(placeOn(scale, at.forest, tick) - 50, 0, 100, at.forest.height()), Qt::AlignCenter,
                         scale.label(tick));
}

void ObjectionList::paintRow(QPainter& painter, const QRect& area, int row) const {
    paintForest(painter, columnsIn(area).forest, row);
    const int line = std::min(area.height() / 2, fontMetrics().height());
    const Columns upper = columnsIn({area.left(), area.center().y() - line + 1, area.width(), line});
    const Columns lower = columnsIn({area.left(), area.center().y() + 1, area.width(), line});
    const auto write = [&](const QRect& place, Qt::Alignment side, const QString& text) {
        const QString shown = painter.fontMetrics().elidedText(text, Qt::ElideRight, place.width());
        painter.drawText(place, static_cast<int>(side | Qt::AlignVCenter) | Qt::TextDontClip, shown);
        return painter.fontMetrics().horizontalAdvance(shown + "  ");
    };
    const bool isBeyondChance = table_.rows.at(row).emphasis;
    QFont main = font();
    main.setBold(isBeyondChance);
    painter.setFont(main);
    painter.setPen(palette().color(QPalette::Text));
    const bool hasTheta = !cell(row, "theta").isEmpty();
    const QRect title =
        hasTheta ? upper.words : upper.words.united(cell(row, "chance").isEmpty() ? upper.forest : upper.theta);
    const QRect beside = title.adjusted(write(title, Qt::AlignLeft, cell(row, "objection")), 0, 0, 0);
    write(upper.theta, Qt::AlignRight, cell(row, "theta"));
    write(upper.move, Qt::AlignRight, cell(row, "change"));

    QFont small = font();
    small.setPointSizeF(0.9 * small.pointSizeF());
    painter.setFont(small);
    painter.setPen(isBeyondChance ? palette().color(QPalette::Link) : quietColour(palette()));
    write(hasTheta ? lower.move : upper.move, Qt::AlignRight, cell(row, "chance"));
    painter.setPen(quietColour(palette()));
    // The tooltip has the source in full, so the row shows only as much of it as fits whole.
    const QString source = cell(row, "source");
    const QString parties = cell(row, "raised_by");
    const QStringList forms{source, parties,
                            parties.contains(u';') ? Text::tr("%1, and others").arg(parties.section(u';', 0, 0))
                                                   : parties};
    const auto fits = [&](const QString& text) {
        return !text.isEmpty() && painter.fontMetrics().horizontalAdvance(text) <= beside.width();
    };
    write(beside, Qt::AlignLeft, *std::find_if(forms.begin(), forms.end() - 1, fits));
    QString test = cell(row, "test");
    if (const QString remark = cell(row, "remark"); !remark.isEmpty())
        test = hasTheta ? Text::tr("%1. %2").arg(test, remark) : remark;
    write(hasTheta ? lower.words : lower.words.united(lower.forest), Qt::AlignLeft, test);
    if (!cell(row, "low").isEmpty())
        write(lower.theta, Qt::AlignRight, Text::tr("%1 to %2").arg(cell(row, "low"), cell(row, "high")));
}

void ObjectionList::paintForest(QPainter& painter, const QRect& area, int row) const {
    const ChartStyle style(style_, isDark(palette()));
    const Scale scale = scaleFor(area);
    const auto x = [&](double value) { return placeOn(scale, area, value); };
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Series& series : plot_.series) {
        const auto point = std::ranges::find(series.points, row, &Point::row);
        if (point == series.points.end())
            continue;
        for (const Guide& guide : plot_.guides | std::views::reverse) {
            painter.setPen(style.penFor(guide));
            guide.until
                ? painter.fillRect(QRectF(x(guide.at), area.top(), x(*guide.until) - x(guide.at), area.height()),
                                   style.bandColour())
                : painter.drawLine(QLineF(x(guide.at), area.top(), x(guide.at), area.bottom() + 1));
        }
        const double y = area.center().y() + 0.5;
        painter.setPen(style.penFor(series));
        if (const std::optional<stats::Interval>& range = point->range)
            painter.drawLine(QLineF(x(range->low), y, x(range->high), y));
        painter.setBrush(series.hollow ? palette().color(QPalette::Base) : style.tone(series.tone));
        painter.drawEllipse(QPointF(x(point->y), y), 3.2, 3.2);
    }
}

}  // namespace gw
