#include "base/text.h"

#include <QLocale>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>
#include <vector>

namespace gw {
namespace {

qsizetype editDistance(const QString& a, const QString& b) {
    std::vector<qsizetype> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : a) {
        qsizetype diagonal = row[0]++;
        for (qsizetype j = 0; j < b.size(); ++j) {
            const qsizetype best = std::min({row[j] + 1, row[j + 1] + 1, diagonal + (letter == b[j] ? 0 : 1)});
            diagonal = std::exchange(row[j + 1], best);
        }
    }
    return row.back();
}

}  // namespace

QString nearest(const QString& word, const QStringList& candidates) {
    const QString lower = word.left(100).toLower();
    // A word cut short is closer than its missing letters suggest.
    const auto distance = [&](const QString& candidate) {
        const qsizetype edits = editDistance(lower, candidate.toLower());
        return std::pair(lower.size() > 2 && candidate.contains(lower) ? std::min<qsizetype>(edits, 1) : edits, edits);
    };
    return candidates.isEmpty() ? QString() : *std::ranges::min_element(candidates, {}, distance);
}

QString shortList(const QStringList& items, qsizetype most) {
    return items.mid(0, most).join(", ") + (items.size() > most ? ", …" : "");
}

QString formatNumber(double value, int decimals) {
    const QString digits = QLocale().toString(std::abs(value), std::abs(value) < 1e15 ? 'f' : 'e', decimals);
    const bool roundsToZero = std::abs(value) < 0.5 * std::pow(10.0, -decimals);
    return value < 0 && !roundsToZero ? QChar(0x2212) + digits : digits;
}

QString formatCount(std::size_t count) {
    return formatNumber(static_cast<double>(count), 0);
}

QString exactNumber(double value) {
    if (value == 0)
        return QStringLiteral("0");
    if (!(std::abs(value) >= 1e-7 && std::abs(value) < 1e16))
        return QString::number(value, 'g', QLocale::FloatingPointShortest);
    std::array<char, 32> digits{};
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::fixed).ptr;
    return QString::fromLatin1(digits.data(), end - digits.data());
}

QString capitalised(QString text) {
    if (!text.isEmpty())
        text[0] = text[0].toTitleCase();
    return text;
}

QString pText(double p) {
    return p < 0.001 ? "p < " + formatNumber(0.001) : "p = " + formatNumber(p);
}

}  // namespace gw
