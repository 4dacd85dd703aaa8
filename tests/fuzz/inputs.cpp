#include "base/error.h"
#include "gamma/assumptions.h"
#include "table/rows.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    try {
        (void)gw::inputTable("tax_series")
            .import({.path = "a.csv", .contents = QByteArray(data, static_cast<qsizetype>(size))});
    } catch (const gw::FileError&) {
        return 0;
    }
    return 0;
}
