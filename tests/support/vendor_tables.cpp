#include "support/vendor_tables.h"

#include "import/table_reader.h"
#include "support/support.h"
#include "table/zip.h"

#include <bit>

namespace gw::test {
namespace {

std::optional<double> storedNumber(const QString& cell) {
    bool isNumber = false;
    const double value = cell.toDouble(&isNumber);
    return isNumber ? std::optional(value) : std::nullopt;
}

QByteArray littleEndian(int width, std::initializer_list<qint64> numbers) {
    QByteArray bytes;
    for (const qint64 number : numbers)
        for (int i = 0; i < width; ++i)
            bytes += static_cast<char>(static_cast<quint64>(number) >> (8 * i));
    return bytes;
}

QByteArray biffRecord(int type, const QByteArray& body) {
    return littleEndian(2, {type, body.size()}) + body;
}

/// [MS-CFB] with one stream of under 60 KB: a header, the allocation table, the directory, then the stream.
QByteArray compoundFile(const QByteArray& stream) {
    const qint64 sectors = std::max<qint64>(8, (stream.size() / 512) + 1);
    const QByteArray header = QByteArray::fromHex("d0cf11e0a1b11ae1").leftJustified(24, 0) +
                              littleEndian(2, {0x3e, 3, -2, 9, 6, 0, 0, 0}) +
                              littleEndian(4, {0, 1, 1, 0, 4096, -2, 0, -2, 0, 0});
    QByteArray table = littleEndian(4, {-3, -2});
    for (qint64 sector = 1; sector <= sectors; ++sector)
        table += littleEndian(4, {sector == sectors ? -2 : sector + 2});
    const auto entry = [](const QString& name, int type, qint64 child, qint64 start, qint64 size) {
        QByteArray bytes;
        for (const QChar letter : name)
            bytes += littleEndian(2, {letter.unicode()});
        bytes = bytes.leftJustified(64, 0) + littleEndian(2, {2 * (name.size() + 1), 0x100 + type}) +
                littleEndian(4, {-1, -1, child});
        return bytes.leftJustified(116, 0) + littleEndian(4, {start, size, 0});
    };
    const QByteArray directory = entry("Root Entry", 5, 1, -2, 0) + entry("Workbook", 2, -1, 2, 512 * sectors);
    return header.leftJustified(512, '\xff') + table.leftJustified(512, '\xff') + directory.leftJustified(512, 0) +
           stream.leftJustified(512 * sectors, 0);
}

}  // namespace

VendorRows vendorRows(const Source& file, const QString& table, const QString& columns) {
    return vendorRows(TableInput{{file}, {.table = table}}, columns);
}

VendorRows vendorRows(const TableInput& input, const QString& columns) {
    VendorRows result;
    const ImportReport report = importTable(input, [&](const Record& record) {
        QStringList cells;
        for (const QString& key : columns.split(u' ')) {
            const Cell& cell = record.values[input.mapping.schema().find(key).value_or(0)];
            cells.append(isEmpty(cell) ? "-" : exactText(cell));
        }
        result.rows.append(cells.join(u' '));
    });
    result.rows.sort();
    result.said = report.notices.join(u'\n');
    for (const Problem& problem : report.problems)
        result.said += problem.text;
    return result;
}

Source textOf(const TextGrid& grid, QChar separator) {
    QString text;
    for (const QStringList& row : grid)
        text += row.join(separator) + u'\n';
    return pasted(text.toUtf8(), "prices.csv");
}

Source xlsxOf(const NamedSheets& sheets) {
    QString names;
    QString links;
    Archive parts;
    for (const auto& [name, grid] : sheets) {
        QString rows;
        for (const QStringList& row : grid) {
            rows += "<row>";
            for (const QString& cell : row)
                rows += QString(storedNumber(cell) ? "<c><v>%1</v></c>" : "<c t='inlineStr'><is><t>%1</t></is></c>")
                            .arg(cell);
            rows += "</row>";
        }
        names += QString("<sheet name='%1' r:id='%1'/>").arg(name);
        links += QString("<Relationship Id='%1' Type='x/worksheet' Target='%1.xml'/>").arg(name);
        parts.insert({"xl/" + name + ".xml", "<worksheet><sheetData>" + rows.toUtf8() + "</sheetData></worksheet>"});
    }
    parts.insert({"xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + names.toUtf8() + "</sheets></workbook>"});
    parts.insert({"xl/_rels/workbook.xml.rels", "<R>" + links.toUtf8() + "</R>"});
    return pasted(zipped(parts), "prices.xlsx");
}

Source xlsOf(const NamedSheets& sheets) {
    const QByteArray begin = biffRecord(0x809, littleEndian(2, {0x600, 0x10}));
    const QByteArray end = biffRecord(0x0a, {});
    qsizetype offset = begin.size() + end.size();
    for (const auto& sheet : sheets)
        offset += 12 + sheet.first.size();
    QByteArray globals = begin;
    QByteArray bodies;
    for (const auto& [name, grid] : sheets) {
        globals += biffRecord(0x85, littleEndian(4, {offset + bodies.size()}) +
                                        littleEndian(1, {0, 0, name.size(), 0}) + name.toLatin1());
        bodies += begin;
        for (qsizetype row = 0; row < std::ssize(grid); ++row) {
            for (qsizetype column = 0; column < grid[row].size(); ++column) {
                const QString& cell = grid[row][column];
                const QByteArray place = littleEndian(2, {row, column, 0});
                const std::optional<double> number = storedNumber(cell);
                bodies += number ? biffRecord(0x203, place + littleEndian(8, {std::bit_cast<qint64>(*number)}))
                                 : biffRecord(0x204, place + littleEndian(2, {cell.size()}) + '\0' + cell.toLatin1());
            }
        }
        bodies += end;
    }
    return pasted(compoundFile(globals + end + bodies), "prices.xls");
}

}  // namespace gw::test
