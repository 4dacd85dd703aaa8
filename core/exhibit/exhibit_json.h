#pragma once

#include "exhibit/edits.h"

#include <QJsonObject>

#include <cstdint>
#include <map>

/// Exhibits and their settings as JSON, for project files and bundles. A key that is absent reads as its default.
namespace gw {

/// How a series' `mark` is written. Neither form depends on the order of `Mark`, and both are read.
enum class MarkForm : std::uint8_t {
    Number,  ///< for bundles, whose JSON other programs read and whose digest is printed in the report
    Name,    ///< for project files
};

[[nodiscard]] QJsonObject toJson(const Exhibit& exhibit, MarkForm marks = MarkForm::Number);
[[nodiscard]] QJsonObject toJson(const ExhibitEdits& edits);
[[nodiscard]] QJsonObject toJson(const HouseStyle& style);
[[nodiscard]] QJsonObject toJson(const std::map<QString, double>& numbers);

/// Throws SettingError for a mark that this version does not know.
[[nodiscard]] Exhibit exhibitFromJson(const QJsonObject& json);
[[nodiscard]] ExhibitEdits editsFromJson(const QJsonObject& json);
[[nodiscard]] HouseStyle styleFromJson(const QJsonObject& json);

[[nodiscard]] std::map<QString, double> numbersFromJson(const QJsonObject& json);

}  // namespace gw
