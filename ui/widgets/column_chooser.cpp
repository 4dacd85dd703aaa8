#include "widgets/column_chooser.h"

#include "base/text.h"
#include "widgets/controls.h"
#include "widgets/icons.h"
#include "widgets/labels.h"

#include <QMenu>
#include <QToolButton>

#include <algorithm>

namespace gw {

void addColumnChoices(QMenu& menu, const std::vector<Column>& columns, const QStringList& hidden,
                      const std::function<void(const QString&)>& toggle) {
    const auto isShown = [&](const Column& column) { return !hidden.contains(column.key); };
    for (const Column& column : columns) {
        QAction* entry = menu.addAction(withoutMnemonic(column.heading.simplified()), &menu,
                                        [toggle, key = column.key] { toggle(key); });
        entry->setObjectName("column_" + column.key);
        entry->setCheckable(true);
        entry->setChecked(isShown(column));
        entry->setEnabled(!isShown(column) || std::ranges::count_if(columns, isShown) > 1);
    }
}

QToolButton* columnsButton(const std::function<void(QMenu&)>& fill) {
    auto* button = described(new QToolButton, Text::tr("Columns"),
                             Text::tr("Chooses the columns that this table shows, copies, saves and pins."));
    button->setObjectName("columns");
    button->setText(button->accessibleName());
    button->setIcon(iconCalled("columns"));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    button->setPopupMode(QToolButton::InstantPopup);

    auto* menu = new QMenu(button);
    button->setMenu(menu);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, fill] {
        clearMenu(*menu);
        fill(*menu);
    });
    return button;
}

}  // namespace gw
