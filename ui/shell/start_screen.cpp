#include "shell/start_screen.h"

#include "base/text.h"
#include "pages/catalogue.h"
#include "shell/main_window.h"
#include "shell/workspace.h"
#include "widgets/boxes.h"
#include "widgets/icons.h"
#include "widgets/labels.h"

#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QDir>
#include <QFileInfo>
#include <QListWidgetItem>
#include <QPushButton>
#include <QShowEvent>

namespace gw {

StartScreen::StartScreen(MainWindow& window)
    : recent_(described(new QListWidget, Text::tr("Recent"), {})),
      none_(quietLabel(Text::tr("Projects that you open or save will be listed here."))) {
    const auto way = [](const QString& name, const QString& icon, const QString& title, const QString& help,
                        const std::function<void()>& act) {
        auto* button = described(new QCommandLinkButton(title, help), title, help);
        button->setObjectName(name);
        button->setIcon(iconCalled(icon));
        button->setAutoDefault(true);
        QObject::connect(button, &QPushButton::clicked, button, act);
        return button;
    };
    QWidget* ways = columnOf(
        {typedLabel(Text::tr("Begin"), TypeSize::Large, /*bold=*/true),
         way("startOpen", "open", Text::tr("Open a project or an events file"),
             Text::tr("A .gamma project, or a table with a row for each dividend."), [&] { window.askToOpen(); }),
         way("startImport", "import", Text::tr("Import vendors' files"),
             Text::tr("Dividends, daily prices and an index, as they came."), [&] { window.importTables(); }),
         way("startDemo", "estimate", Text::tr("Explore the demonstration"),
             Text::tr("A simulated market, with a theta of 0.35 planted in it."), [&] { window.openPaths({"demo"}); }),
         way("startLearn", "learn", Text::tr("Learn the method"),
             Text::tr("A course from what a credit is to a study of your own."),
             [&] { window.workspace().open(page::lessons().id); }),
         nullptr},
        /*spacing=*/8);
    recent_->setObjectName("recent");
    recent_->setFrameShape(QFrame::NoFrame);
    recent_->setSpacing(4);
    recent_->setTextElideMode(Qt::ElideMiddle);
    recent_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated})
        connect(recent_, signal, this,
                [&](const QListWidgetItem* item) { window.openPaths({item->data(Qt::UserRole).toString()}); });
    auto* sides = new QWidget;
    QBoxLayout* across =
        stackIn(sides,
                {ways, columnOf({typedLabel(Text::tr("Recent"), TypeSize::Large, /*bold=*/true), none_, recent_},
                                /*spacing=*/8)},
                /*margin=*/0);
    across->setDirection(QBoxLayout::LeftToRight);
    across->setSpacing(32);
    across->setStretch(0, 1);
    across->setStretch(1, 1);
    QWidget* card = columnOf({typedLabel("Gamma Workbench", TypeSize::Display, /*bold=*/true),
                              quietLabel(Text::tr("What is a franking credit worth? Estimate it, challenge it, and "
                                                  "report it so that the other side can check.")),
                              sides},
                             /*spacing=*/16);
    card->setFixedSize(58 * fontMetrics().height(), 30 * fontMetrics().height());
    stackIn(this, {nullptr, rowOf({nullptr, card, nullptr}), nullptr}, /*margin=*/0);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setFocusProxy(ways->findChild<QPushButton*>());
}

void StartScreen::showEvent(QShowEvent* /*event*/) {
    recent_->clear();
    for (const QString& path : Storage::recentFiles()) {
        const QFileInfo file(path);
        auto* item = new QListWidgetItem(iconCalled(path.endsWith(".gamma") ? "report" : "data"),
                                         file.fileName() + u'\n' + QDir::toNativeSeparators(file.path()), recent_);
        item->setData(Qt::UserRole, path);
    }
    none_->setVisible(recent_->count() == 0);
}

}  // namespace gw
