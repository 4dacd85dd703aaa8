#pragma once

#include "model/document.h"

#include <list>

namespace gw {

class Drawing;
struct IllustratedReport;

/// Moves things between a document and files or the clipboard. Each export runs in the background beside any others,
/// and is logged when done.
class Exporter : public QObject {
    Q_OBJECT

public:
    explicit Exporter(Document& document);

    [[nodiscard]] Document& document() const { return document_; }

    /// `write` runs on a worker.
    void write(const QString& title, const QString& path, const std::function<void(const Progress&)>& write);
    void save(const Drawing& drawing, const QString& title, const QString& path, double dpi);
    void save(const Table& table, const QString& path);
    void copy(const Drawing& drawing, const QString& title);
    void copy(const Table& table);
    void copy(const QString& title, const std::function<Table()>& make);

    /// `read` runs on a worker, and returns the change to make with what it has read.
    void read(const std::function<std::function<void(Project&)>(const Progress&)>& read);

    /// `source` is the project that the exhibit was made from.
    void pin(const QString& sheet, const Exhibit& content, const ExhibitEdits& edits, const Project& source);
    /// Writes the report of `project`, which is the document's project or a copy with another outline.
    void writeReport(const Project& project, const QString& folder, bool withData, const QString& reason);

    /// Makes every stale exhibit again, as one step to undo.
    void updateExhibits();

Q_SIGNALS:
    void done(const QString& message);
    void failed(const QString& message);
    void reportWritten(const QString& folder);

private:
    LatestJob& freshJob();
    void finish(const QString& title, const QString& where, const QString& reason = {});
    void illustrate(const std::shared_ptr<IllustratedReport>& illustrated, const Project& project,
                    const QString& folder, bool withData, const QString& reason);

    Document& document_;
    std::list<LatestJob> jobs_;
};

}  // namespace gw
