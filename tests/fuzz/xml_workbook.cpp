#include "base/error.h"
#include "table/rows.h"

/// The opening makes every input go to the reader of XML workbooks.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    const QByteArray text = "<Workbook xmlns:ss='urn:schemas-microsoft-com:office:spreadsheet'>" +
                            QByteArray(data, static_cast<qsizetype>(size));
    try {
        gw::readRows({.path = "a.xml", .contents = text}, {}, [](const gw::RawRow&) { return true; });
    } catch (const gw::FileError&) {
        return 0;
    }
    return 0;
}
