#include "base/cell.h"

#include "base/text.h"

#include <QJsonValue>

#include <cmath>

namespace gw {

Cell cellOf(double value) {
    return std::isfinite(value) ? Cell(value) : Cell();
}

Cell cellOf(const QString& text) {
    return text.isEmpty() ? Cell() : Cell(text);
}

Cell cellOf(QDate date) {
    return date.isValid() ? Cell(date) : Cell();
}

QString exactText(const Cell& cell) {
    if (const auto* number = std::get_if<double>(&cell))
        return exactNumber(*number);
    if (const auto* date = std::get_if<QDate>(&cell))
        return date->toString(Qt::ISODate);
    const auto* text = std::get_if<QString>(&cell);
    return text != nullptr ? *text : QString();
}

QJsonValue cellJson(const Cell& cell) {
    if (const auto* number = std::get_if<double>(&cell))
        return *number;
    return isEmpty(cell) ? QJsonValue() : QJsonValue(exactText(cell));
}

Cell cellFromJson(const QJsonValue& json) {
    return json.isDouble() ? Cell(json.toDouble()) : cellOf(json.toString());
}

QString displayText(const Cell& cell, int decimals) {
    const auto* number = std::get_if<double>(&cell);
    return number != nullptr ? formatNumber(*number, decimals) : exactText(cell);
}

}  // namespace gw
