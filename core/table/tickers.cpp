#include "table/tickers.h"

#include "table/csv_writer.h"
#include "table/rows.h"
#include "table/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace gw {

QString readTicker(std::string_view text) {
    if (text.size() < 12 &&
        std::ranges::all_of(text, [](char c) { return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9'); }))
        return QString::fromLatin1(text.data(), static_cast<qsizetype>(text.size()));
    static const QRegularExpression asText(R"(^(?:="|')|"$)");
    static const QRegularExpression bare("^[A-Za-z0-9]+$");
    const QString written = decodeText(text);
    const QString plain = written.normalized(QString::NormalizationForm_KC).remove(asText);
    if (plain.contains(bare))
        return plain.toUpper();
    return vendorName(NameKind::Ticker, plain).value_or(VendorName{withoutFormulaGuard(written.simplified())}).name;
}

bool looksLikeTicker(const QString& text) {
    static const QRegularExpression form("^[A-Z0-9]{1,8}$");
    return text.contains(form);
}

bool isWordForTotal(const QString& text) {
    return QStringList{"TOTAL", "TOTALS", "SUM", "AVERAGE", "MEAN", "COUNT", "SUBTOTAL"}.contains(text);
}

QStringList plainerTickers(const QString& ticker) {
    static const QRegularExpression separator("[^A-Z0-9]+");
    QStringList parts = ticker.toUpper().split(separator, Qt::SkipEmptyParts);
    parts.removeIf(
        [&](const QString& part) { return part == ticker || part.size() < 3 || part == "ASX" || part == "XASX"; });
    return parts;
}

}  // namespace gw
