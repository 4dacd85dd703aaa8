#include "project/series_codec.h"

#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    const std::optional<gw::NumberColumns> columns =
        gw::unpackColumns(QByteArray(data, static_cast<qsizetype>(size)), 1 + (size % 3));
    if (columns && !gw::unpackColumns(gw::packColumns(*columns), columns->size()))
        std::abort();
    return 0;
}
