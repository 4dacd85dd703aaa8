#include "table/biff_records.h"

#include "table/workbook_cells.h"

#include <QStringDecoder>
#include <QtEndian>

#include <bit>

namespace gw {

unsigned BiffRecords::next() {
    if (next_ > stream_.size() || stream_.size() - next_ < 4)
        refuseWorkbook(*source_);
    const unsigned type = qFromLittleEndian<quint16>(stream_.data() + next_);
    const std::size_t size = qFromLittleEndian<quint16>(stream_.data() + next_ + 2);
    body_ = stream_.substr(next_ + 4, size);
    if (body_.size() < size)
        refuseWorkbook(*source_);
    next_ += 4 + size;
    return type;
}

void BiffRecords::continueIfSpent() {
    constexpr unsigned continuation = 0x3c;
    while (body_.empty())
        if (next() != continuation)
            refuseWorkbook(*source_);
}

std::string_view BiffRecords::take(std::size_t most) {
    continueIfSpent();
    const std::string_view bytes = body_.substr(0, most);
    body_.remove_prefix(bytes.size());
    return bytes;
}

std::uint32_t BiffRecords::integer(std::size_t bytes) {
    std::uint32_t value = 0;
    for (std::size_t i = 0; i < bytes; ++i)
        value |= static_cast<std::uint32_t>(static_cast<unsigned char>(take(1).front())) << (8 * i);
    return value;
}

double BiffRecords::real() {
    const std::uint64_t low = integer(4);
    return std::bit_cast<double>(low | (static_cast<std::uint64_t>(integer(4)) << 32U));
}

void BiffRecords::skip(std::size_t bytes) {
    while (bytes > 0)
        bytes -= take(bytes).size();
}

void BiffRecords::useCodePage(unsigned codePage) {
    codePage_ = codePage;
}

QString BiffRecords::text(std::size_t lengthBytes) {
    const qsizetype length = integer(lengthBytes);
    if (codePage_) {
        std::string bytes;
        while (std::ssize(bytes) < length)
            bytes += take(length - bytes.size());
        QStringDecoder decoder(*codePage_ == 10000 ? "macintosh" : ("windows-" + std::to_string(*codePage_)).c_str());
        return decoder.isValid() ? QString(decoder.decode(QByteArray::fromStdString(bytes))) : decodeText(bytes);
    }
    const std::uint32_t flags = integer(1);
    const std::size_t runs = (flags & 8U) != 0 ? integer(2) : 0;
    const std::size_t phonetics = (flags & 4U) != 0 ? integer(4) : 0;
    std::size_t width = (flags & 1U) + 1;
    QString text;
    while (text.size() < length) {
        if (body_.empty())  // each Continue record says afresh how wide its characters are
            width = (integer(1) & 1U) + 1;
        else
            text += QChar(integer(width));
    }
    skip((4 * runs) + phonetics);
    return text;
}

}  // namespace gw
