#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "exhibit/table_formats.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <algorithm>
#include <clocale>

namespace gw {
namespace {

/// libxlsxwriter prints numbers with printf, which under the user's locale may write a decimal comma.
class PointDecimals {
public:
#ifdef _WIN32
    PointDecimals() {
        _configthreadlocale(_ENABLE_PER_THREAD_LOCALE);
        std::setlocale(LC_NUMERIC, "C");
    }
    ~PointDecimals() { _configthreadlocale(_DISABLE_PER_THREAD_LOCALE); }
#else
    PointDecimals() : before_(uselocale(newlocale(LC_ALL_MASK, "C", nullptr))) {}
    ~PointDecimals() {
        if (locale_t ours = uselocale(before_); ours != before_)
            freelocale(ours);
    }
#endif
    Q_DISABLE_COPY_MOVE(PointDecimals)

#ifndef _WIN32
private:
    locale_t before_;
#endif
};

class WorkbookWriter {
public:
    explicit WorkbookWriter(const QString& path) : book_(workbook_new(path.toUtf8().constData())) {
        if (book_ == nullptr)
            throw std::bad_alloc();
        lxw_doc_properties properties{};
        properties.created = 946684800;  // a fixed date, so that the same tables give the same file
        workbook_set_properties(book_, &properties);
        wrapped_ = workbook_add_format(book_);
        format_set_text_wrap(wrapped_);
        format_set_align(wrapped_, LXW_ALIGN_VERTICAL_TOP);
    }

    void add(const Table& table) {
        lxw_worksheet* sheet = workbook_add_worksheet(book_, sheetName(table.title).toUtf8().constData());
        if (sheet == nullptr)
            sheet = workbook_add_worksheet(book_, nullptr);
        constexpr lxw_row_t headingRow = 2;
        write(sheet, 0, 0, table.title, format(/*decimals=*/0, /*bold=*/true));
        qsizetype totalWidth = 1;
        for (std::size_t c = 0; c < table.columns.size(); ++c) {
            const auto column = static_cast<lxw_col_t>(c);
            qsizetype width = table.columns[c].heading.size();
            write(sheet, headingRow, column, table.columns[c].heading.simplified(),
                  format(/*decimals=*/0, /*bold=*/true, table.isNumeric(c)));
            for (std::size_t r = 0; r < table.rows.size(); ++r) {
                write(sheet, static_cast<lxw_row_t>(headingRow + 1 + r), column, table.rows[r].cells[c],
                      format(table.decimalsAt(r, c), table.rows[r].emphasis));
                width = std::max(width, table.textAt(r, c).size());
            }
            width = std::min<qsizetype>(width, 70) + 2;
            totalWidth += width;
            worksheet_set_column(sheet, column, column, static_cast<double>(width), nullptr);
        }
        const QString note = noteOf(table);
        if (table.columns.size() > 1)
            worksheet_merge_range(sheet, 1, 0, 1, static_cast<lxw_col_t>(table.columns.size() - 1), "", wrapped_);
        write(sheet, 1, 0, cellOf(note), wrapped_);
        const qsizetype lines = std::min<qsizetype>((note.size() / totalWidth) + 1, 12);
        worksheet_set_row(sheet, 1, LXW_DEF_ROW_HEIGHT * static_cast<double>(lines), nullptr);
        worksheet_fit_to_pages(sheet, 1, 0);
        worksheet_freeze_panes(sheet, headingRow + 1, 0);
    }

    /// Finishes the workbook, and returns false if any write failed.
    bool close() { return workbook_close(book_) == LXW_NO_ERROR && sound_; }

private:
    QString sheetName(QString title) {
        static const QRegularExpression forbidden(R"([\[\]:*?/\\'])");
        title = printable(title).remove(forbidden).simplified().left(27).trimmed();
        QString name = title;
        for (int number = 2; names_.contains(name, Qt::CaseInsensitive); ++number)
            name = title + u' ' + QString::number(number);
        names_.append(name);
        return name;
    }

    lxw_format* format(int decimals, bool bold, bool right = false) {
        lxw_format*& known = formats_[{decimals, bold, right}];
        if (known == nullptr) {
            known = workbook_add_format(book_);
            format_set_num_format(
                known, (decimals == 0 ? QByteArray("#,##0") : "#,##0." + QByteArray(decimals, '0')).constData());
            if (bold)
                format_set_bold(known);
            if (right)
                format_set_align(known, LXW_ALIGN_RIGHT);
        }
        return known;
    }

    void write(lxw_worksheet* sheet, lxw_row_t row, lxw_col_t column, const Cell& cell, lxw_format* style) {
        lxw_error status = LXW_NO_ERROR;
        if (const auto* number = std::get_if<double>(&cell))
            status = worksheet_write_number(sheet, row, column, *number, style);
        else if (!isEmpty(cell))
            status = worksheet_write_string(sheet, row, column,
                                            printable(exactText(cell)).left(32000).toUtf8().constData(), style);
        sound_ = sound_ && status == LXW_NO_ERROR;
    }

    lxw_workbook* book_;
    lxw_format* wrapped_ = nullptr;
    QStringList names_;
    std::map<std::tuple<int, bool, bool>, lxw_format*> formats_;
    bool sound_ = true;
};

}  // namespace

QByteArray toXlsx(const std::vector<Table>& tables) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("tables.xlsx");
    if (folder.isValid()) {
        const PointDecimals decimals;
        WorkbookWriter writer(path);
        for (const Table& table : tables)
            writer.add(forReading(table));
        if (writer.close())
            return readFile(path);
    }
    throw FileError(
        Text::tr("The workbook could not be built. A table may have more rows than Excel allows, or %1 may be full.")
            .arg(QDir::tempPath()));
}

}  // namespace gw
