#pragma once

#include "table/reading.h"
#include "table/rows.h"

#include <QStringList>

#include <vector>

class QIODevice;

namespace gw {

/// A kind of file from which a table can be read. Its contents identify it. Its suffixes only decide which files are
/// offered in the file chooser and taken from a folder.
struct FileFormat {
    QString name;
    QStringList suffixes;  ///< in lower case, without the dot
    /// Must leave the device at its start. Null for delimited text, which takes any file that no other format claims.
    bool (*recognises)(QIODevice& device) = nullptr;
    /// Throws FileError.
    TableFormat (*read)(const Reading& reading) = nullptr;
    /// Files with these suffixes often lie beside tables without being tables, as a saved mapping does. A folder yields
    /// them only if it has no others.
    bool hasSharedSuffixes = false;
};

// Each format is defined in the file that reads it, and listed in `fileFormats`.
[[nodiscard]] FileFormat delimitedFormat();
[[nodiscard]] FileFormat xlsxFormat();
[[nodiscard]] FileFormat xlsFormat();
[[nodiscard]] FileFormat sasFormat();
[[nodiscard]] FileFormat stataFormat();
[[nodiscard]] FileFormat spssFormat();
[[nodiscard]] FileFormat xmlWorkbookFormat();
[[nodiscard]] FileFormat jsonFormat();

/// Every format that can be imported. Where two recognise the same file, the earlier one reads it.
[[nodiscard]] const std::vector<FileFormat>& fileFormats();

/// The first format that recognises the device's contents, or delimited text if none does.
[[nodiscard]] const FileFormat& fileFormatOf(QIODevice& device);

/// The suffixes of all the formats, in the order of `fileFormats`, and then that of a zip archive of them.
[[nodiscard]] QStringList tableSuffixes();

/// Those of a folder's or an archive's files that are taken for tables, by their names, in order.
[[nodiscard]] QStringList tablesAmong(const QStringList& paths);

/// The first bytes of a text file as ASCII, without any byte-order mark or leading blanks, whatever its encoding.
[[nodiscard]] QByteArray openingText(QIODevice& device);

}  // namespace gw
