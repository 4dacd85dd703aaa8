#include "table/workbook_cells.h"

#include "base/error.h"
#include "base/text.h"
#include "table/limits.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace gw {

namespace {

/// Invalid for a time with no date. Excel's system of 1900 counts a 29 February in that year, which it did not have.
QDate workbookDate(double number, DaySystem days) {
    constexpr double lastDay = 2'958'465;  // 31 December 9999
    constexpr qint64 falseLeapDay = 60;
    if (!(number >= 1 && number < lastDay + 1))
        return {};
    const auto whole = static_cast<qint64>(number + 1e-7);
    if (days == DaySystem::From1904)
        return QDate(1904, 1, 1).addDays(whole);
    return QDate(1899, 12, 30).addDays(whole < falseLeapDay ? whole + 1 : whole);
}

}  // namespace

// ECMA-376 part 1, 18.8.30: the built-in formats, then the letters of a custom one.
Shown shownBy(int id, QString code) {
    static const QRegularExpression literals(R"("[^"]*"|\[[^\]]*\]|[\\_*].|General)",
                                             QRegularExpression::CaseInsensitiveOption);
    code = code.remove(literals).toLower();
    const bool builtInDate =
        (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
    if (code.isEmpty() ? builtInDate : code.contains(u'd') || code.contains(u'y'))
        return Shown::Date;
    return id == 9 || id == 10 || code.contains(u'%') ? Shown::Percent : Shown::Plain;
}

void setWorkbookNumber(RowBuilder& row, std::size_t column, double number, Shown shown, DaySystem days) {
    if (const QDate date = shown == Shown::Date ? workbookDate(number, days) : QDate(); date.isValid())
        row.setText(column, date.toString(Qt::ISODate).toStdString(), /*typed=*/true);
    else if (shown == Shown::Percent && std::isfinite(number))
        row.setText(column, QString::number(100 * number, 'g', 15).toStdString() + '%', /*typed=*/true);
    else
        row.setNumber(column, number);
}

std::string workbookText(QString text) {
    return text.remove(u'\r').toStdString();
}

QString attribute(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& entry : xml.attributes())
        if (entry.name() == name)
            return entry.value().toString();
    return {};
}

void refuseWorkbook(const Source& source) {
    throw FileError(
        Text::tr("%1 is a damaged workbook. Open it in a spreadsheet and save it again.").arg(source.name()));
}

void checkWorkbookText(const Source& source, qint64 bytes) {
    if (bytes > limits::workbookTextBytes)
        throw FileError(Text::tr("%1 holds more text than the limit of %2 MiB. Save the sheet as CSV.")
                            .arg(source.name(), QString::number(limits::workbookTextBytes >> 20)));
}

}  // namespace gw
