#pragma once

#include "model/jobs.h"
#include "pages/live_fields.h"
#include "pages/page_kind.h"

#include <QByteArray>

class QMenu;
namespace gw {

class Exporter;

/// What the user can do with the figures and tables of one page: edit, copy, save and pin them.
class SheetExhibits : public QObject {
    Q_OBJECT

public:
    SheetExhibits(Exporter& exporter, const PageKind& kind, QWidget* page);

    /// `source` is the project that the sheet was made from; absent for a draft.
    void take(Sheet sheet, std::optional<Project> source);
    /// Keeps the sheet on display, but no longer offers it for export.
    void markOutdated() { source_.reset(); }
    [[nodiscard]] bool isFinished() const { return source_.has_value(); }
    [[nodiscard]] const Sheet& asMade() const { return *made_; }
    /// With the user's edits. Its exhibits and rows are in the same order.
    [[nodiscard]] const std::shared_ptr<const Sheet>& asShown() const { return shown_; }

    void addAll(QMenu& menu);
    void addFigure(QMenu& menu, std::size_t figure);
    /// Adds the entries that put a note or a line at the place of `at`.
    void addPlacing(QMenu& menu, std::size_t figure, const Annotation& at);
    void addTable(QMenu& menu, const Table& table);
    void addColumns(QMenu& menu, const Table& table);
    void openEditor(std::size_t figure);
    void toggleLegendEntry(std::size_t figure, const QString& name);

Q_SIGNALS:
    void editsApplied();

private:
    using Change = std::function<void(ExhibitEdits&)>;

    void applyEdits();
    [[nodiscard]] QByteArray editsStamp() const;
    /// Returns a function that changes the edits of that figure or table, as one step to undo.
    [[nodiscard]] std::function<void(const Change&)> editorOf(const auto& exhibit);
    [[nodiscard]] ExhibitEdits editsOf(const auto& exhibit) const;

    Exporter& exporter_;
    const PageKind& kind_;
    QWidget* page_;
    LatestJob numbering_;
    std::shared_ptr<const Sheet> made_;
    std::shared_ptr<const Sheet> shown_;
    std::optional<Project> source_;
    std::optional<HeadlineNumbers> numbers_;  ///< of `source_`, once an edit has needed them
    QByteArray stamp_;                        ///< of the edits that `shown_` has
};

}  // namespace gw
