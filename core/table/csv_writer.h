#pragma once

#include "base/cell.h"

#include <QByteArray>

#include <span>

namespace gw {

/// Builds RFC 4180 text in UTF-8. Text that a spreadsheet would run as a formula gets a leading apostrophe, which
/// `withoutFormulaGuard` takes off again.
class CsvWriter {
public:
    void addRow(std::span<const Cell> cells);
    void addRow(const QStringList& texts);
    [[nodiscard]] const QByteArray& bytes() const { return bytes_; }

private:
    QByteArray bytes_;
};

[[nodiscard]] QString withFormulaGuard(const QString& text);
[[nodiscard]] QString withoutFormulaGuard(const QString& text);

}  // namespace gw
