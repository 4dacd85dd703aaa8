#include "base/error.h"
#include "table/rows.h"
#include "table/zip.h"

/// The input is the sheet, shared strings, styles and workbook parts between '|'. It is zipped here, because random
/// bytes would never get past an archive's checksums.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    const QList<QByteArray> parts = QByteArray(data, static_cast<qsizetype>(size)).split('|');
    const QByteArray book = gw::zipped(
        {{"xl/workbook.xml", parts.value(3, "<w><sheet name='S' id='a'/></w>")},
         {"xl/_rels/workbook.xml.rels",
          "<R><Relationship Id='a' Type='worksheet' Target='s'/><Relationship Type='sharedStrings' Target='t'/>"
          "<Relationship Type='styles' Target='u'/></R>"},
         {"xl/s", parts.value(0)},
         {"xl/t", parts.value(1)},
         {"xl/u", parts.value(2)}});
    try {
        gw::readRows({.path = "a.xlsx", .contents = book}, {}, [](const gw::RawRow&) { return true; });
    } catch (const gw::FileError&) {
        return 0;
    }
    return 0;
}
