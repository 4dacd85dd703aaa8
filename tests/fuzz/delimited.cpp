#include "base/error.h"
#include "table/rows.h"

#include <cstdlib>

/// Gzip, encodings, separators and quotes. Rows are numbered upwards.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    qint64 last = 0;
    try {
        gw::readRows({.path = "a.csv", .contents = QByteArray(data, static_cast<qsizetype>(size))}, {},
                     [&](const gw::RawRow& row) {
                         if (row.cells.empty() || std::exchange(last, row.number) >= row.number)
                             std::abort();
                         for (const gw::RawCell& cell : row.cells)
                             (void)gw::decodeText(cell.text);
                         return true;
                     });
    } catch (const gw::FileError&) {
        return 0;
    }
    return 0;
}
