#include "base/error.h"
#include "base/text.h"
#include "table/data_set_dates.h"
#include "table/file_format.h"
#include "table/numbers.h"
#include "table/reading.h"

#include <QDate>
#include <QDir>
#include <QFileInfo>
#include <QIODevice>
#include <QRegularExpression>

#include <readstat.h>

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

/// By the name of their set, then by value.
using ValueLabels = std::map<std::string, std::map<double, std::string>>;

/// Whether a set's labels are mostly numbers, as when a column of digits was encoded as if it were names.
bool standForNumbers(const std::map<double, std::string>& labels) {
    return 2 * std::ranges::count_if(labels,
                                     [](const auto& entry) { return readNumber(entry.second, '.').has_value(); }) >
           std::ssize(labels);
}

/// ReadStat calls back from C, which no exception may cross.
struct DataSet {
    DataSet(const Reading& reading, Package maker, ValueLabels known)
        : row(reading), package(maker), labels(std::move(known)) {
        if (package != Package::Spss)
            format.days = DaySystem::From1960;
        row.start(1);
    }

    int guarded(const std::function<bool()>& step) {
        try {
            stopped = !step();
        } catch (...) {
            failure = std::current_exception();
        }
        return stopped || failure ? READSTAT_HANDLER_ABORT : READSTAT_HANDLER_OK;
    }

