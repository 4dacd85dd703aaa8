#include "import/layout/titles.h"

#include "events/source_keys.h"
#include "import/layout/headings.h"
#include "table/file_format.h"
#include "table/numbers.h"
#include "table/tickers.h"
#include "table/vocabulary.h"

#include <QRegularExpression>

namespace gw {
namespace {

/// A title names its ticker early, and the rest of a long one is notes.
constexpr qsizetype maxTitleLength = 2000;

}  // namespace

QString tickerInFileName(const QString& name) {
    static const QRegularExpression suffixes(QString(R"((\.(%1))+$)").arg(tableSuffixes().join(u'|')),
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression whole("^([A-Za-z0-9]{2,3}|[A-Z0-9]{4,6})$");
    static const QRegularExpression breaks(R"([ _,()-]+)");
    static const QRegularExpression code("^(?=.*[A-Z].*[A-Z])[A-Z0-9]{3}$");
    QString stem = QString(name).remove(suffixes);
    if (stem.contains(whole))
        return stem;
    if (const std::optional<VendorName> vendorForm = vendorName(NameKind::Ticker, stem.section(u',', 0, 0)))
        return vendorForm->name;
    QStringList found;
    for (const QString& word : stem.split(breaks, Qt::SkipEmptyParts)) {
        if (const std::optional<VendorName> vendorForm = vendorName(NameKind::Ticker, word))
            return vendorForm->name;
        if (word.contains(code) && !isKnownField(word) && !meaningOf(WordKind::Currency, word))
            found.append(word);
    }
    return found.size() == 1 ? found.front() : QString();
}

QString tickerInTitle(const QString& title) {
    static const QRegularExpression breaks(R"([\s,;()]+)");
    const InputColumn& column = schemaFor(tableId::prices).columns.front();
    const QStringList words = title.left(maxTitleLength).split(breaks, Qt::SkipEmptyParts);
    QStringList found;
    for (qsizetype i = 0; i < words.size(); ++i) {
        // A pair of words must be in capitals, or "prices at" would be a ticker of Bloomberg's.
        const QString pair = words.mid(i, 2).join(u' ');
        std::optional<VendorName> name = vendorName(NameKind::Ticker, words[i]);
        if (!name && pair == pair.toUpper() && !pair.endsWith(" AT"))
            name = vendorName(NameKind::Ticker, pair);
        if (!name && i > 0 && words[i].size() == asxCodeLength && looksLikeTicker(words[i]) &&
            matchHeading(words[i - 1], column).rank >= HeadingMatch::specific && !words[i].front().isDigit())
            name = {words[i]};
        if (name && !found.contains(name->name))
            found.append(name->name);
    }
    return found.size() == 1 ? found.front() : QString();
}

QStringList missingCodesIn(const QString& line) {
    static const QRegularExpression number(R"(-?\d+(\.\d+)?)");
    QStringList codes;
    for (const QRegularExpressionMatch& match :
         number.globalMatch(line.contains("missing", Qt::CaseInsensitive) ? line : QString()))
        if (isMissingCode(match.captured().toDouble()))
            codes.append(match.captured());
    return codes;
}

}  // namespace gw
