#include "table/other_formats.h"

#include "base/error.h"
#include "base/text.h"
#include "table/file_format.h"

#include <QLocale>

#include <array>

namespace gw {
namespace {

using namespace std::string_view_literals;

struct Signature {
    const char* format;
    std::string_view bytes;
    std::size_t offset = 0;
};

constexpr std::array tableSignatures = std::to_array<Signature>({{"R (.rds)", "X\n\0\0\0"sv},
                                                                 {"R (.rds)", "A\n2\n"},
                                                                 {"R (.rds)", "A\n3\n"},
                                                                 {"R (.RData)", "RDX2\n"},
                                                                 {"R (.RData)", "RDX3\n"},
                                                                 {"Parquet", "PAR1\x15"},
                                                                 {"Arrow", "ARROW1\0"sv},
                                                                 {"Feather", "FEA1\0"sv},
                                                                 {"SQLite", "SQLite format 3"},
                                                                 {"HDF5", "\x89HDF"},
                                                                 {"MATLAB", "MATLAB 5.0 MAT"},
                                                                 {"MATLAB", "MATLAB 7.3 MAT"},
                                                                 {"NumPy", "\x93NUMPY"},
                                                                 {"Python pickle", "\x80\x04\x95"},
                                                                 {"Python pickle", "\x80\x05\x95"},
                                                                 {"Microsoft Access", "Standard Jet DB", 4},
                                                                 {"Microsoft Access", "Standard ACE DB", 4},
                                                                 {"SAS transport", "HEADER RECORD*******LIB"},
                                                                 {"SPSS portable", "ASCII SPSS PORT FILE", 40},
                                                                 {"EViews", "New MicroTSP Workfile"},
                                                                 {"PDF", "%PDF-"},
                                                                 {"Rich Text", "{\\rtf"},
                                                                 {"PNG", "\x89PNG"},
                                                                 {"JPEG", "\xff\xd8\xff"}});

constexpr std::array packingSignatures = std::to_array<Signature>({{"7-Zip", "7z\xbc\xaf"},
                                                                   {"RAR", "Rar!\x1a"},
                                                                   {"bzip2", "1AY&SY", 4},
                                                                   {"xz", "\xfd"
                                                                          "7zXZ"},
                                                                   {"Zstandard", "\x28\xb5\x2f\xfd"},
                                                                   {"tar", "ustar\0"sv, 257},
                                                                   {"tar", "ustar  \0"sv, 257},
                                                                   {"zip", "PK\x03\x04"}});

[[noreturn]] void refuseAs(const Source& source, const char* format) {
    throw FileError(Text::tr("%1 is in the format of %2, which cannot be read. Open it in the program that made it, "
                             "and save the table as CSV or xlsx.")
                        .arg(source.name(), QString::fromUtf8(format)));
}

}  // namespace

void refuseOtherFormat(const Source& source, const QByteArray& head) {
    const std::string_view bytes(head.constData(), static_cast<std::size_t>(head.size()));
    const auto matches = [&](const Signature& signature) {
        return bytes.size() > signature.offset && bytes.substr(signature.offset).starts_with(signature.bytes);
    };
    for (const Signature& signature : tableSignatures)
        if (matches(signature))
            refuseAs(source, signature.format);
    for (const Signature& signature : packingSignatures)
        if (matches(signature))
            throw FileError(Text::tr("%1 is packed with %2, which cannot be read here. Unpack it first.")
                                .arg(source.name(), QString::fromUtf8(signature.format)));
}

void refuseArchive(const Source& source, const QStringList& parts) {
    if (parts.contains("estimate.R"))
        throw FileError(Text::tr("%1 is a replication bundle. Verify it, or unpack it and open its events.csv.")
                            .arg(source.name()));
    for (const auto& [part, format] : {std::pair("content.xml", "OpenDocument"),
                                       {"xl/workbook.bin", "Excel Binary (.xlsb)"},
                                       {"word/document.xml", "Word"},
                                       {"Index/Document.iwa", "Apple Numbers"}})
        if (parts.contains(QString::fromUtf8(part)))
            refuseAs(source, format);
    throw FileError(Text::tr("%1 is an archive but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.")
                        .arg(source.name()));
}

void refuseUnknownFormat(const Source& source) {
    QStringList names;
    for (const FileFormat& format : fileFormats())
        names.append(format.name);
    throw FileError(Text::tr("%1 is damaged, or is not a table. The formats that can be read are %2.")
                        .arg(source.name(), QLocale().createSeparatedList(names)));
}

}  // namespace gw
