#pragma once

#include "model/exporter.h"

#include <QStackedWidget>

#include <map>

namespace gw {

class HeadlineStrip;
class Page;
class PageList;
struct PageKind;
struct WindowPage;

/// The list of pages, the page in view, and beside it the rules and the selection, where they bear on it. A page is
/// built when it is first opened.
class Workspace : public QWidget {
    Q_OBJECT

public:
    /// `banners` go above the page.
    Workspace(Exporter& exporter, const HeadlineStrip& headline, const QList<QWidget*>& banners);

    /// Every view's id, in the order of the list.
    [[nodiscard]] QStringList pageIds() const;
    [[nodiscard]] QString currentId() const;
    [[nodiscard]] Page* currentPage() const;
    /// Opens the view with this id.
    void open(const QString& id);
    /// Opens one of the list's pages, on the view that it last showed.
    void openPage(const QString& id);
    /// Opens the next or previous page, wrapping round at either end of the list.
    void step(int by);
    /// Opens a page that has the setting's control, and goes to it.
    void goTo(const Setting& setting);

Q_SIGNALS:
    void opened();
    void importWanted(const QStringList& paths);

private:
    Page* build(const PageKind& kind);
    void showPanel();
    /// Opens a view with a way back to the present one, unless they are views of one page.
    void visit(const QString& id);
    void followScenario();

    Exporter& exporter_;
    const PageKind* current_ = nullptr;
    std::map<QString, Page*> built_;
    std::map<const WindowPage*, const PageKind*> lastViews_;
    std::map<const WindowPage*, const PageKind*> calledFor_;  ///< by the scenario, when it last changed
    const WindowPage* listed_ = nullptr;                      ///< the page that is current in the list
    const PageKind* cameFrom_ = nullptr;
    PageList* list_;
    QStackedWidget* stack_;
    QWidget* panel_;
};

}  // namespace gw
