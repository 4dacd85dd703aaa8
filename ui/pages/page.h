#pragma once

#include "model/exporter.h"
#include "pages/page_kind.h"

#include <QWidget>

class QMenu;
class QPushButton;

namespace gw {

/// A page refreshes when the project changes while it is in view, and otherwise when it is next opened. Work that it
/// has begun goes on while it is out of view, until the project changes.
class Page : public QWidget {
    Q_OBJECT

public:
    Page(Exporter& exporter, const PageKind& kind);

    /// Shows a button that emits `backWanted`, for a page that was opened from the one named; hides it if that is
    /// empty.
    void offerWayBack(const QString& title);
    /// Adds what can be exported from this page.
    virtual void addExports(QMenu& /*menu*/) {}

Q_SIGNALS:
    void pageWanted(const QString& id);
    void backWanted();
    void importWanted(const QStringList& paths);

protected:
    static constexpr int margin = 8;

    virtual void refresh() = 0;
    void showEvent(QShowEvent* event) override;

    [[nodiscard]] const PageKind& kind() const { return kind_; }
    [[nodiscard]] Exporter& exporter() const { return exporter_; }
    [[nodiscard]] Document& document() const { return exporter_.document(); }
    [[nodiscard]] LatestJob& job() { return job_; }

    /// Makes the heading: the page's question, with `buttons` at the other end of the line.
    [[nodiscard]] QWidget* makeHeading(QList<QWidget*> buttons = {});
    /// A button that opens this page's exports.
    [[nodiscard]] QWidget* makeExportButton();

private:
    void invalidate();
    [[nodiscard]] QWidget* makeViewChooser();

    Exporter& exporter_;
    const PageKind& kind_;
    LatestJob job_;
    QPushButton* back_ = nullptr;
    bool outdated_ = true;
};

}  // namespace gw
