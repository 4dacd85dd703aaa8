#include "table/rows.h"

#include "base/error.h"
#include "base/text.h"
#include "table/archives.h"
#include "table/file_format.h"
#include "table/limits.h"
#include "table/reading.h"

#include <QBuffer>
#include <QByteArrayView>
#include <QDir>
#include <QDirIterator>
#include <QFileInfo>
#include <QStringDecoder>

#include <algorithm>
#include <span>

namespace gw {

QString Source::name() const {
    return isPasted() ? path : QFileInfo(path).fileName();
}

std::unique_ptr<QIODevice> Source::open() const {
    if (contents) {
        auto buffer = std::make_unique<QBuffer>();
        buffer->setData(*contents);
        buffer->open(QIODevice::ReadOnly);
        return buffer;
    }
    if (const QString archive = QFileInfo::exists(path) ? QString() : archiveAt(path); !archive.isEmpty())
        return sourcesInArchive(archive, path).front().open();
    auto file = std::make_unique<QFile>(path);
    if (!file->open(QIODevice::ReadOnly))
        throw FileError(Text::tr("%1 cannot be read: %2.").arg(path, file->errorString()));
    if (file->isSequential())
        throw FileError(
            Text::tr("%1 is a pipe or a device, and an import reads its input twice. Save it as a file first.")
                .arg(path));
    if (file->size() > limits::fileBytes)
        throw FileError(Text::tr("%1 is larger than the limit of %2 GiB. Split it into several files.")
                            .arg(path, QString::number(limits::fileBytes >> 30)));
    return file;
}

QStringList TableFormat::visibleSheets() const {
    QStringList visible = sheets;
    visible.removeIf([&](const QString& name) { return hiddenSheets.contains(name); });
    return visible;
}

TableFormat readRows(const Source& source, const ReadOptions& options, const RowHandler& handler,
                     const Progress& progress) {
    const std::unique_ptr<QIODevice> device = source.open();
    const Reading reading{
        .source = source, .device = *device, .options = options, .handler = handler, .progress = progress};
    return fileFormatOf(*device).read(reading);
}

std::vector<Slice> slicesOf(const Source& source, const TableFormat& format) {
    const std::unique_ptr<QIODevice> device = source.open();
    const bool plain =
        format.separator != 0 && QStringList{"", "UTF-8"}.contains(format.encoding) && device->peek(2) != "\x1f\x8b";
    // Joining the slices of a huge file would need its rows in memory twice.
    const qint64 count =
        plain && device->size() < (qint64(512) << 20) ? std::clamp<qint64>(device->size() >> 20, 1, 16) : 1;
    std::vector<Slice> slices(1);
    for (qint64 i = 1; i < count; ++i) {
        device->seek(device->size() / count * i);
        if (device->readLine(1 << 19).endsWith('\n')) {
            slices.back().end = device->pos();
            slices.push_back({.begin = device->pos()});
        }
    }
    return slices;
}

bool isUtf8(std::string_view bytes) {
    return QByteArrayView(bytes.data(), static_cast<qsizetype>(bytes.size())).isValidUtf8();
}

QString decodeText(std::string_view bytes) {
    const QByteArrayView view(bytes.data(), static_cast<qsizetype>(bytes.size()));
    QString text;
    if (isUtf8(bytes)) {
        text = QString::fromUtf8(view);
    } else {
        // Windows-1252 is Latin-1 but for 0x80 to 0x9F.
        const QStringView upper = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
        text = QString::fromLatin1(view);
        for (QChar& c : text)
            if (c.unicode() >= 0x80 && c.unicode() < 0xa0)
                c = upper[c.unicode() - 0x80];
    }
    // The two joiners are part of how some words are spelt.
    text.removeIf([](QChar c) {
        return c.unicode() > 0x7f && c.category() == QChar::Other_Format && c.unicode() != 0x200c &&
               c.unicode() != 0x200d;
    });
    return text.trimmed();
}

std::vector<Source> sourcesAt(const QStringList& paths) {
    std::vector<Source> sources;
    for (const QString& path : paths) {
        const bool isFolder = QFileInfo(path).isDir();
        QStringList files;
        for (QDirIterator entries(path, QDir::Files, QDirIterator::Subdirectories); isFolder && entries.hasNext();)
            files.append(entries.next());
        files = isFolder ? tablesAmong(files) : QStringList{path};
        if (files.isEmpty())
            throw FileError(Text::tr("The folder %1 holds no table files.").arg(path));
        for (const QString& file : files) {
            const bool mayBeArchive = !isFolder || file.endsWith(".zip", Qt::CaseInsensitive);
            const QString archive = mayBeArchive ? archiveAt(file) : QString();
            for (Source& source :
                 archive.isEmpty() ? std::vector{Source{.path = file}} : sourcesInArchive(archive, file)) {
                source.folder = isFolder ? path : source.folder;
                sources.push_back(std::move(source));
            }
        }
    }
    return sources;
}

QString namesOf(const std::vector<Source>& sources) {
    QStringList names;
    for (const Source& source : std::span(sources).first(std::min<std::size_t>(3, sources.size())))
        names.append(source.name());
    if (sources.size() > 3)
        names.append(Text::tr("%1 files").arg(sources.size()));
    return names.join(", ");
}

bool isBlank(const RawCell& cell) {
    for (const char c : cell.text)
        if (c != ' ' && c != '\t')
            return static_cast<unsigned char>(c) > 0x7f && decodeText(cell.text).isEmpty();
    return true;
}

}  // namespace gw
