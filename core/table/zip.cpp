#include "table/zip.h"

#include "base/error.h"
#include "base/text.h"
#include "table/limits.h"

#include <QBuffer>

#include <quazip/quazipfile.h>

namespace gw {

QByteArray zipped(const Archive& parts) {
    QBuffer buffer;
    QuaZip zip(&buffer);
    zip.setUtf8Enabled(true);
    zip.setDataDescriptorWritingEnabled(false);
    bool written = zip.open(QuaZip::mdCreate);
    for (const auto& [path, contents] : parts) {
        QuaZipNewInfo info(path);
        info.dateTime = QDate(2000, 1, 1).startOfDay();
        info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
        QuaZipFile part(&zip);
        written = written && part.open(QIODevice::WriteOnly, info) && part.write(contents) == contents.size();
        part.close();
    }
    zip.close();
    if (!written || zip.getZipError() != 0)
        throw FileError(Text::tr("The archive could not be built."));
    return buffer.data();
}

ZipReader::ZipReader(QIODevice& device, QString name)
    : name_(std::move(name)), packedBytes_(device.size()), zip_(std::make_unique<QuaZip>(&device)) {
    if (!zip_->open(QuaZip::mdUnzip))
        refuse();
    paths_ = zip_->getFileNameList();
}

ZipReader::~ZipReader() = default;

void ZipReader::refuse() const {
    throw FileError(Text::tr("%1 is damaged or incomplete. Fetch or save it again.").arg(name_));
}

void ZipReader::stream(const QString& path, const std::function<bool(const QByteArray&)>& take) {
    QuaZipFile part(zip_.get());
    if (!zip_->setCurrentFile(path, QuaZip::csInsensitive) || !part.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        refuse();
    // The unzip library never gives more than the size that the archive declares.
    qint64 left = part.usize();
    limits::checkUnpacked(name_, std::min(part.csize(), packedBytes_), left);
    while (left > 0) {
        const QByteArray block = part.read(1 << 16);
        if (block.isEmpty())
            refuse();
        left -= block.size();
        if (!take(block))
            return;
    }
    part.close();
    if (part.getZipError() != 0)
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
