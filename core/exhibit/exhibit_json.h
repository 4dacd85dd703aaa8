#pragma once

#include "exhibit/exhibit.h"

#include <QJsonObject>
#include <map>

/// Exhibits and their settings as they are kept in a project file. A key that is absent reads as its default.
namespace gw {

[[nodiscard]] QJsonObject toJson(const Exhibit& exhibit);
[[nodiscard]] QJsonObject toJson(const ExhibitEdits& edits);
[[nodiscard]] QJsonObject toJson(const HouseStyle& style);
[[nodiscard]] QJsonObject toJson(const std::map<QString, double>& numbers);

[[nodiscard]] Exhibit exhibitFromJson(const QJsonObject& json);
[[nodiscard]] ExhibitEdits editsFromJson(const QJsonObject& json);
[[nodiscard]] HouseStyle styleFromJson(const QJsonObject& json);

[[nodiscard]] std::map<QString, double> numbersFromJson(const QJsonObject& json);

}  // namespace gw
