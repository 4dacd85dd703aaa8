#include "pages/page.h"

#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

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
    if (!outdated_)
        refresh();
}

void Page::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (outdated_)
        invalidate();
}

void Page::hideEvent(QHideEvent* event) {
    if (job_.isRunning() && !event->spontaneous()) {
        job_.abandon();
        outdated_ = true;
    }
}

QWidget* Page::makeHeading(QList<QWidget*> buttons) {
    QLabel* question = typedLabel(kind_.question, TypeSize::Title, /*bold=*/true);
    question->setObjectName("question");
    question->setToolTip(plainTip(kind_.help));
    question->setWordWrap(true);
    buttons.prepend(question);
    return rowOf(buttons, /*stretched=*/0);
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
