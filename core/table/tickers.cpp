#include "table/tickers.h"

#include "table/csv_writer.h"
#include "table/rows.h"

#include <QRegularExpression>

namespace gw {

QString readTicker(std::string_view text) {
    static const QRegularExpression dressed(
        R"(^(?:="|')?(?:ASX ?: ?)?([A-Z0-9]+)(?:\.AX|[.:]ASX| +A[UT](?: +Equity)?)?"?$)",
        QRegularExpression::CaseInsensitiveOption);
    const QString written = decodeText(text);
    const QRegularExpressionMatch match = dressed.match(written.normalized(QString::NormalizationForm_KC));
    return match.hasMatch() ? match.captured(1).toUpper() : withoutFormulaGuard(written.simplified());
}

bool looksLikeTicker(const QString& text) {
    static const QRegularExpression form("^[A-Z0-9]{1,8}$");
    return text.contains(form) &&
           !QStringList{"TOTAL", "TOTALS", "SUM", "AVERAGE", "MEAN", "COUNT", "SUBTOTAL"}.contains(text);
}

QStringList plainerTickers(const QString& ticker) {
    static const QRegularExpression separator("[^A-Z0-9]+");
    QStringList parts = ticker.toUpper().split(separator, Qt::SkipEmptyParts);
    parts.removeIf(
        [&](const QString& part) { return part == ticker || part.size() < 3 || part == "ASX" || part == "XASX"; });
    return parts;
}

}  // namespace gw
