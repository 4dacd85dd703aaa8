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
    static const QRegularExpression letter("[A-Z]");
    QString stem = QString(name).remove(suffixes);
    if (stem.contains(whole))
        return stem;
    if (const std::optional<VendorName> vendorForm = vendorName(NameKind::Ticker, stem.section(u',', 0, 0)))
        return vendorForm->name;
    QStringList found;
    for (const QString& word : stem.split(breaks, Qt::SkipEmptyParts)) {
        if (const std::optional<VendorName> vendorForm = vendorName(NameKind::Ticker, word);
            vendorForm && vendorForm->name.contains(letter))
            return vendorForm->name;
        if (word.contains(code) && !isKnownField(word) && !meaningOf(WordKind::Currency, word))
            found.append(word);
    }
    if (found.size() > 1)
        found.removeIf([](const QString& word) { return meaningOf(WordKind::NotTicker, word).has_value(); });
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

QDate nearDateIn(const QString& text) {
    static const QRegularExpression year(R"((?<![\dA-Za-z])(19[89]\d|20[0-6]\d)(?![\dA-Za-z]))");
    static const QRegularExpression yearAndPart(R"((?<!\d)(19[89]\d|20[0-6]\d)[-_/–](?:\d\d)?(\d\d)(?!\d))");
    static const QRegularExpression monthAndYear(R"(([A-Za-z]{3,9})[-_ ]?(19[89]\d|20[0-6]\d)(?!\d))");
    static const QRegularExpression financial(R"(\bFY|financial year)", QRegularExpression::CaseInsensitiveOption);
    // FY2021 runs from July 2020 to June 2021.
    static const QRegularExpression endingYear(R"((?<![A-Za-z])FY ?(?:20)?([0-6]\d)(?![\d/–-]))");
    constexpr int midMonth = 15;
    const QString start = text.left(maxTitleLength);
    if (const QDate date = findDate(start); date.isValid())
        return date;
    if (const QRegularExpressionMatch match = endingYear.match(start); match.hasMatch())
        return {1999 + match.captured(1).toInt(), 12, 30};
    if (const QRegularExpressionMatch match = yearAndPart.match(start); match.hasMatch()) {
        const int first = match.captured(1).toInt();
        const int part = match.captured(2).toInt();
        if (part != (first + 1) % 100)
            return {first, part, midMonth};
        // 2004-05 could be a financial year or May, so it settles nothing.
        return part >= 1 && part <= 11 ? QDate() : QDate(first, 12, 30);
    }
    const QRegularExpressionMatch month = monthAndYear.match(start);
    if (const QDate date = readDate(("15 " + month.captured(1) + u' ' + month.captured(2)).toStdString());
        month.hasMatch() && date.isValid())
        return date;
    return start.count(year) == 1 && !start.contains(financial) ? QDate(year.match(start).captured().toInt(), 7, 2)
                                                                : QDate();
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
