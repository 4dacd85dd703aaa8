#include "model/exporter.h"

#include "base/error.h"
#include "base/text.h"
#include "exhibit/table_formats.h"
#include "pages/pinning.h"
#include "render/document_layout.h"
#include "report/report.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>

#include <algorithm>

namespace gw {

Exporter::Exporter(Document& document) : document_(document) {}

LatestJob& Exporter::freshJob() {
    if (const auto idle = std::ranges::find_if_not(jobs_, &LatestJob::isRunning); idle != jobs_.end())
        return *idle;
    LatestJob& job = jobs_.emplace_back(document_.activity());
    connect(&job, &LatestJob::failed, this, &Exporter::failed);
    return job;
}

void Exporter::finish(const QString& title, const QString& where, const QString& reason) {
    document_.log(AuditEntry::now("export", title + " → " + QFileInfo(where).fileName(), reason));
    Q_EMIT done(Text::tr("%1 went to %2.").arg(title, where));
}

void Exporter::write(const QString& title, const QString& path, const std::function<void(const Progress&)>& write) {
    freshJob().runLatest(
        Text::tr("Exporting"),
        [write](const Progress& progress) {
            write(progress);
            return true;
        },
        [this, title, path](bool) { finish(title, path); });
}

void Exporter::save(const Drawing& drawing, const QString& title, const QString& path, double dpi) {
    write(title, path, [=](const Progress&) { drawing.save(path, dpi); });
}

void Exporter::save(const Table& table, const QString& path) {
    write(table.title, path, [=](const Progress&) { saveTable(table, path); });
}

void Exporter::copy(const Drawing& drawing, const QString& title) {
    freshJob().runLatest(
        Text::tr("Exporting"), [drawing](const Progress&) { return std::pair(drawing.toImage(300), drawing.toSvg()); },
        [this, title](const std::pair<QImage, QByteArray>& forms) {
            auto* data = new QMimeData;
            data->setImageData(forms.first);
            data->setData("image/svg+xml", forms.second);
            QGuiApplication::clipboard()->setMimeData(data);
            finish(title, Text::tr("the clipboard"));
        });
}

void Exporter::read(const std::function<std::function<void(Project&)>(const Progress&)>& read) {
    freshJob().runLatest(Text::tr("Importing"), read, [this](const std::function<void(Project&)>& change) {
        document_.edit(Text::tr("Import"), change);
    });
}

void Exporter::copy(const Table& table) {
    copy(table.title, [table] { return table; });
}

void Exporter::copy(const QString& title, const std::function<Table()>& make) {
    const auto work = [make](const Progress&) {
        const Table table = make();
        return std::pair(toHtml(table), toTabbed(table));
    };
    freshJob().runLatest(Text::tr("Exporting"), work, [this, title](const std::pair<QString, QString>& forms) {
        auto* data = new QMimeData;
        data->setHtml(forms.first);
        data->setText(forms.second);
        QGuiApplication::clipboard()->setMimeData(data);
        finish(title, Text::tr("the clipboard"));
    });
}

void Exporter::pin(const QString& sheet, const Exhibit& content, const ExhibitEdits& edits, const Project& source) {
    freshJob().runLatest(
        Text::tr("Pin"), [=](const Progress&) { return gw::pin(sheet, content, edits, source); },
        [this](const PinnedExhibit& pinned) {
            document_.edit(Text::tr("Pin"), [&](Project& project) { project.exhibits.push_back(pinned); });
            Q_EMIT done(Text::tr("\"%1\" is pinned, and is now in the report.")
                            .arg(pinned.edits.title.isEmpty() ? titleOf(*pinned.content) : pinned.edits.title));
        });
}

void Exporter::updateExhibits() {
    using Updates = std::pair<std::vector<PinnedExhibit>, QStringList>;
    const auto work = [project = document_.project()](const Progress& progress) {
        Updates updates;
        for (const PinnedExhibit& pinned : project.exhibits) {
            try {
                if (!staleness(pinned, project).isEmpty())
                    updates.first.push_back(refreshed(pinned, project, progress));
            } catch (const Unavailable& reason) {
                updates.second.append(Text::tr("%1: %2").arg(titleOf(*pinned.content), reason.message()));
            }
        }
        return updates;
    };
    freshJob().runLatest(Text::tr("Update"), work, [this](const Updates& updates) {
        if (!updates.first.empty())
            document_.edit(Text::tr("Update"), [&](Project& project) {
                for (const PinnedExhibit& fresh : updates.first)
                    std::ranges::replace(project.exhibits, fresh.id, fresh, &PinnedExhibit::id);
            });
        if (!updates.second.isEmpty())
            Q_EMIT failed(updates.second.join(u'\n'));
    });
}

void Exporter::writeReport(const Project& project, const QString& folder, bool withData, const QString& reason) {
    freshJob().runLatest(
        Text::tr("Computing the report"), [=](const Progress& progress) { return buildReport(project, progress); },
        [=, this](Report report) {
            illustrate(std::make_shared<IllustratedReport>(IllustratedReport{std::move(report)}), project, folder,
                       withData, reason);
        });
}

// One figure for each turn of the event loop. The empty job in between keeps the progress bar and Cancel alive.
void Exporter::illustrate(const std::shared_ptr<IllustratedReport>& illustrated, const Project& project,
                          const QString& folder, bool withData, const QString& reason) {
    const bool more = illustrated->recordNext(project.style);
    freshJob().runLatest(
        Text::tr("Writing the report"),
        [=](const Progress& progress) {
            return more ? QString() : writeReportFolder(*illustrated, project, withData, folder, progress);
        },
        [=, this](const QString& digest) {
            if (more) {
                illustrate(illustrated, project, folder, withData, reason);
                return;
            }
            finish(Text::tr("The report"), folder, (reason + u' ' + Text::tr("Digest %1").arg(digest)).trimmed());
            Q_EMIT reportWritten(folder);
        });
}

}  // namespace gw
