#pragma once

#include "table/rows.h"

/// Refusals that name the format of a file which cannot be read.
namespace gw {

/// Throws FileError if these first bytes, once any gzip is unpacked, are those of a known format that cannot be read.
void refuseOtherFormat(const Source& source, const QByteArray& head);

/// For a zip archive with these parts, which is not an xlsx workbook.
[[noreturn]] void refuseArchive(const Source& source, const QStringList& parts);

/// For a file that is not text, and is of no known format.
[[noreturn]] void refuseUnknownFormat(const Source& source);

}  // namespace gw
