#include "render/document_layout.h"

#include "base/files.h"
#include "base/parallel.h"
#include "base/text.h"
#include "exhibit/table_formats.h"
#include "render/chart.h"
#include "report/bundle.h"
#include "table/zip.h"

#include <QDir>
#include <QFile>
#include <QFontMetricsF>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <cmath>
#include <numeric>

namespace gw {

bool IllustratedReport::recordNext(const HouseStyle& style) {
    fontFamily = ChartStyle(style, false).font.family();
    for (const Block& block : report.blocks) {
        const auto* exhibit = std::get_if<NumberedExhibit>(&block);
        const auto* figure = exhibit != nullptr ? std::get_if<Figure>(&exhibit->content) : nullptr;
        if (figure != nullptr && !inText.contains(exhibit->number)) {
            inText.emplace(exhibit->number, Drawing(*figure, exhibit->edits, style, false));
            standalone.emplace(exhibit->number, Drawing(*figure, exhibit->edits, style, true));
            return true;
        }
    }
    return false;
}

QSizeF sizeOnPage(const Drawing& drawing) {
    const QSizeF size = drawing.sizeMm();
    return size * pointsPerMm * std::min({1.0, textWidthMm / size.width(), 200 / size.height()});
}

QFont measuringFont(const QString& family, bool bold) {
    QFont font(family);
    font.setPixelSize(100);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

TableLayout::TableLayout(const Table& table, const QString& fontFamily) {
    const QFontMetricsF plain(measuringFont(fontFamily, false));
    const QFontMetricsF bold(measuringFont(fontFamily, true));
    // For each column, in ems: its longest word, below which it cannot wrap, and its longest cell.
    std::vector<double> least(table.columns.size());
    std::vector<double> most(table.columns.size());
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const auto measure = [&](const QString& text, const QFontMetricsF& metrics, bool wraps) {
            for (const QString& word : text.simplified().split(u' '))
                least[c] = std::max(least[c], std::min(11.0, metrics.horizontalAdvance(word) / 98));
            most[c] = std::max({most[c], least[c], wraps ? 0 : metrics.horizontalAdvance(text) / 98});
        };
        measure(table.columns[c].heading, bold, table.isNumeric(c));
        for (std::size_t r = 0; r < table.rows.size(); ++r)
            measure(table.textAt(r, c), table.rows[r].emphasis ? bold : plain, false);
    }
    const auto count = static_cast<double>(table.columns.size());
    const double room = std::max(count, (textWidthMm * pointsPerMm) - (2 * padding * count));
    const double narrowest = std::accumulate(least.begin(), least.end(), 0.0);
    const double widest = std::accumulate(most.begin(), most.end(), 0.0);
    // Smaller type is better than wrapped cells, down to 7 points. Word takes only halves.
    points = std::max(2.0, std::floor(2 * std::min({points, std::max(7.0, room / widest), room / narrowest})) / 2);
    const double share =
        widest > narrowest ? std::clamp(((room / points) - narrowest) / (widest - narrowest), 0.0, 1.0) : 0;
    const double spare = (room - (points * std::lerp(narrowest, widest, share))) / count;
    for (std::size_t c = 0; c < table.columns.size(); ++c)
        widths.push_back((points * std::lerp(least[c], most[c], share)) + spare + (2 * padding));
}

void writeReportFolder(const IllustratedReport& illustrated, const Project& project, bool withData,
                       const QString& folder, const Progress& progress) {
    const QuietProgress quiet(progress);
    std::vector<std::pair<QString, std::function<QByteArray()>>> files{
        {"report.docx", [&] { return reportDocx(illustrated, quiet); }},
        {"report.pdf", [&] { return reportPdf(illustrated, quiet); }},
        {"tables.xlsx", [&] { return toXlsx(illustrated.report.tables()); }},
        {"replication.zip", [&] { return replicationBundle(project, withData, quiet); }}};
    for (const Block& block : illustrated.report.blocks) {
        const auto* exhibit = std::get_if<NumberedExhibit>(&block);
        if (exhibit == nullptr || !std::holds_alternative<Figure>(exhibit->content))
            continue;
        const Drawing* drawing = &illustrated.standalone.at(exhibit->number);
        const QString stem = QStringLiteral("figures/figure-%1").arg(exhibit->number, 2, 10, QChar(u'0'));
        files.emplace_back(stem + ".pdf", [drawing] { return drawing->toPdf(); });
        files.emplace_back(stem + ".svg", [drawing] { return drawing->toSvg(); });
        files.emplace_back(stem + ".png", [drawing] { return drawing->toPng(300); });
        files.emplace_back(stem + ".csv",
                           [exhibit] { return toCsv(numbersBehind(std::get<Figure>(exhibit->content))); });
    }
    std::vector<QByteArray> contents(files.size());
    parallelSteps(files.size(), progress, [&](std::size_t i) { contents[i] = files[i].second(); });

    const QDir target(folder);
    const bool exists = target.mkpath("figures");
    const QTemporaryDir staging(target.filePath(".staging-XXXXXX"));
    if (!exists || !staging.isValid() || !QDir(staging.path()).mkdir("figures"))
        throw FileError(Text::tr("The folder %1 cannot be written to. Choose another.").arg(folder));
    for (std::size_t i = 0; i < files.size(); ++i)
        writeFile(staging.filePath(files[i].first), contents[i]);
    // An earlier report's figures would pass for this one's.
    static const QRegularExpression ours(R"(^figure-\d+\.(pdf|svg|png|csv)$)");
    for (const QString& old : QDir(target.filePath("figures")).entryList(QDir::Files).filter(ours))
        QFile::remove(target.filePath("figures/" + old));
    for (const auto& [name, make] : files)
        replaceFile(staging.filePath(name), target.filePath(name));
}

}  // namespace gw
