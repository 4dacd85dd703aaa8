#include "table/zip.h"

#include "base/error.h"
#include "base/text.h"
#include "table/limits.h"

#include <QBuffer>

// Not QuaZip: it exports its own, incompatible copy of these functions, which libxlsxwriter then calls and crashes in.
#include <minizip/unzip.h>
#include <minizip/zip.h>

namespace gw {
namespace {

QIODevice& deviceOf(voidpf stream) {
    return *static_cast<QIODevice*>(stream);
}

/// Has minizip use an open QIODevice, given in place of a file's name.
zlib_filefunc64_def deviceAccess() {
    zlib_filefunc64_def access{};
    access.zopen64_file = [](voidpf, const void* device, int) { return const_cast<void*>(device); };
    access.zread_file = [](voidpf, voidpf stream, void* to, uLong size) {
        return static_cast<uLong>(
            std::max<qint64>(0, deviceOf(stream).read(static_cast<char*>(to), static_cast<qint64>(size))));
    };
    access.zwrite_file = [](voidpf, voidpf stream, const void* from, uLong size) {
        return static_cast<uLong>(
            std::max<qint64>(0, deviceOf(stream).write(static_cast<const char*>(from), static_cast<qint64>(size))));
    };
    access.ztell64_file = [](voidpf, voidpf stream) { return static_cast<ZPOS64_T>(deviceOf(stream).pos()); };
    access.zseek64_file = [](voidpf, voidpf stream, ZPOS64_T offset, int origin) -> long {
        QIODevice& device = deviceOf(stream);
        const qint64 base = origin == ZLIB_FILEFUNC_SEEK_END ? device.size() : device.pos();
        const ZPOS64_T place = offset + static_cast<ZPOS64_T>(origin == ZLIB_FILEFUNC_SEEK_SET ? 0 : base);
        return place <= static_cast<ZPOS64_T>(device.size()) && device.seek(static_cast<qint64>(place)) ? 0 : -1;
    };
    access.zclose_file = [](voidpf, voidpf) { return 0; };
    access.zerror_file = [](voidpf, voidpf) { return 0; };
    return access;
}

}  // namespace

QByteArray zipped(const Archive& parts) {
    QBuffer buffer;
    buffer.open(QIODevice::ReadWrite);
    zlib_filefunc64_def access = deviceAccess();
    zipFile zip = zipOpen2_64(static_cast<QIODevice*>(&buffer), APPEND_STATUS_CREATE, nullptr, &access);
    zip_fileinfo info{};
    info.tmz_date.tm_mday = 1;
    info.tmz_date.tm_year = 2000;
    bool written = zip != nullptr;
    for (const auto& [path, contents] : parts) {
        written = written && contents.size() < std::numeric_limits<int>::max() &&
                  zipOpenNewFileInZip(zip, path.toUtf8().constData(), &info, nullptr, 0, nullptr, 0, nullptr,
                                      Z_DEFLATED, Z_DEFAULT_COMPRESSION) == ZIP_OK &&
                  zipWriteInFileInZip(zip, contents.constData(), static_cast<unsigned>(contents.size())) == ZIP_OK &&
                  zipCloseFileInZip(zip) == ZIP_OK;
    }
    if (zipClose(zip, nullptr) != ZIP_OK || !written)
        throw FileError(Text::tr("The archive could not be built."));
    return buffer.data();
}

ZipReader::ZipReader(QIODevice& device, QString name)
    : name_(std::move(name)), packedBytes_(device.size()), zip_(nullptr, unzClose) {
    zlib_filefunc64_def access = deviceAccess();
    zip_.reset(unzOpen2_64(&device, &access));
    int status = unzGoToFirstFile(zip_.get());
    for (std::array<char, 1024> path{}; status == UNZ_OK && paths_.size() < 0xffff;
         status = unzGoToNextFile(zip_.get())) {
        unz_file_info64 info{};
        unz64_file_pos place{};
        unzGetCurrentFileInfo64(zip_.get(), &info, path.data(), path.size() - 1, nullptr, 0, nullptr, 0);
        unzGetFilePos64(zip_.get(), &place);
        // Windows PowerShell separates folders with a backslash.
        paths_.append(QString::fromUtf8(path.data()).replace(u'\\', u'/'));
        places_[paths_.back()] = {place.pos_in_zip_directory, place.num_of_file};
        places_.emplace(paths_.back().toLower(), places_[paths_.back()]);
        unpackedBytes_ += static_cast<qint64>(std::min<ZPOS64_T>(info.uncompressed_size, limits::unpackedBytes + 1));
    }
    if (status != UNZ_END_OF_LIST_OF_FILE)
        refuse();
    limits::checkUnpacked(name_, packedBytes_, unpackedBytes_);
}

void ZipReader::refuse() const {
    throw FileError(Text::tr("%1 is damaged or incomplete. Fetch or save it again.").arg(name_));
}

void ZipReader::stream(const QString& path, const std::function<bool(const QByteArray&)>& take) {
    const auto found = places_.find(places_.contains(path) ? path : path.toLower());
    if (found == places_.end())
        refuse();
    const unz64_file_pos place{found->second.first, found->second.second};
    unz_file_info64 info{};
    if (unzGoToFilePos64(zip_.get(), &place) != UNZ_OK ||
        unzGetCurrentFileInfo64(zip_.get(), &info, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK)
        refuse();
    if ((info.flag & 1U) != 0)
        throw FileError(Text::tr("%1 has a password. Unpack it first.").arg(name_));
    if (unzOpenCurrentFile(zip_.get()) != UNZ_OK)
        refuse();
    // Minizip never gives more than the size that the archive declares.
    auto left = static_cast<qint64>(std::min<ZPOS64_T>(info.uncompressed_size, limits::unpackedBytes + 1));
    limits::checkUnpacked(name_, static_cast<qint64>(std::min<ZPOS64_T>(info.compressed_size, packedBytes_)), left);
    while (left > 0) {
        QByteArray block(1 << 16, Qt::Uninitialized);
        const int size = unzReadCurrentFile(zip_.get(), block.data(), static_cast<unsigned>(block.size()));
        if (size <= 0)
            refuse();
        block.resize(size);
        left -= size;
        if (!take(block))
            return;
    }
    if (unzCloseCurrentFile(zip_.get()) != UNZ_OK)
        refuse();
}

QByteArray ZipReader::read(const QString& path) {
    QByteArray contents;
    stream(path, [&](const QByteArray& block) {
        if (contents.size() > limits::workbookTextBytes)
            throw FileError(Text::tr("A part of %1 is larger than the limit of %2 MiB.")
                                .arg(name_, QString::number(limits::workbookTextBytes >> 20)));
        contents += block;
        return true;
    });
    return contents;
}

}  // namespace gw
