#include "base/error.h"
#include "table/reading.h"

#include <QBuffer>

/// The input is the workbook's own stream. The container around it is libgsf's to read.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    QBuffer unused;
    try {
        gw::readBiff({{.path = "a.xls"}, unused, {}, [](const gw::RawRow&) { return true; }, gw::Progress()},
                     {data, size});
    } catch (const gw::FileError&) {
        return 0;
    }
    return 0;
}