    bool addVariable(readstat_variable_t* variable, const char* labelSet) {
        static const QRegularExpression builtIn(R"(^(BEST|COMMA|DOLLAR|PERCENT|[DEFZ]|\$.*|)[\d.]*$)");
        const auto set = labels.find(labelSet != nullptr ? labelSet : "");
        labelled.push_back(set == labels.end() ? nullptr : &set->second);
        encoded.push_back(set != labels.end() && standForNumbers(set->second));
        if (set == labels.end() && !QString::fromUtf8(labelSet).contains(builtIn))
            format.lostLabels.append(QString::fromUtf8(readstat_variable_get_name(variable)));
        row.setText(timeScales.size(), readstat_variable_get_name(variable));
        const QString shown = QString::fromUtf8(readstat_variable_get_format(variable));
        timeScales.push_back(timeScaleOf(shown, package));
        if (const QString why = whyNotDates(shown, package);
            !why.isEmpty() && readstat_variable_get_type_class(variable) == READSTAT_TYPE_CLASS_NUMERIC)
            format.notDates[QString::fromUtf8(readstat_variable_get_name(variable))] = why;
        return timeScales.size() < variables || row.finish();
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
            addLabel(column, readstat_double_value(value));
        }
        return column + 1 < variables || row.finish();
    }

    void addLabel(std::size_t column, double number) {
        const std::map<double, std::string>* set = labelled.at(column);
        if (set == nullptr || !std::isfinite(number) || !set->contains(number))
            return;
        encoded[column] ? row.setText(column, set->at(number)) : row.setLabel(column, set->at(number));
    }

    void setNumber(std::size_t column, double number, bool single) {
        const std::optional<TimeScale>& scale = timeScales.at(column);
        const double days = scale ? std::floor(number / scale->unitsPerDay) : 0;
        if (scale && std::abs(days) < 1e6)
            row.setText(column, scale->origin.addDays(static_cast<qint64>(days)).toString(Qt::ISODate).toStdString(),
                        /*typed=*/true);
        else if (single)  // Stata's default: 0.1 is stored as 0.100000001
            row.setText(column, shortestFloat(static_cast<float>(number)), /*typed=*/true);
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
    Package package;
    ValueLabels labels;
    std::vector<const std::map<double, std::string>*> labelled;  ///< for each variable
    std::vector<bool> encoded;
    TableFormat format;
    std::size_t variables = 0;
    std::vector<std::optional<TimeScale>> timeScales;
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

using Parser = std::unique_ptr<readstat_parser_t, void (*)(readstat_parser_t*)>;
using Parse = readstat_error_t (*)(readstat_parser_t*, const char*, void*);

/// A pass of its own, because Stata keeps the labels after the rows and SAS in another file.
ValueLabels readLabels(const Source& source, Parse parse) {
    const Parser parser(readstat_parser_init(), readstat_parser_free);
    readstat_set_value_label_handler(
        parser.get(), [](const char* set, readstat_value_t value, const char* label, void* context) -> int {
            try {
                if (readstat_value_type_class(value) == READSTAT_TYPE_CLASS_NUMERIC &&
                    std::isfinite(readstat_double_value(value)))
                    (*static_cast<ValueLabels*>(context))[set][readstat_double_value(value)] = label;
                return READSTAT_HANDLER_OK;
            } catch (const std::bad_alloc&) {
                return READSTAT_HANDLER_ABORT;
            }
        });
    const std::unique_ptr<QIODevice> device = source.open();
    readThrough(*device, parser.get());
    ValueLabels labels;
    if (const readstat_error_t status = parse(parser.get(), "", &labels); status != READSTAT_OK)
        throw FileError(
            Text::tr("%1 cannot be read: %2.").arg(source.name(), QString::fromUtf8(readstat_error_message(status))));
    return labels;
}

/// SAS only marks a deleted row, and ReadStat 1.1 returns it. Their count is the eighth integer of the first page's
/// row-size subheader (Shotwell and Cummins, "SAS7BDAT Database Binary Format").
qint64 deletedRows(QIODevice& file) {
    const QByteArray head = file.peek(256);
    if (head.size() < 256)
        return 0;
    const qint64 width = head[32] == 0x33 ? 8 : 4;
    const auto integerAt = [&](qint64 place, qint64 bytes) {
        QByteArray digits = place >= 0 && place < file.size() && file.seek(place) ? file.read(bytes) : QByteArray();
        if (head[37] == 1)  // little-endian
            std::ranges::reverse(digits);
        return digits.toHex().right(12).toLongLong(nullptr, 16);
    };
    const qint64 page = integerAt(head[35] == 0x33 ? 200 : 196, 4);
    const qint64 subheader = page + integerAt(page + (4 * width) + 8, width);
    const bool isRowSize = integerAt(subheader, 4) == 0xf7f7f7f7 || integerAt(subheader + width - 4, 4) == 0xf7f7f7f7;
    return isRowSize ? integerAt(subheader + (7 * width), width) : 0;
}

TableFormat readDataSet(const Reading& reading, Package package, Parse parse, ValueLabels labels) {
    const Parser parser(readstat_parser_init(), readstat_parser_free);
    readstat_set_metadata_handler(parser.get(), [](readstat_metadata_t* metadata, void* context) -> int {
        static_cast<DataSet*>(context)->variables = static_cast<std::size_t>(readstat_get_var_count(metadata));
        return READSTAT_HANDLER_OK;
    });
    readstat_set_variable_handler(parser.get(),
                                  [](int, readstat_variable_t* variable, const char* labelSet, void* context) {
                                      auto* data = static_cast<DataSet*>(context);
                                      return data->guarded([&] { return data->addVariable(variable, labelSet); });
                                  });
    readstat_set_value_handler(
        parser.get(), [](int observation, readstat_variable_t* variable, readstat_value_t value, void* context) {
            auto* data = static_cast<DataSet*>(context);
            return data->guarded([&] { return data->addValue(observation, variable, value); });
        });
    DataSet data(reading, package, std::move(labels));
    const std::unique_ptr<QIODevice> device = reading.source.open();
    readThrough(*device, parser.get());
    const readstat_error_t status = parse(parser.get(), "", &data);
    if (data.failure)
        std::rethrow_exception(data.failure);
    if (status != READSTAT_OK && !data.stopped)
        throw FileError(Text::tr("%1 cannot be read: %2.")
                            .arg(reading.source.name(), QString::fromUtf8(readstat_error_message(status))));
    return data.format;
}

TableFormat readSas(const Reading& reading) {
    if (const qint64 deleted = deletedRows(reading.device); deleted > 0)
        throw FileError(Text::tr("%1 still holds rows that were deleted in SAS (%2), and they cannot be told from the "
                                 "rest. Copy it in a DATA step, which leaves them behind.")
                            .arg(reading.source.name(), formatCount(deleted)));
    const QFileInfo file(reading.source.path);
    for (const QString& name : {file.completeBaseName(), QStringLiteral("formats")})
        if (const QString catalogue = file.dir().filePath(name + ".sas7bcat");
            !reading.source.contents && QFileInfo::exists(catalogue))
            return readDataSet(reading, Package::Sas, readstat_parse_sas7bdat,
                               readLabels({.path = catalogue}, readstat_parse_sas7bcat));
    return readDataSet(reading, Package::Sas, readstat_parse_sas7bdat, {});
}

TableFormat readStata(const Reading& reading) {
    return readDataSet(reading, Package::Stata, readstat_parse_dta, readLabels(reading.source, readstat_parse_dta));
}

TableFormat readSpss(const Reading& reading) {
    return readDataSet(reading, Package::Spss, readstat_parse_sav, readLabels(reading.source, readstat_parse_sav));
}

bool isSpssDataSet(QIODevice& device) {
    return device.peek(4) == "$FL2" || device.peek(4) == "$FL3";
}

/// A SAS data set's magic number begins with twelve zeros, and these bytes follow them.
bool isSasDataSet(QIODevice& device) {
    return device.peek(20).mid(12) == "\xc2\xea\x81\x60\xb3\x14\x11\xcf";
}

/// Newer files open with a tag. Older ones open with their version (104 to 115), byte order (1 or 2) and type (1).
bool isStataDataSet(QIODevice& device) {
    const QByteArray head = device.peek(16);
    const bool isOld =
        head.size() > 3 && head[0] >= 104 && head[0] <= 115 && (head[1] == 1 || head[1] == 2) && head[2] == 1;
    return isOld || head.startsWith("<stata_dta>");
}

}  // namespace

FileFormat sasFormat() {
    return {.name = "SAS", .suffixes = {"sas7bdat"}, .recognises = isSasDataSet, .read = readSas};
}

FileFormat spssFormat() {
    return {.name = "SPSS", .suffixes = {"sav", "zsav"}, .recognises = isSpssDataSet, .read = readSpss};
}

FileFormat stataFormat() {
    return {.name = "Stata", .suffixes = {"dta"}, .recognises = isStataDataSet, .read = readStata};
}

}  // namespace gw
