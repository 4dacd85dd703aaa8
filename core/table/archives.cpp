#include "table/archives.h"

#include "base/error.h"
#include "base/text.h"
#include "table/file_format.h"
#include "table/limits.h"
#include "table/zip.h"

#include <QFile>
#include <QFileInfo>

namespace gw {

QString archiveAt(const QString& path) {
    QString existing = path;
    while (!existing.isEmpty() && !QFileInfo::exists(existing))
        existing = existing.section(u'/', 0, -2);
    QFile file(existing);
    if (!QFileInfo(existing).isFile() || !file.open(QIODevice::ReadOnly) || file.peek(4) != "PK\x03\x04")
        return {};
    const ZipReader zip(file, QFileInfo(existing).fileName());
    const QStringList documentParts{"[Content_Types].xml", "xl/workbook.xml", "content.xml",
                                    "Index/Document.iwa",  "_rels/.rels",     "estimate.R"};
    return std::ranges::any_of(documentParts,
                               [&](const QString& part) { return zip.paths().contains(part, Qt::CaseInsensitive); })
               ? QString()
               : existing;
}

std::vector<Source> sourcesInArchive(const QString& archive, const QString& path) {
    const Source whole{.path = archive};
    const std::unique_ptr<QIODevice> device = whole.open();
    ZipReader zip(*device, whole.name());
    if (zip.unpackedBytes() > limits::archiveBytes)
        throw FileError(
            Text::tr("%1 unpacks to more than the limit of %2 GiB for an archive. Unpack it, and give the folder.")
                .arg(whole.name(), QString::number(limits::archiveBytes >> 30)));
    const QString inside = path.mid(archive.size() + 1);
    QStringList parts = zip.paths();
    parts.removeIf(
        [&](const QString& part) { return !inside.isEmpty() && part != inside && !part.startsWith(inside + u'/'); });
    const bool isOneFile = parts == QStringList{inside};
    if (!isOneFile)
        parts = tablesAmong(parts);
    if (parts.isEmpty())
        throw FileError(Text::tr("The archive %1 holds no table files.").arg(path));
    std::vector<Source> sources;
    for (const QString& part : parts)
        sources.push_back({.path = archive + u'/' + part,
                           .contents = zip.read(part),
                           .folder = isOneFile ? QString() : path,
                           .isUnpacked = true});
    return sources;
}

}  // namespace gw
