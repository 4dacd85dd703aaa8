#include "render/document_layout.h"

#include <QFontDatabase>
#include <QFontMetricsF>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gw {

bool IllustratedReport::recordNext(const HouseStyle& style, bool forPreview) {
    if (fontFamily.isEmpty()) {
        // Liberation Serif has the widths of Times New Roman, so tables fit alike in both documents.
        const QStringList faces{"Liberation Serif", "Times New Roman"};
        const auto found = std::ranges::find_if(faces, QFontDatabase::hasFamily);
        fontFamily = found == faces.end() ? "DejaVu Serif" : *found;
        wordFamily = faces.back();
        if (!style.font.isEmpty())
            fontFamily = wordFamily = style.font;
    }
    const std::vector<const NumberedExhibit*> all = report.exhibits();
    const auto next = std::ranges::find_if(all, [&](const NumberedExhibit* exhibit) {
        return std::holds_alternative<Figure>(exhibit->content) && !inText.contains(exhibit->number);
    });
    if (next == all.end())
        return false;
    const NumberedExhibit& exhibit = **next;
    const auto& figure = std::get<Figure>(exhibit.content);
    inText.emplace(exhibit.number, Drawing(figure, exhibit.edits, style, /*withText=*/false));
    if (!forPreview)
        standalone.emplace(exhibit.number, Drawing(figure, exhibit.edits, style, /*withText=*/true));
    return true;
}

QSizeF sizeOnPage(const Drawing& drawing) {
    const QSizeF size = drawing.sizeMm();
    return size * pointsPerMm * std::min({1.0, textWidthMm / size.width(), 200 / size.height()});
}

QFont measuringFont(const QString& family, bool bold, bool italic) {
    QFont font(family);
    font.setPixelSize(100);
    font.setBold(bold);
    font.setItalic(italic);
    font.setStyleStrategy(QFont::PreferNoShaping);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

TableLayout::TableLayout(const Table& table, const QString& fontFamily) {
    const QFontMetricsF plain(measuringFont(fontFamily, /*bold=*/false));
    const QFontMetricsF bold(measuringFont(fontFamily, /*bold=*/true));
    // For each column, in ems: its longest word, below which it cannot wrap, and its longest cell.
    std::vector<double> least(table.columns.size());
    std::vector<double> most(table.columns.size());
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const auto measure = [&](const QString& text, const QFontMetricsF& metrics, bool wraps) {
            for (const QString& word : text.simplified().split(u' '))
                least[c] = std::max(least[c], std::min(11.0, metrics.horizontalAdvance(word) / 98));
            most[c] = std::max({most[c], least[c], wraps ? 0 : std::min(36.0, metrics.horizontalAdvance(text) / 98)});
        };
        measure(table.columns[c].heading, bold, table.isNumeric(c));
        for (std::size_t r = 0; r < table.rows.size(); ++r)
            measure(table.textAt(r, c), table.rows[r].emphasis ? bold : plain, /*wraps=*/false);
    }
    const auto count = static_cast<double>(table.columns.size());
    const double room = std::max(count, (textWidthMm * pointsPerMm) - (2 * padding * count));
    const double narrowest = std::accumulate(least.begin(), least.end(), 0.0);
    const double widest = std::accumulate(most.begin(), most.end(), 0.0);
    // Smaller type is better than wrapped cells, down to 8 points. Word accepts only whole and half points.
    points = std::max(2.0, std::floor(2 * std::min({points, std::max(8.0, room / widest), room / narrowest})) / 2);
    const double share =
        widest > narrowest ? std::clamp(((room / points) - narrowest) / (widest - narrowest), 0.0, 1.0) : 0;
    const double spare = (room - (points * std::lerp(narrowest, widest, share))) / count;
    for (std::size_t c = 0; c < table.columns.size(); ++c)
        widths.push_back((points * std::lerp(least[c], most[c], share)) + spare + (2 * padding));
}

}  // namespace gw
