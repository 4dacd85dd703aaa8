#pragma once

#include <QJsonValue>
#include <QStringList>

#include <cstdint>

namespace gw {

enum class Strictness : std::uint8_t {
    Everything,  ///< the same keys, lengths and words
    Numbers,     ///< the same numbers and ids, for what another edition or language wrote; later ones may add keys
};

/// Returns a sentence for each place at which `stored` and `fresh` differ. Numbers need agree only to 1e-9, since
/// processors round differently.
[[nodiscard]] QStringList differencesIn(const QJsonValue& stored, const QJsonValue& fresh, const QString& place,
                                        Strictness strictness);

/// A part of a bundle in a form to compare: JSON as it is, CSV as rows of cells, and anything else as lines.
[[nodiscard]] QJsonValue comparable(const QString& path, const QByteArray& contents);

}  // namespace gw
