#include "pages/page.h"

#include "pages/window_pages.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <QComboBox>
#include <QHideEvent>
#include <QLabel>
#include <QMenu>

namespace gw {

Page::Page(Exporter& exporter, const PageKind& kind)
    : exporter_(exporter), kind_(kind), job_(exporter.document().activity()) {
    connect(&document(), kind.reads.records ? &Document::changed : &Document::inputsChanged, this, &Page::invalidate);
}

void Page::invalidate() {
    outdated_ = !isVisible() || !document().hasData();
    outdated_ ? job_.abandon() : refresh();
}

void Page::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (outdated_)
        invalidate();
}

void Page::offerWayBack(const QString& title) {
    back_->setText("← " + withoutMnemonic(title));
    back_->setVisible(!title.isEmpty());
}

QWidget* Page::makeViewChooser() {
    auto* chooser = described(makeCombo(), Text::tr("View"),
                              Text::tr("This page answers several questions. Choose which to show."));
    chooser->setObjectName("view");
    for (const PageKind* view : pageOf(kind_)->views) {
        chooser->addItem(view->title, view->id);
        chooser->setItemData(chooser->count() - 1, plainTip(view->help), Qt::ToolTipRole);
    }
    chooser->setCurrentIndex(chooser->findData(kind_.id));
    connect(chooser, &QComboBox::activated, this, [this, chooser] {
        const QString wanted = chooser->currentData().toString();
        chooser->setCurrentIndex(chooser->findData(kind_.id));  // each view has a chooser of its own
        Q_EMIT pageWanted(wanted);
    });
    return rowOf({plainLabel(Text::tr("View")), chooser});
}

QWidget* Page::makeHeading(QList<QWidget*> buttons) {
    QLabel* question = typedLabel(kind_.question, TypeSize::Title, /*bold=*/true);
    question->setObjectName("question");
    question->setToolTip(plainTip(kind_.help));
    question->setWordWrap(true);
    back_ = makeButton(Text::tr("Back"), Text::tr("Goes back to the page from which you came here."),
                       [this] { Q_EMIT backWanted(); });
    back_->setObjectName("back");
    if (const WindowPage* page = pageOf(kind_); page != nullptr && page->views.size() > 1)
        buttons.prepend(makeViewChooser());
    QWidget* heading = rowOf(QList<QWidget*>{back_, question} + buttons, /*stretched=*/1);
    back_->hide();
    return heading;
}

QWidget* Page::makeExportButton() {
    auto* button = described(new QPushButton(Text::tr("Export")), Text::tr("Export"),
                             Text::tr("Save, copy or pin this page's figures and tables."));
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        clearMenu(*menu);
        addExports(*menu);
    });
    return button;
}

}  // namespace gw
