#include "base/error.h"
#include "base/text.h"
#include "table/formats.h"

#include <QDate>
#include <QIODevice>
#include <QRegularExpression>

#include <readstat.h>

#include <cmath>

namespace gw {
namespace {

/// How many of a variable's units make a day, if its display format says that it is a date; otherwise 0.
double unitsPerDay(const char* displayFormat) {
    static const QRegularExpression seconds("^(DATETIME|E8601DT|B8601DT|IS8601DT|DATEAMPM)");
    static const QRegularExpression days(
        "^(%-?T?D|DATE|YYMMDD|DDMMYY|MMDDYY|E8601DA|B8601DA|IS8601DA|WEEKDAT|WORDDAT|NLDATE)");
    const QString format = QString::fromUtf8(displayFormat).toUpper();
    if (format.startsWith("%TC"))
        return 86'400'000;
    if (format.contains(seconds))
        return 86'400;
    return format.contains(days) ? 1 : 0;
}

/// ReadStat calls back from C, which no exception may cross.
struct DataSet {
    explicit DataSet(const Reading& reading) : row(reading) { row.start(1); }

    int guarded(const std::function<bool()>& step) {
        try {
            stopped = !step();
        } catch (...) {
            failure = std::current_exception();
        }
        return stopped || failure ? READSTAT_HANDLER_ABORT : READSTAT_HANDLER_OK;
    }

    bool addVariable(readstat_variable_t* variable) {
        row.setText(dayLengths.size(), readstat_variable_get_name(variable));
        dayLengths.push_back(unitsPerDay(readstat_variable_get_format(variable)));
        return dayLengths.size() < variables || row.finish();
    }

    bool addValue(int observation, readstat_variable_t* variable, readstat_value_t value) {
        const auto column = static_cast<std::size_t>(readstat_variable_get_index(variable));
        if (column == 0)
            row.start(qint64(observation) + 2);
        if (readstat_value_type_class(value) == READSTAT_TYPE_CLASS_STRING) {
            const char* text = readstat_string_value(value);
            row.setText(column, text != nullptr ? text : "");
        } else if (readstat_value_is_missing(value, variable) == 0) {
            setNumber(column, readstat_double_value(value), readstat_value_type(value) == READSTAT_TYPE_FLOAT);
        }
        return column + 1 < variables || row.finish();
    }

    void setNumber(std::size_t column, double number, bool single) {
        const double days = dayLengths.at(column) > 0 ? std::floor(number / dayLengths[column]) : HUGE_VAL;
        if (std::abs(days) < 1e6)
            row.setText(column,
                        QDate(1960, 1, 1).addDays(static_cast<qint64>(days)).toString(Qt::ISODate).toStdString(), true);
        else if (single)  // Stata's default: 0.1 is stored as 0.100000001
            row.setText(column, shortestFloat(static_cast<float>(number)), true);
        else
            row.setNumber(column, number);
    }

    static std::string shortestFloat(float number) {
        int digits = 6;
        while (digits < 9 && QByteArray::number(number, 'g', digits).toFloat() != number)
            ++digits;
        return QByteArray::number(number, 'g', digits).toStdString();
    }

    RowBuilder row;
    std::size_t variables = 0;
    std::vector<double> dayLengths;
    std::exception_ptr failure;
    bool stopped = false;
};

/// ReadStat would open the path itself, and on Windows would take it for the local code page.
void readThrough(QIODevice& device, readstat_parser_t* parser) {
    readstat_set_io_ctx(parser, &device);
    readstat_set_open_handler(parser, [](const char*, void*) { return 0; });
    readstat_set_close_handler(parser, [](void*) { return 0; });
    readstat_set_update_handler(parser, [](long, readstat_progress_handler, void*, void*) { return READSTAT_OK; });
    readstat_set_read_handler(parser, [](void* buffer, std::size_t bytes, void* context) -> ssize_t {
        return static_cast<QIODevice*>(context)->read(static_cast<char*>(buffer), static_cast<qint64>(bytes));
    });
    readstat_set_seek_handler(parser,
                              [](readstat_off_t offset, readstat_io_flags_t whence, void* context) -> readstat_off_t {
                                  auto* file = static_cast<QIODevice*>(context);
                                  const qint64 from = whence == READSTAT_SEEK_CUR ? file->pos() : 0;
                                  const qint64 to = offset + (whence == READSTAT_SEEK_END ? file->size() : from);
                                  return to >= 0 && to <= file->size() && file->seek(to) ? to : -1;
                              });
}

TableFormat readDataSet(const Reading& reading, readstat_error_t (*parse)(readstat_parser_t*, const char*, void*)) {
    const std::unique_ptr<readstat_parser_t, void (*)(readstat_parser_t*)> parser(readstat_parser_init(),
                                                                                  readstat_parser_free);
    readstat_set_metadata_handler(parser.get(), [](readstat_metadata_t* metadata, void* context) -> int {
        static_cast<DataSet*>(context)->variables = static_cast<std::size_t>(readstat_get_var_count(metadata));
        return READSTAT_HANDLER_OK;
    });
    readstat_set_variable_handler(parser.get(), [](int, readstat_variable_t* variable, const char*, void* context) {
        auto* data = static_cast<DataSet*>(context);
        return data->guarded([&] { return data->addVariable(variable); });
    });
    readstat_set_value_handler(
        parser.get(), [](int observation, readstat_variable_t* variable, readstat_value_t value, void* context) {
            auto* data = static_cast<DataSet*>(context);
            return data->guarded([&] { return data->addValue(observation, variable, value); });
        });
    DataSet data(reading);
    const std::unique_ptr<QIODevice> device = reading.source.open();
    readThrough(*device, parser.get());
    const readstat_error_t status = parse(parser.get(), "", &data);
    if (data.failure)
        std::rethrow_exception(data.failure);
    if (status != READSTAT_OK && !data.stopped)
        throw FileError(Text::tr("%1 cannot be read: %2.")
                            .arg(reading.source.name(), QString::fromUtf8(readstat_error_message(status))));
    return {};
}

}  // namespace

TableFormat readSas(const Reading& reading) {
    return readDataSet(reading, readstat_parse_sas7bdat);
}

TableFormat readStata(const Reading& reading) {
    return readDataSet(reading, readstat_parse_dta);
}

}  // namespace gw
