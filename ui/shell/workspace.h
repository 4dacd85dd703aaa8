#pragma once

#include "model/exporter.h"
#include "pages/page_kind.h"

#include <QWidget>

class QSplitter;
class QStackedWidget;
class QTabBar;

namespace gw {

class Page;

/// The pages under their two rows of tabs, beside the event inspector. A page is built when it is first opened.
class Workspace : public QWidget {
    Q_OBJECT

public:
    explicit Workspace(Exporter& exporter);

    /// Every page's id, in the order of the tabs.
    [[nodiscard]] QStringList pageIds() const;
    [[nodiscard]] QString currentId() const;
    [[nodiscard]] Page* currentPage() const;
    void open(const QString& id);

    /// To the next or previous page, round the end.
    void step(int by);

Q_SIGNALS:
    void lessonWanted(int index);

private:
    struct Tabs {
        QList<const PageKind*> pages;
        int current = 0;
    };

    void showSection(int index);
    void showPage(int index);
    Page* build(const PageKind& kind);

    Exporter& exporter_;
    std::vector<Tabs> sections_;
    std::map<QString, Page*> built_;
    QTabBar* sectionTabs_;
    QTabBar* pageTabs_;
    QStackedWidget* stack_;
    QWidget* inspector_;
};

}  // namespace gw
