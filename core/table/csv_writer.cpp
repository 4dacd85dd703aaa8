#include "table/csv_writer.h"

#include <QStringList>

#include <algorithm>
#include <vector>

namespace gw {
namespace {

/// Leading apostrophes are looked past, so that guarding and unguarding are inverses.
bool looksLikeFormula(const QString& text) {
    const auto* first = std::ranges::find_if(text, [](QChar c) { return c != u'\'' && c != u' '; });
    return first != text.end() && QStringView(u"=+-@\t\r").contains(*first);
}

}  // namespace

QString withFormulaGuard(const QString& text) {
    return looksLikeFormula(text) ? u'\'' + text : text;
}

QString withoutFormulaGuard(const QString& text) {
    return text.startsWith(u'\'') && looksLikeFormula(text) ? text.mid(1) : text;
}

void CsvWriter::addRow(std::span<const Cell> cells) {
    for (const Cell& cell : cells) {
        if (&cell != cells.data())
            bytes_ += ',';
        const auto* text = std::get_if<QString>(&cell);
        QByteArray field = (text != nullptr ? withFormulaGuard(*text) : exactText(cell)).toUtf8();
        const bool special = text != nullptr && std::ranges::any_of(field, [](char c) {
                                 return std::string_view(",;\t\"\r\n").find(c) != std::string_view::npos;
                             });
        bytes_ += special ? '"' + field.replace('"', "\"\"") + '"' : field;
    }
    bytes_ += '\n';
}

void CsvWriter::addRow(const QStringList& texts) {
    addRow(std::vector<Cell>(texts.begin(), texts.end()));
}

}  // namespace gw
