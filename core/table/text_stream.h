#pragma once

#include "table/reading.h"

#include <QStringDecoder>

namespace gw {

/// A text file's bytes a block at a time: unpacked if it is gzipped, and turned into UTF-8 if it is UTF-16, UTF-32 or
/// in a named encoding. Throws FileError.
class TextStream {
public:
    explicit TextStream(const Reading& reading);
    ~TextStream();
    Q_DISABLE_COPY_MOVE(TextStream)

    /// Adds a block to `text`; false at the end.
    bool appendTo(std::string& text);

    /// Empty for bytes passed on as they are.
    [[nodiscard]] const QString& encoding() const { return encoding_; }

private:
    class Inflater;

    QByteArray nextBlock();
    void detectEncoding(QByteArray& head);

    const Reading* reading_;
    std::unique_ptr<Inflater> inflater_;
    QStringDecoder decoder_;
    QString encoding_;
    bool started_ = false;
};

}  // namespace gw
