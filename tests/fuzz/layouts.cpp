#include "import/table_reader.h"

#include <cstdlib>

/// The guessing of layouts, reshaping included, through to records.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    const gw::TableInput input{{{.path = "ABC.csv", .contents = QByteArray(data, static_cast<qsizetype>(size))}},
                               {size % 2 == 0 ? "events" : "prices"}};
    try {
        const gw::ImportReport report = readRecords(input, gw::Survey(input), [](const gw::Record&) {});
        if (report.rowsRead != report.rowsKept + report.badRows + report.notes)
            std::abort();
    } catch (const gw::FileError&) {
        return 0;
    }
    return 0;
}
