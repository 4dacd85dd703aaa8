#pragma once

#include <QString>

#include <cstddef>

/// What an import refuses, so that a damaged or hostile file cannot exhaust the machine. docs/importing.md lists them.
namespace gw::limits {

inline constexpr qint64 fileBytes = qint64(8) << 30;
inline constexpr qint64 unpackedBytes = qint64(16) << 30;
inline constexpr qint64 workbookTextBytes = qint64(512) << 20;  ///< a workbook's shared strings stay in memory
inline constexpr qint64 xlsBytes = qint64(256) << 20;           ///< an .xls file is held in memory whole
inline constexpr qint64 jsonBytes = qint64(256) << 20;          ///< so is a JSON file
inline constexpr qint64 archiveBytes = qint64(2) << 30;         ///< and so are the tables of a zip archive, together
inline constexpr qint64 packingRatio = 200;                     ///< real tables pack 3 to 30 times
inline constexpr qint64 alwaysUnpacked = qint64(32) << 20;      ///< below this the ratio is not checked
inline constexpr std::size_t columns = 16384;
inline constexpr std::size_t cellBytes = 131072;
inline constexpr std::size_t rowBytes = std::size_t(16) << 20;
inline constexpr std::size_t events = 5'000'000;

/// Throws FileError.
void checkUnpacked(const QString& name, qint64 packed, qint64 unpacked);
[[noreturn]] void refuseColumns(const QString& name, qint64 row);
[[noreturn]] void refuseCell(const QString& name, qint64 row);

}  // namespace gw::limits
