#include "exhibit/table_formats.h"
#include "table/resource_table.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace gw {
namespace {

// The size of a page at \footnotesize, in the narrowest and shortest of LaTeX's standard classes. Widths are in digits.
constexpr double latexWidth = 78;
constexpr double latexGap = 1.5;
constexpr int latexLines = 36;

QString latexCharacter(char32_t code) {
    static const std::map<QString, QString> named = [] {
        std::map<QString, QString> all;
        for (const ResourceRow& row : resourceTable("typesetting/latex.csv"))
            all[row.text("character")] = row.text("latex");
        return all;
    }();
    QString text = QString::fromUcs4(&code, 1);
    if (named.contains(text))
        return named.at(text);
    if (QStringView(u"&%$#_{}").contains(text))
        return u'\\' + text;
    if (code < 0x7f || (code >= 0xc0 && code <= 0xff && !QStringView(u"ÐðÞþ").contains(text)))
        return text;
    // This character would stop pdfLaTeX, which gets its code point instead. XeLaTeX and LuaLaTeX print the character.
    return QStringLiteral(R"(\ifdefined\Umathchar %1\else{[U+%2]}\fi{})")
        .arg(text, QString::number(code, 16).toUpper());
}

QString latexText(const QString& text) {
    QString result;
    int unbroken = 0;
    for (const char32_t code : printable(text).simplified().toUcs4()) {
        if (code == U'"')
            result += unbroken == 0 ? "``" : "''";
        else
            result += latexCharacter(code);
        unbroken = code == U' ' ? 0 : unbroken + 1;
        if (unbroken >= 14 && unbroken % 2 == 0)
            result += "\\allowbreak{}";
    }
    return result;
}

double widthInDigits(const QString& text) {
    double width = 0;
    for (const QChar c : text) {
        const double other = c.unicode() > 0x2ff && c != u'−' ? 2 : 1;
        width += c.isUpper() || QStringView(u"mw%−+=<>×÷").contains(c) ? 1.6 : other;
    }
    return width;
}

/// Columns that fit side by side. Each panel of a wide table repeats the first column.
struct Panel {
    std::vector<std::size_t> columns;
    std::vector<double> widths;

    [[nodiscard]] double total() const {
        return std::accumulate(widths.begin(), widths.end(), latexGap * static_cast<double>(widths.size()));
    }

    [[nodiscard]] int linesOf(const Table& table, std::size_t row) const {
        int lines = 1;
        for (std::size_t i = 0; i < columns.size(); ++i)
            lines =
                std::max(lines, static_cast<int>(std::ceil(widthInDigits(table.textAt(row, columns[i])) / widths[i])));
        return lines;
    }

    [[nodiscard]] QString line(const Table& table, const std::function<QString(std::size_t)>& textOf) const {
        QStringList cells;
        for (const std::size_t column : columns)
            cells.append((table.isNumeric(column) ? "\\raggedleft " : "\\raggedright ") + latexText(textOf(column)));
        return cells.join(" & ") + " \\tabularnewline\n";
    }

    [[nodiscard]] QString row(const Table& table, std::size_t index) const {
        return line(table, [&](std::size_t column) { return table.textAt(index, column); });
    }

    [[nodiscard]] QString tabular(const Table& table, const QString& rows) const {
        QString layout;
        for (const double width : widths)
            layout += "p{" + QString::number(width / latexWidth, 'f', 3) + "\\linewidth}";
        return "{\\footnotesize\\setlength{\\tabcolsep}{3pt}\n\\begin{tabular}{" + layout + "}\n\\toprule\n" +
               line(table, [&](std::size_t column) { return table.columns[column].heading; }) + "\\midrule\n" + rows +
               "\\bottomrule\n\\end{tabular}}\n";
    }
};

std::vector<Panel> panelsOf(const Table& table) {
    std::vector<double> least(table.columns.size(), 2);
    std::vector<double> most(table.columns.size());
    std::vector<Panel> panels;
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        for (std::size_t r = 0; r <= table.rows.size(); ++r) {
            const QString text = r == 0 ? table.columns[c].heading.simplified() : table.textAt(r - 1, c).simplified();
            most[c] = std::max(most[c], widthInDigits(text));
            for (const QString& word : text.split(u' '))
                least[c] = std::max(least[c], widthInDigits(word.left(14)));
        }
        least[c] = std::max(least[c], table.isNumeric(c) ? 0 : std::min(most[c], most[c] > 60 ? 24.0 : 12.0));
        if (panels.empty())
            panels.emplace_back();
        else if (panels.back().total() + least[c] + latexGap > latexWidth)
            panels.push_back({{0}, {least[0]}});
        panels.back().columns.push_back(c);
        panels.back().widths.push_back(least[c]);
    }
    for (Panel& panel : panels) {
        double wanted = 0;
        for (const std::size_t c : panel.columns)
            wanted += std::max(0.0, most[c] - least[c]);
        const double share = std::clamp((latexWidth - panel.total()) / std::max(wanted, 1.0), 0.0, 1.0);
        for (std::size_t i = 0; const std::size_t c : panel.columns)
            panel.widths[i++] += share * std::max(0.0, most[c] - least[c]);
    }
    return panels;
}

}  // namespace

QString toLatex(const Table& table) {
    const std::vector<Panel> panels = panelsOf(table);
    QStringList parts;
    for (const Panel& panel : panels) {
        QString rows;
        int lines = 0;
        for (std::size_t r = 0; r < table.rows.size(); ++r) {
            if (lines > 0 && lines + panel.linesOf(table, r) > latexLines) {
                parts.append(panel.tabular(table, std::exchange(rows, {})));
                lines = 0;
            }
            lines += panel.linesOf(table, r);
            rows += panel.row(table, r);
        }
        parts.append(panel.tabular(table, rows));
    }
    const QString caption = "\\caption{" + latexText(table.title) + "}\n";
    const QString note = "\\par\\smallskip{\\footnotesize " + latexText(noteOf(table)) + "\\par}\n";
    if (parts.size() <= 1)
        return "\\begin{table}[htbp]\n\\centering\n" + caption + parts.join(QString()) + note + "\\end{table}\n";
    // A float cannot break across pages, so the parts stand in the text.
    parts.front().prepend("\\expandafter\\def\\csname @captype\\endcsname{table}\n" + caption);
    QString tex;
    for (const QString& part : parts)
        tex += "\\par\\medskip\\noindent\\begin{minipage}{\\linewidth}\n\\centering\n" + part + "\\end{minipage}\n";
    return tex + note;
}

}  // namespace gw
