#include "bundle/comparison.h"

#include "base/text.h"
#include "project/results.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

/// Whether the text at `place` is an id, and so is the same in every language and edition.
bool holdsId(const QString& place) {
    return place.startsWith("estimates.csv") ||
           QStringList{"estimator", "errors", "rule", "scenario", "id"}.contains(place.section(u'/', -1));
}

/// Whether the key holds messages, labels or proportions, which may differ from one edition to another.
bool holdsPresentation(const QString& key) {
    return QStringList{"notices", "warnings", "unavailable", "problem", "names", "height", "aspect"}.contains(key);
}

/// A standard error is the root of a variance. Where that variance is truly zero, rounding leaves an error of about
/// 1e-8 or none at all, and which of those it is depends on the processor.
bool isVanishingError(const QJsonValue& value, const QString& place) {
    constexpr double largestRoundingError = 1e-6;
    return place.startsWith("results.json") && place.contains("/se/") &&
           (value.isUndefined() || (value.isDouble() && std::abs(value.toDouble()) < largestRoundingError));
}

QString valueShown(const QJsonValue& value) {
    if (value.isString())
        return u'"' + value.toString().left(200) + u'"';
    if (value.isDouble())
        return exactNumber(value.toDouble());
    return value.isUndefined() ? Text::tr("nothing")
                               : QString::fromUtf8(QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact))
                                     .chopped(1)
                                     .mid(1, 200);
}

/// A table of words alone, such as the list of settings, may gain or lose rows from one edition to the next.
bool isTableOfWords(const QJsonObject& exhibit) {
    const QJsonArray rows = exhibit["rows"].toArray();
    return exhibit.contains("columns") && std::ranges::none_of(rows, [](const QJsonValue& row) {
               return std::ranges::any_of(row["cells"].toArray(),
                                          [](const QJsonValue& cell) { return cell.isDouble(); });
           });
}

/// A later edition's table may have further columns anywhere, and further rows at its end. This is it without them.
QJsonObject cutDownTo(const QJsonObject& stored, QJsonObject fresh) {
    const QJsonArray own = fresh["columns"].toArray();
    std::vector<qsizetype> places;
    for (const auto column : stored["columns"].toArray()) {
        const auto found =
            std::ranges::find(own, column.toObject().value("key"), [](const QJsonValue& one) { return one["key"]; });
        if (found == own.end())
            return fresh;
        places.push_back(found - own.begin());
    }
    const auto picked = [&](const QJsonArray& all) {
        QJsonArray kept;
        for (const qsizetype place : places)
            kept.append(all.at(place));
        return kept;
    };
    const QJsonArray all = fresh["rows"].toArray();
    QJsonArray rows;
    for (qsizetype i = 0; i < std::min(all.size(), stored["rows"].toArray().size()); ++i) {
        QJsonObject row = all[i].toObject();
        row["cells"] = picked(row["cells"].toArray());
        rows.append(row);
    }
    fresh["columns"] = picked(own);
    fresh["rows"] = rows;
    return fresh;
}

QStringList objectDifferences(const QJsonObject& stored, const QJsonObject& fresh, const QString& place,
                              Strictness strictness) {
    if (strictness == Strictness::Numbers && isTableOfWords(stored) && isTableOfWords(fresh))
        return {};
    QStringList keys = stored.keys();
    for (const QString& key : fresh.keys())
        if (!stored.contains(key) &&
            (strictness == Strictness::Everything ||
             QStringList{"scenarios", "fits", "funnel", "n", "estimator", "model", "cash", "theta"}.contains(key)))
            keys.append(key);
    QStringList found;
    for (const QString& key : keys)
        if (strictness == Strictness::Everything || !holdsPresentation(key))
            found += differencesIn(stored[key], fresh[key], place + u'/' + key, strictness);
    return found;
}

QStringList arrayDifferences(const QJsonArray& stored, const QJsonArray& fresh, const QString& place,
                             Strictness strictness) {
    // A later edition's funnel may have more rules, and its tables and rows of estimates more columns.
    const bool isFunnel = strictness == Strictness::Numbers && place.endsWith("/funnel");
    const bool hasMoreColumns = strictness == Strictness::Numbers && fresh.size() > stored.size() &&
                                (place.endsWith("/columns") || place.endsWith("/cells"));
    const bool mayGrow =
        isFunnel || hasMoreColumns ||
        (strictness == Strictness::Numbers && place.startsWith("estimates.csv/") && stored.size() >= 7);
    if (stored.size() != fresh.size() && !mayGrow)
        return {Text::tr("%1 has %2 entries, and recomputes with %3.").arg(place).arg(stored.size()).arg(fresh.size())};
    QStringList found;
    for (qsizetype i = 0; i < stored.size() && found.size() < 20; ++i) {
        QJsonValue match = fresh.at(i);
        for (const auto step : isFunnel ? fresh : QJsonArray())
            if (step.toObject().value("rule") == stored.at(i)["rule"])
                match = step;
        found += differencesIn(stored.at(i), match, place + u'/' + QString::number(i + 1), strictness);
    }
    return found;
}

}  // namespace

QStringList differencesIn(const QJsonValue& stored, const QJsonValue& fresh, const QString& place,
                          Strictness strictness) {
    if (stored.isObject() && fresh.isObject())
        return objectDifferences(stored.toObject(),
                                 strictness == Strictness::Numbers && stored["columns"].isArray()
                                     ? cutDownTo(stored.toObject(), fresh.toObject())
                                     : fresh.toObject(),
                                 place, strictness);
    if (stored.isArray() && fresh.isArray())
        return arrayDifferences(stored.toArray(), fresh.toArray(), place, strictness);
    const bool words = stored.isString() && fresh.isString() && strictness == Strictness::Numbers && !holdsId(place);
    if (words || stored == fresh || (isVanishingError(stored, place) && isVanishingError(fresh, place)) ||
        (stored.isDouble() && fresh.isDouble() && agree(stored.toDouble(), fresh.toDouble())))
        return {};
    return {Text::tr("%1 is stored as %2, and recomputes as %3.").arg(place, valueShown(stored), valueShown(fresh))};
}

QJsonValue comparable(const QString& path, const QByteArray& contents) {
    if (const QJsonDocument json = path.endsWith(".json") ? QJsonDocument::fromJson(contents) : QJsonDocument();
        json.isObject())
        return json.object();
    QJsonArray lines;
    for (const QByteArray& line : contents.split('\n')) {
        QJsonArray cells;
        for (const QByteArray& cell : path.endsWith(".csv") ? line.split(',') : QList{line}) {
            bool isNumber = false;
            const double number = cell.toDouble(&isNumber);
            cells.append(isNumber && std::isfinite(number) ? QJsonValue(number) : QJsonValue(QString::fromUtf8(cell)));
        }
        lines.append(cells);
    }
    return lines;
}

}  // namespace gw
