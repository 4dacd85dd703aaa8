#include "shell/page_list.h"

#include "base/text.h"
#include "pages/window_pages.h"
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
    for (const Section& section : sections()) {
        auto* heading = new QTreeWidgetItem(this, {section.title});
        heading->setIcon(0, iconCalled(section.id));
        heading->setFont(0, bold);
        for (const WindowPage& page : section.pages) {
            QStringList questions;
            for (const PageKind* view : page.views)
                questions.append(view->question);
            questions.removeDuplicates();
            auto* item = new QTreeWidgetItem(heading, {page.title});
            item->setIcon(0, nothing);
            item->setToolTip(0, plainTip(questions.join(u'\n')));
            item->setData(0, Qt::UserRole, page.id);
        }
    }
    connect(this, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item != nullptr && item->parent() != nullptr)
            Q_EMIT chosen(item->data(0, Qt::UserRole).toString());
    });
    const auto enter = [this](const QTreeWidgetItem* item) {
        if (item->childCount() > 0)
            setCurrentItem(item->child(0));
        else  // it may be current already, behind a view that is not in the list
            Q_EMIT chosen(item->data(0, Qt::UserRole).toString());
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
    const bool allFit = (topLevelItemCount() + std::ssize(windowPages())) * sizeHintForRow(0) <= height();
    for (int i = 0; i < topLevelItemCount() && own != nullptr; ++i)
        topLevelItem(i)->setExpanded(allFit || topLevelItem(i) == own);
}

}  // namespace gw
