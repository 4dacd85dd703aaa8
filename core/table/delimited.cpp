#include "base/error.h"
#include "base/text.h"
#include "table/file_format.h"
#include "table/limits.h"
#include "table/text_stream.h"

#include <QtEndian>

#include <algorithm>
#include <bit>

namespace gw {
namespace {

/// The top bit of each of the eight bytes that is `wanted` (Warren, "Hacker's Delight", section 6-1).
std::uint64_t bytesEqualTo(char wanted, std::uint64_t bytes) {
    constexpr std::uint64_t low = 0x7f7f7f7f7f7f7f7f;
    const std::uint64_t zeroed = bytes ^ (0x0101010101010101ULL * static_cast<unsigned char>(wanted));
    return ~(((zeroed & low) + low) | zeroed | low);
}

/// RFC 4180, and what is found in its place: any line ending, blanks around quotes, quotes inside bare cells.
class Splitter {
public:
    Splitter(QString name, char separator, qint64 firstLine)
        : name_(std::move(name)), separator_(separator), line_(firstLine) {}

    /// Splits off the row that starts `text` and returns its length; 0 if more text is needed first.
    std::size_t split(std::string_view text, bool last, RawRow& row) {
        text_ = text;
        last_ = last;
        at_ = 0;
        breaks_ = 0;
        row.number = line_;
        if (const std::size_t length = splitPlain(row); length > 0)
            return length;
        unescaped_.clear();
        row.cells.clear();
        while (true) {
            const std::optional<std::string_view> cell = nextCell();
            if (!cell || (!last && at_ + 1 >= text.size()))
                return 0;
            if (cell->size() > limits::cellBytes)
                limits::refuseCell(name_, line_);
            if (row.cells.size() == limits::columns)
                limits::refuseColumns(name_, line_);
            row.cells.push_back({.text = *cell});
            if (at_ == text.size() || text[at_] != separator_)
                break;
            ++at_;
        }
        row.unterminated = at_ == text.size();
        line_ += breaks_ + 1;
        return row.unterminated ? at_ : at_ + (text.substr(at_, 2) == "\r\n" ? 2 : 1);
    }

    [[nodiscard]] qint64 line() const { return line_; }

private:
    /// Splits a short row with no quotes or leading blanks in one pass. Returns its length, or 0 for any other row.
    std::size_t splitPlain(RawRow& row) {
        const std::string_view text = text_.substr(0, limits::columns);
        row.cells.clear();
        std::size_t start = 0;
        // Eight bytes are searched at a time, since a branch for each byte is mispredicted at the end of every cell.
        for (std::size_t word = 0; word + sizeof(std::uint64_t) < text.size(); word += sizeof(std::uint64_t)) {
            const auto bytes = qFromLittleEndian<std::uint64_t>(&text[word]);
            for (std::uint64_t ends =
                     bytesEqualTo(separator_, bytes) | bytesEqualTo('\n', bytes) | bytesEqualTo('\r', bytes);
                 ends != 0; ends &= ends - 1) {
                const std::size_t at = word + (static_cast<std::size_t>(std::countr_zero(ends)) / 8);
                if (text[start] == '"' || text[start] == ' ')
                    return 0;
                row.cells.emplace_back().text = {&text[start], at - start};
                start = at + 1;
                if (text[at] != separator_) {
                    row.unterminated = false;
                    ++line_;
                    return at + (text[at] == '\r' && text[at + 1] == '\n' ? 2 : 1);
                }
            }
        }
        return 0;
    }

    [[nodiscard]] bool endsCell(std::size_t at) const {
        return at == text_.size() || text_[at] == separator_ || text_[at] == '\n' || text_[at] == '\r';
    }

    [[nodiscard]] std::size_t afterBlanks(std::size_t at) const {
        while (at < text_.size() && text_[at] == ' ')
            ++at;
        return at;
    }

    std::optional<std::string_view> nextCell() {
        at_ = afterBlanks(at_);
        return at_ < text_.size() && text_[at_] == '"' ? quotedCell() : bareCell();
    }

    std::string_view bareCell() {
        const std::size_t start = at_;
        while (!endsCell(at_))
            ++at_;
        return text_.substr(start, at_ - start);
    }

