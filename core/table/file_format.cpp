#include "table/file_format.h"

namespace gw {

const std::vector<FileFormat>& fileFormats() {
    static const std::vector<FileFormat> all{
        delimitedFormat(),  // must stay first, where `fileFormatOf` finds its fallback
        xlsxFormat(),      xlsFormat(), sasFormat(), stataFormat(),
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
    return suffixes;
}

}  // namespace gw
