#include "widgets/fold.h"

#include "widgets/icons.h"

#include <QScrollArea>
#include <QTimer>

namespace gw {

QToolButton* foldButton(QWidget* body, const QString& text, const QString& help) {
    QToolButton* button = iconButton("folded", text.isEmpty() ? help : text, help, [] {});
    button->setText(text);
    button->setToolButtonStyle(text.isEmpty() ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
    button->setIconSize({12, 12});
    button->setCheckable(true);
    button->setProperty("isFold", true);
    body->setProperty("fold", QVariant::fromValue(button));
    body->hide();
    QObject::connect(button, &QToolButton::toggled, body, [=](bool open) {
        button->setIcon(iconCalled(open ? "unfolded" : "folded"));
        body->setVisible(open);
    });
    return button;
}

void reveal(QWidget& control) {
    for (QWidget* around = &control; around != nullptr; around = around->parentWidget()) {
        if (auto* fold = around->property("fold").value<QToolButton*>())
            fold->setChecked(true);
        // Scrolling waits until the opened folds have been laid out.
        if (auto* scroll = qobject_cast<QScrollArea*>(around))
            QTimer::singleShot(0, &control, [scroll, &control] { scroll->ensureWidgetVisible(&control); });
    }
    control.setFocus(Qt::TabFocusReason);
}

}  // namespace gw
