#include "table/text_stream.h"

#include "base/error.h"
#include "base/text.h"
#include "table/limits.h"
#include "table/other_formats.h"

#include <QIODevice>
#include <QStringConverter>

#include <zlib.h>

#include <algorithm>

namespace gw {
namespace {

constexpr qsizetype blockBytes = 1 << 18;

QByteArray readBlock(const Reading& reading) {
    const qint64 left = reading.options.slice.end - reading.device.pos();
    QByteArray block = reading.device.read(std::min({qint64(blockBytes), left, reading.device.bytesAvailable()}));
    if (block.isEmpty() && left > 0 && !reading.device.atEnd())
        throw FileError(Text::tr("%1 cannot be read: %2.").arg(reading.source.name(), reading.device.errorString()));
    return block;
}

}  // namespace

/// Unpacks gzip, and tells a truncated file from a whole one.
class TextStream::Inflater {
public:
    Inflater() {
        if (inflateInit2(&stream_, MAX_WBITS + 16) != Z_OK)
            throw std::bad_alloc();
    }
    ~Inflater() { inflateEnd(&stream_); }
    Q_DISABLE_COPY_MOVE(Inflater)

    QByteArray next(const Reading& reading) {
        QByteArray block(blockBytes, Qt::Uninitialized);
        stream_.next_out = reinterpret_cast<Bytef*>(block.data());
        stream_.avail_out = blockBytes;
        while (stream_.avail_out > 0) {
            if (stream_.avail_in == 0) {
                input_ = readBlock(reading);
                stream_.next_in = reinterpret_cast<Bytef*>(input_.data());
                stream_.avail_in = static_cast<uInt>(input_.size());
            }
            if (stream_.avail_in == 0 && whole_)
                break;
            if (whole_ && *stream_.next_in == 0) {  // padding, as from a tape or a fixed-size block
                ++stream_.next_in;
                --stream_.avail_in;
                continue;
            }
            const int status = inflate(&stream_, Z_NO_FLUSH);
            if (status != Z_OK && status != Z_STREAM_END)
                throw FileError(
                    Text::tr("%1 is a damaged or incomplete gzip file. Fetch it again.").arg(reading.source.name()));
            whole_ = status == Z_STREAM_END;
            if (whole_)  // another member may follow
                inflateReset(&stream_);
        }
        block.resize(blockBytes - stream_.avail_out);
        unpacked_ += block.size();
        limits::checkUnpacked(reading.source.name(), reading.device.pos(), unpacked_);
        return block;
    }

private:
    z_stream stream_{};
    QByteArray input_;
    qint64 unpacked_ = 0;
    bool whole_ = false;
};

TextStream::TextStream(const Reading& reading) : reading_(&reading) {
    if (reading.device.peek(2) == "\x1f\x8b")
        inflater_ = std::make_unique<Inflater>();
    started_ = reading.options.slice.begin > 0 && reading.device.seek(reading.options.slice.begin);
}

TextStream::~TextStream() = default;

QByteArray TextStream::nextBlock() {
    reading_->progress.checkpoint();
    reading_->progress.report(reading_->device.pos(), reading_->device.size());
    return inflater_ ? inflater_->next(*reading_) : readBlock(*reading_);
}

void TextStream::detectEncoding(QByteArray& head) {
    encoding_ = reading_->options.encoding;
    if (const auto marked = QStringConverter::encodingForData(head); marked && encoding_.isEmpty())
        encoding_ = QStringConverter::nameForEncoding(*marked);
    // Unmarked UTF-16 has a zero beside every Latin letter.
    for (const qsizetype half : {1, 0}) {
        qsizetype zeros = 0;
        for (qsizetype i = head.contains('\0') ? half : head.size(); i < head.size(); i += 2)
            zeros += head[i] == 0 && head[i ^ (i + 1 < head.size() || half == 1 ? 1 : 0)] != 0 ? 1 : 0;
        if (encoding_.isEmpty() && zeros > head.size() * 2 / 5)
            encoding_ = half == 1 ? "UTF-16LE" : "UTF-16BE";
    }
    if (encoding_.compare("UTF-8", Qt::CaseInsensitive) == 0 || encoding_.isEmpty()) {
        while (head.startsWith("\xef\xbb\xbf"))
            head.remove(0, 3);
        return;
    }
    decoder_ = QStringDecoder(encoding_.toLatin1().constData());
    if (!decoder_.isValid())
        throw FileError(
            Text::tr("The encoding \"%1\" is not known. Try UTF-8, UTF-16 or windows-1252.").arg(encoding_));
}

bool TextStream::appendTo(std::string& text) {
    QByteArray block = nextBlock();
    if (block.isEmpty())
        return false;
    if (!std::exchange(started_, true)) {
        refuseOtherFormat(reading_->source, block);
        detectEncoding(block);
    }
    if (decoder_.isValid())
        block = QString(decoder_.decode(block)).toUtf8();
    if (block.contains('\0'))
        refuseUnknownFormat(reading_->source);
    text.append(block.constData(), static_cast<std::size_t>(block.size()));
    return true;
}

}  // namespace gw
