#include "table/limits.h"

#include "base/error.h"
#include "base/text.h"

namespace gw::limits {

void checkUnpacked(const QString& name, qint64 packed, qint64 unpacked) {
    if (unpacked > unpackedBytes)
        throw FileError(Text::tr("%1 unpacks to more than the limit of %2 GiB. Split it into several files.")
                            .arg(name, QString::number(unpackedBytes >> 30)));
    if (unpacked > alwaysUnpacked && unpacked / packingRatio > packed)
        throw FileError(Text::tr("%1 unpacks to more than %2 times its size, which is the limit. If it is a real "
                                 "table, unpack it first.")
                            .arg(name, QString::number(packingRatio)));
}

void refuseColumns(const QString& name, qint64 row) {
    throw FileError(Text::tr("%1, row %2: more than the limit of %3 columns.")
                        .arg(name, QString::number(row), formatCount(columns)));
}

void refuseCell(const QString& name, qint64 row) {
    throw FileError(
        Text::tr("%1, row %2: a cell is longer than the limit of %3 KiB, or the row than %4 MiB. A quotation mark may "
                 "be unclosed.")
            .arg(name, QString::number(row), QString::number(cellBytes >> 10U), QString::number(rowBytes >> 20U)));
}

}  // namespace gw::limits
