#include "table/file_format.h"

#include <QIODevice>

#include <algorithm>

namespace gw {

const std::vector<FileFormat>& fileFormats() {
    static const std::vector<FileFormat> all{
        delimitedFormat(),  // must stay first, where `fileFormatOf` finds its fallback
        xlsxFormat(),      xlsFormat(), sasFormat(), stataFormat(), spssFormat(), xmlWorkbookFormat(), jsonFormat(),
    };
    return all;
}

const FileFormat& fileFormatOf(QIODevice& device) {
    for (const FileFormat& format : fileFormats())
        if (format.recognises != nullptr && format.recognises(device))
            return format;
    return fileFormats().front();
}

QStringList tableSuffixes() {
    QStringList suffixes;
    for (const FileFormat& format : fileFormats())
        suffixes += format.suffixes;
    suffixes.removeDuplicates();
    return suffixes << "zip";
}

QStringList tablesAmong(const QStringList& paths) {
    QStringList sure;
    QStringList possible;
    const QStringList suffixes = tableSuffixes();
    for (const QString& path : paths) {
        const QString name = path.section(u'/', -1);
        const QString suffix = name.section(u'.', -1).toLower();
        // Excel's lock files, and the files in which macOS keeps another's attributes.
        if (name.startsWith("~$") || name.startsWith("._") || !name.contains(u'.') || !suffixes.contains(suffix))
            continue;
        const auto claims = [&](const FileFormat& format) {
            return !format.hasSharedSuffixes && format.suffixes.contains(suffix);
        };
        (std::ranges::any_of(fileFormats(), claims) ? sure : possible).append(path);
    }
    QStringList tables = sure.isEmpty() ? possible : sure;
    tables.sort();
    return tables;
}

QByteArray openingText(QIODevice& device) {
    constexpr qint64 enoughBytes = 4096;
    return device.peek(enoughBytes)
        .removeIf([](char c) { return c == 0 || static_cast<unsigned char>(c) > 0x7f; })
        .trimmed();
}

}  // namespace gw