    std::optional<std::string_view> quotedCell() {
        std::size_t close = text_.find('"', at_ + 1);
        while (close != std::string_view::npos && text_.substr(close, 2) == "\"\"")
            close = text_.find('"', close + 2);
        if (!last_ && (close == std::string_view::npos || afterBlanks(close + 1) == text_.size()))
            return std::nullopt;
        const std::string_view inside = text_.substr(at_ + 1, close - at_ - 1);
        const std::size_t after =
            separator_ == ' ' || close == std::string_view::npos ? close + 1 : afterBlanks(close + 1);
        if (close == std::string_view::npos || !endsCell(after)) {
            // Reading on would silently swallow the rows that follow.
            if (inside.find_first_of("\r\n") != std::string_view::npos)
                throw FileError(Text::tr("%1, row %2: a quotation mark is opened and not closed.")
                                    .arg(name_, QString::number(line_ + breaks_)));
            return bareCell();
        }
        at_ = after;
        breaks_ += std::ranges::count(inside, '\n');
        if (inside.find('"') == std::string_view::npos)
            return inside;
        std::string& plain = unescaped_.emplace_back();
        for (std::size_t i = 0; i < inside.size(); i += inside[i] == '"' ? 2 : 1)
            plain += inside[i];
        return plain;
    }

    QString name_;
    char separator_;
    qint64 line_;
    std::string_view text_;
    bool last_ = false;
    std::size_t at_ = 0;
    qint64 breaks_ = 0;
    std::deque<std::string> unescaped_;
};

/// How many cells of the first rows come out as whole values, rather than as fragments holding another separator.
std::size_t cleanCells(std::string_view text, bool last, char separator) {
    Splitter splitter({}, separator, 1);
    RawRow row;
    std::size_t clean = 0;
    const auto isClean = [](const RawCell& cell) {
        const bool numeric = cell.text.find_first_not_of("0123456789.,-+$%() ") == std::string_view::npos;
        return !cell.text.empty() && cell.text.find_first_of(numeric ? ";\t|" : ",;\t|") == std::string_view::npos;
    };
    try {
        for (int rows = 0; rows < 200 && !text.empty(); ++rows) {
            const std::size_t used = splitter.split(text, last, row);
            if (used == 0)
                break;
            text.remove_prefix(used);
            clean += row.cells.size() > 1 ? std::ranges::count_if(row.cells, isClean) : 0;
        }
    } catch (const FileError&) {  // reading reports it, if this separator is chosen
        return clean + 1;
    }
    return clean;
}

char detectSeparator(std::string_view text, bool last) {
    char best = ',';
    std::size_t most = 0;
    for (const char separator : {'\t', ';', '|', ','}) {
        if (const std::size_t clean = cleanCells(text, last, separator); clean > most) {
            best = separator;
            most = clean;
        }
    }
    return most == 0 && cleanCells(text, last, ' ') > 1 ? ' ' : best;
}

TableFormat readDelimited(const Reading& reading) {
    const QString name = reading.source.name();
    TextStream stream(reading);
    std::string text;
    bool more = stream.appendTo(text) && stream.appendTo(text);
    const bool first = reading.options.slice.begin == 0;
    const QByteArray opening = QByteArray::fromStdString(text.substr(0, first ? 200 : 0)).trimmed().toLower();
    if (opening.startsWith("<?xml") || opening.startsWith("<html") || opening.startsWith("<!doctype") ||
        opening.startsWith("<table"))
        throw FileError(
            Text::tr("%1 is a web page or XML, not a table file. Open it in a spreadsheet and save it as xlsx or CSV.")
                .arg(name));

    if (opening.startsWith("[{") || opening.startsWith("{\""))  // unpacked, it would have gone to the JSON reader
        throw FileError(Text::tr("%1 is JSON, but not a list of records that can be read as it is. Unpack it if it is "
                                 "packed, or save its table as CSV.")
                            .arg(name));
    TableFormat format{.encoding = stream.encoding(), .separator = reading.options.separator};
    std::size_t at = 0;
    // Excel's own way of naming the separator.
    if (const std::size_t mark = text.starts_with('"') ? 1 : 0;
        opening.mid(static_cast<qsizetype>(mark)).startsWith("sep=") && text.size() > mark + 5) {
        format.separator = format.separator != 0 ? format.separator : text[mark + 4];
        at = std::min(text.size(), text.find_first_not_of("\r\n", text.find_first_of("\r\n")));
    }
    if (format.separator == 0)
        format.separator = detectSeparator(text, !more);

    Splitter splitter(name, format.separator, (first ? 1 : limits::unpackedBytes) + (at > 0 ? 1 : 0));
    RawRow row;
    while (more || at < text.size()) {
        if (!more && text.ends_with('\x1a')) {  // the end-of-file mark of DOS
            text.pop_back();
            continue;
        }
        const std::size_t used = splitter.split(std::string_view(text).substr(at), !more, row);
        at += used;
        if (used > 0 && !reading.handler(row))
            break;
        if (used == 0) {
            text.erase(0, std::exchange(at, 0));
            if (text.size() > limits::rowBytes)
                limits::refuseCell(name, splitter.line());
            more = stream.appendTo(text);
        }
    }
    return format;
}

}  // namespace

FileFormat delimitedFormat() {
    return {.name = "CSV", .suffixes = {"csv", "tsv", "txt", "gz"}, .read = readDelimited};
}

}  // namespace gw
