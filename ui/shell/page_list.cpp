#include "shell/page_list.h"

#include "base/text.h"
#include "pages/catalogue.h"
#include "widgets/icons.h"
#include "widgets/labels.h"

#include <QPixmap>
#include <QResizeEvent>
#include <QStyleOptionViewItem>
#include <QStyledItemDelegate>
#include <QTreeWidgetItem>
#include <QTreeWidgetItemIterator>

namespace gw {
namespace {

class TallRowDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {10, option.fontMetrics.height() * 17 / 10};
    }
};

}  // namespace

PageList::PageList() {
    setObjectName("pages");
    setAccessibleName(Text::tr("Pages"));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setIndentation(0);
    setUniformRowHeights(true);
    setExpandsOnDoubleClick(false);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setItemDelegate(new TallRowDelegate(this));
    viewport()->setAutoFillBackground(false);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    QPixmap nothing(16, 16);
    nothing.fill(Qt::transparent);
    QFont bold;
    bold.setBold(true);
    const Section* section = nullptr;
    for (const PageKind* kind : pageKinds()) {
        if (std::exchange(section, kind->section) != kind->section) {
            auto* heading = new QTreeWidgetItem(this, {section->title});
            heading->setIcon(0, iconCalled(section->id));
            heading->setFont(0, bold);
        }
        auto* item = new QTreeWidgetItem(topLevelItem(topLevelItemCount() - 1), {kind->title});
        item->setIcon(0, nothing);
        item->setToolTip(0, plainTip(kind->question));
        item->setData(0, Qt::UserRole, kind->id);
    }
    connect(this, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item != nullptr && item->parent() != nullptr)
            Q_EMIT chosen(item->data(0, Qt::UserRole).toString());
    });
    const auto enter = [this](const QTreeWidgetItem* item) {
        if (item->childCount() > 0)
            setCurrentItem(item->child(0));
    };
    connect(this, &QTreeWidget::itemClicked, this, enter);
    connect(this, &QTreeWidget::itemActivated, this, enter);
}

void PageList::showCurrent(const QString& id) {
    for (QTreeWidgetItemIterator item(this); *item != nullptr; ++item)
        if ((*item)->data(0, Qt::UserRole) == id)
            setCurrentItem(*item);
    foldToFit();
}

void PageList::resizeEvent(QResizeEvent* event) {
    QTreeWidget::resizeEvent(event);
    foldToFit();
}

void PageList::foldToFit() {
    const QTreeWidgetItem* own = currentItem() != nullptr ? currentItem()->parent() : nullptr;
    const bool allFit = (topLevelItemCount() + std::ssize(pageKinds())) * sizeHintForRow(0) <= height();
    for (int i = 0; i < topLevelItemCount() && own != nullptr; ++i)
        topLevelItem(i)->setExpanded(allFit || topLevelItem(i) == own);
}

}  // namespace gw
