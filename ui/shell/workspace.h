#pragma once

#include "model/exporter.h"

#include <QStackedWidget>

#include <map>

namespace gw {

class HeadlineStrip;
class Page;
class PageList;
struct PageKind;

/// The list of pages, the page in view, and beside it the rules and the selection, where they bear on it. A page is
/// built when it is first opened.
class Workspace : public QWidget {
    Q_OBJECT

public:
    /// `banners` go above the page.
    Workspace(Exporter& exporter, const HeadlineStrip& headline, const QList<QWidget*>& banners);

    /// Every page's id, in the order of the list.
    [[nodiscard]] QStringList pageIds() const;
    [[nodiscard]] QString currentId() const;
    [[nodiscard]] Page* currentPage() const;
    void open(const QString& id);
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

    Exporter& exporter_;
    const PageKind* current_ = nullptr;
    std::map<QString, Page*> built_;
    PageList* list_;
    QStackedWidget* stack_;
    QWidget* panel_;
};

}  // namespace gw
