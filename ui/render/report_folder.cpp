#include "base/files.h"
#include "base/parallel.h"
#include "bundle/bundle.h"
#include "exhibit/table_formats.h"
#include "pages/catalogue.h"
#include "render/document_layout.h"
#include "report/report.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace gw {

QString writeReportFolder(IllustratedReport illustrated, const Project& project, bool withData, const QString& folder,
                          const Progress& progress) {
    const QuietProgress quiet(progress);
    std::map<QString, QByteArray> files;
    std::vector<std::function<void()>> steps;
    const auto add = [&](const QString& path, const std::function<QByteArray()>& make) {
        steps.emplace_back([slot = &files[path], make] { *slot = make(); });
    };
    // The documents carry the bundle's digest, so they wait for it while the figures are drawn.
    steps.emplace_back([&, zip = &files["replication.zip"], pdf = &files["report.pdf"], word = &files["report.docx"]] {
        const Bundle bundle = replicationBundle(project, illustrated.report, withData, quiet);
        *zip = bundle.zip;
        illustrated.report.digest = bundle.digest;
        parallelFor(2, quiet, [&](std::size_t i) {
            if (i == 0)
                *word = reportDocx(illustrated, project.outline.word, quiet);
            else
                *pdf = reportPdf(illustrated, quiet);
        });
    });
    add("tables.xlsx", [&] { return toXlsx(illustrated.report.tables()); });
    if (project.otherStudy && std::ranges::count(illustrated.report.tables(), QString("schedule"), &Table::id) > 0)
        add("schedule.xlsx",
            [&] { return toXlsx({makeSheet(page::reconcile(), reportedProject(project), quiet).table("schedule")}); });
    for (const NumberedExhibit* exhibit : illustrated.report.exhibits()) {
        if (!std::holds_alternative<Figure>(exhibit->content))
            continue;
        const Drawing* drawing = &illustrated.standalone.at(exhibit->number);
        const QString stem = "figures/" + exhibit->stem();
        add(stem + ".png", [drawing] { return drawing->toPng(300); });
        add(stem + ".pdf", [drawing] { return drawing->toPdf(); });
        add(stem + ".svg", [drawing] { return drawing->toSvg(); });
        add(stem + ".csv", [exhibit] { return toCsv(numbersBehind(std::get<Figure>(exhibit->content))); });
    }
    parallelSteps(steps.size(), progress, [&](std::size_t i) { steps[i](); });

    // Figures left by an earlier report are removed, as they would be mistaken for this report's.
    static const QRegularExpression ours(R"(^figure-\d+\.(pdf|svg|png|csv)$)");
    QStringList earlier = QDir(QDir(folder).filePath("figures")).entryList(QDir::Files).filter(ours);
    for (QString& name : earlier)
        name.prepend("figures/");
    replaceFiles(folder, files, earlier);
    return illustrated.report.digest;
}

}  // namespace gw
