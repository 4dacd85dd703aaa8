#pragma once

#include "table/rows.h"

namespace gw {

/// The records of an xls workbook's stream, as Microsoft's [MS-XLS] describes them. Reading past the end of a record,
/// or of the stream, throws FileError.
class BiffRecords {
public:
    BiffRecords(std::string_view stream, const Source& source) : stream_(stream), source_(&source) {}

    /// Moves to the record that starts there.
    void seek(std::size_t offset) { next_ = offset; }
    /// Moves to the next record, and returns its type.
    unsigned next();

    [[nodiscard]] std::size_t left() const { return body_.size(); }
    /// These go on into a Continue record if they must.
    std::uint32_t integer(std::size_t bytes);
    double real();
    void skip(std::size_t bytes);

    /// Before Excel 97, text is in a code page and has no flags.
    void useCodePage(unsigned codePage);
    /// A string whose length takes `lengthBytes`.
    QString text(std::size_t lengthBytes);

private:
    void continueIfSpent();
    std::string_view take(std::size_t most);

    std::string_view stream_;
    const Source* source_;
    std::string_view body_;
    std::size_t next_ = 0;
    std::optional<unsigned> codePage_;
};

}  // namespace gw
