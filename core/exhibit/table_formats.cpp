#include "exhibit/table_formats.h"

#include "base/text.h"
#include "table/csv_writer.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QXmlStreamWriter>

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

/// Spreadsheets and TeX want a plain hyphen for minus, and no locale's marks.
QString portableText(const Table& table, std::size_t row, std::size_t column) {
    const Cell& cell = table.rows[row].cells[column];
    if (const auto* number = std::get_if<double>(&cell)) {
        const QString digits = QString::number(std::abs(*number), 'f', table.decimalsAt(row, column));
        return *number < 0 && digits.toDouble() != 0 ? u'-' + digits : digits;
    }
    return printable(exactText(cell)).simplified();
}

/// The headings, then each row, as texts.
std::vector<QStringList> textRows(const Table& table,
                                  const std::function<QString(const QString&, bool isText)>& dress) {
    std::vector<QStringList> lines(table.rows.size() + 1);
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        lines[0].append(dress(printable(table.columns[c].heading).simplified(), /*isText=*/true));
        for (std::size_t r = 0; r < table.rows.size(); ++r)
            lines[r + 1].append(
                dress(portableText(table, r, c), std::holds_alternative<QString>(table.rows[r].cells[c])));
    }
    return lines;
}

}  // namespace

QString printable(QString text) {
    return text.removeIf([](QChar c) {
        return (c.unicode() < 0x20 && c != u'\n' && c != u'\t') || c.unicode() >= 0xfffe ||
               (c.unicode() >= 0xfdd0 && c.unicode() <= 0xfdef);
    });
}

QByteArray toCsv(const Table& table) {
    CsvWriter csv;
    QStringList headings;
    for (const Column& column : table.columns)
        headings.append(column.heading.simplified());
    csv.addRow(table.simulated ? headings << Text::tr("Data") : headings);
    for (Row row : table.rows) {
        if (table.simulated)
            row.cells.emplace_back(Text::tr("Simulated"));
        csv.addRow(row.cells);
    }
    return "\xef\xbb\xbf" + csv.bytes();  // without the mark Excel reads UTF-8 as its own code page
}

QString toTabbed(const Table& table) {
    const auto dress = [](const QString& text, bool isText) {
        QString guarded = isText ? withFormulaGuard(text) : text;
        return guarded.startsWith(u'"') ? u'"' + guarded.replace(u'"', "\"\"") + u'"' : guarded;
    };
    QString result;
    for (const QStringList& line : textRows(forReading(table), dress))
        result += line.join(u'\t') + u'\n';
    return table.simulated ? result + Text::tr("Simulated data.") + u'\n' : result;
}

QString toHtml(const Table& table) {
    // Word ignores a style sheet in pasted text, so each cell carries its whole style. It keeps the table between the
    // margins if that is given as a share of them, in type that leaves room.
    const int points = std::clamp(80 / std::max(1, static_cast<int>(table.columns.size())), 6, 10);
    QString html;
    QXmlStreamWriter xml(&html);
    const auto addCell = [&](const QString& text, bool isText, bool bold, std::size_t span = 1) {
        // Excel honours this number format, and leaves such a cell as text.
        const QString kind = isText ? QStringLiteral(R"(mso-number-format:'\@';text-align:left)") : "text-align:right";
        xml.writeStartElement("td");
        if (span > 1)
            xml.writeAttribute("colspan", QString::number(span));
        xml.writeAttribute("style",
                           QStringLiteral("padding:2pt 3pt;font-size:%1pt;word-wrap:break-word;").arg(points) + kind);
        bold ? xml.writeTextElement("b", text) : xml.writeCharacters(text);
        xml.writeEndElement();
    };
    const auto addAcross = [&](const QString& text, bool bold) {
        xml.writeStartElement("tr");
        addCell(printable(text), /*isText=*/true, bold, table.columns.size());
        xml.writeEndElement();
    };

    xml.writeStartElement("table");
    for (const auto& [name, value] : {std::pair("width", "100%"),
                                      {"border", "1"},
                                      {"cellspacing", "0"},
                                      {"cellpadding", "3"},
                                      {"style", "width:100%;border-collapse:collapse"}})
        xml.writeAttribute(name, value);
    addAcross(table.title, /*bold=*/true);
    const std::vector<QStringList> lines = textRows(forReading(table), [](const QString& text, bool) { return text; });
    for (std::size_t line = 0; line < lines.size(); ++line) {
        const Row* row = line == 0 ? nullptr : &table.rows[line - 1];
        xml.writeStartElement("tr");
        for (std::size_t c = 0; const QString& text : lines[line]) {
            addCell(text, row == nullptr || std::holds_alternative<QString>(row->cells[c]),
                    row == nullptr || row->emphasis);
            ++c;
        }
        xml.writeEndElement();
    }
    if (!noteOf(table).isEmpty())
        addAcross(noteOf(table), /*bold=*/false);
    xml.writeEndElement();
    return R"(<html><head><meta charset="utf-8"></head><body>)" + html + "</body></html>";
}

QString toPlainText(const Table& table) {
    std::vector<QStringList> lines = textRows(table, [](const QString& text, bool) { return text; });
    for (qsizetype c = 0; c < std::ssize(table.columns); ++c) {
        const qsizetype width =
            std::ranges::max(lines, {}, [&](const QStringList& line) { return line[c].size(); })[c].size();
        const bool numeric = table.isNumeric(static_cast<std::size_t>(c));
        for (QStringList& line : lines)
            line[c] = numeric ? line[c].rightJustified(width) : line[c].leftJustified(width);
    }
    QString text = table.title + u'\n';
    for (const QStringList& line : lines) {
        text += line.join("  ");
        while (text.endsWith(u' '))
            text.chop(1);
        text += u'\n';
    }
    return noteOf(table).isEmpty() ? text : text + printable(noteOf(table)) + u'\n';
}

QJsonValue rowsJson(const Table& table) {
    QJsonArray list;
    QJsonObject byKey;
    for (const Row& row : table.rows) {
        QJsonObject object;
        for (std::size_t c = row.key.isEmpty() ? 0 : 1; c < table.columns.size(); ++c)
            if (!isEmpty(row.cells[c]))
                object[table.columns[c].key] = cellJson(row.cells[c]);
        if (row.key.isEmpty())
            list.append(object);
        else if (!object.isEmpty())
            byKey[row.key] = table.columns.size() == 2 ? cellJson(row.cells[1]) : object;
    }
    return !table.rows.empty() && list.isEmpty() ? QJsonValue(byKey) : QJsonValue(list);
}

}  // namespace gw
