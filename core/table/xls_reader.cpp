#include "base/error.h"
#include "base/text.h"
#include "table/formats.h"
#include "table/limits.h"

#include <QFile>

#include <freexl.h>

namespace gw {
namespace {

void setCell(RowBuilder& row, std::size_t column, const FreeXL_CellValue& cell) {
    if (cell.type == FREEXL_CELL_INT)
        row.setNumber(column, cell.value.int_value);
    else if (cell.type == FREEXL_CELL_DOUBLE)
        row.setNumber(column, cell.value.double_value);
    else if (cell.type != FREEXL_CELL_NULL && cell.value.text_value != nullptr)
        row.setText(column, cell.value.text_value, cell.type == FREEXL_CELL_DATE || cell.type == FREEXL_CELL_DATETIME);
}

}  // namespace

TableFormat readXls(const Reading& reading) {
    const QString name = reading.source.name();
    if (reading.device.size() > limits::xlsBytes)
        throw FileError(Text::tr("%1 is larger than the limit of %2 MiB for xls. Save it as xlsx or CSV.")
                            .arg(name, QString::number(limits::xlsBytes >> 20)));
    const auto check = [&](bool sound) {
        if (!sound)
            throw FileError(Text::tr("%1 is damaged, has a password, or is not a workbook. Open it in a spreadsheet "
                                     "and save it as xlsx.")
                                .arg(name));
    };
    check(!reading.source.contents);
    const void* book = nullptr;
    const int status = freexl_open(QFile::encodeName(reading.source.path).constData(), &book);
    const std::unique_ptr<const void, int (*)(const void*)> closer(book, freexl_close);
    check(status == FREEXL_OK);
    const auto info = [&](unsigned short what) {
        unsigned int value = 0;
        check(freexl_get_info(book, what, &value) == FREEXL_OK);
        return value;
    };
    check(info(FREEXL_BIFF_PASSWORD) != FREEXL_BIFF_OBFUSCATED);

    TableFormat format{.from1904 = info(FREEXL_BIFF_DATEMODE) == FREEXL_BIFF_DATEMODE_1904};
    for (unsigned int sheet = 0; sheet < info(FREEXL_BIFF_SHEET_COUNT); ++sheet) {
        const char* title = nullptr;
        check(freexl_get_worksheet_name(book, static_cast<unsigned short>(sheet), &title) == FREEXL_OK);
        format.sheets.append(QString::fromUtf8(title));
    }
    unsigned int rows = 0;
    unsigned short columns = 0;
    check(freexl_select_active_worksheet(book, static_cast<unsigned short>(chooseSheet(reading, format))) ==
              FREEXL_OK &&
          freexl_worksheet_dimensions(book, &rows, &columns) == FREEXL_OK);
    RowBuilder builder(reading);
    for (unsigned int row = 0; row < rows; ++row) {
        builder.start(row + 1);
        for (unsigned short column = 0; column < columns; ++column) {
            FreeXL_CellValue cell{};
            check(freexl_get_cell_value(book, row, column, &cell) == FREEXL_OK);
            setCell(builder, column, cell);
        }
        if (!builder.finish())
            break;
    }
    return format;
}

}  // namespace gw
