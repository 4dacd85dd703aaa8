#include "table/numbers.h"

#include "base/text.h"
#include "table/rows.h"
#include "table/vocabulary.h"

#include <QRegularExpression>

#include <fast_float/fast_float.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace gw {
namespace {

std::optional<WrittenNumber> plainNumber(std::string_view text) {
    WrittenNumber number;
    const auto [end, status] = fast_float::from_chars(text.data(), text.data() + text.size(), number.value);
    if (status != std::errc() || end != text.data() + text.size() || !std::isfinite(number.value))
        return std::nullopt;
    if (const std::size_t point = text.find('.'); point != std::string_view::npos)
        number.decimals = static_cast<int>(text.size() - point - 1);
    if (text.find('e') != std::string_view::npos || text.find('E') != std::string_view::npos)
        number.decimals = 17;
    return number;
}

bool takePrefix(QString& text, std::initializer_list<QStringView> prefixes) {
    for (const QStringView prefix : prefixes) {
        if (text.startsWith(prefix, Qt::CaseInsensitive)) {
            text = text.mid(prefix.size()).trimmed();
            return true;
        }
    }
    return false;
}

bool takeSuffix(QString& text, std::initializer_list<QStringView> suffixes) {
    for (const QStringView suffix : suffixes) {
        if (text.endsWith(suffix, Qt::CaseInsensitive)) {
            text = text.chopped(suffix.size()).trimmed();
            return true;
        }
    }
    return false;
}

/// Takes off one layer of sign, and returns how many minus signs it held.
int takeSign(QString& text) {
    if (text.size() > 1 && text.startsWith(u'(') && text.endsWith(u')')) {
        text = text.mid(1, text.size() - 2).trimmed();
        return 1;
    }
    if (takePrefix(text, {u"-", u"−", u"–"}) || takeSuffix(text, {u"-"}))
        return 1;
    takePrefix(text, {u"+"});
    return 0;
}

UnitMark takeMark(QString& text) {
    if (takeSuffix(text, {u"%"}))
        return UnitMark::Percent;
    if (takeSuffix(text, {u"cents", u"cps", u"c", u"¢"}))
        return UnitMark::Cents;
    const bool dollars =
        takePrefix(text, {u"AUD", u"AU$", u"A$", u"$A", u"$"}) || takeSuffix(text, {u"AUD", u"A$", u"$"});
    return dollars ? UnitMark::Dollars : UnitMark::None;
}

std::optional<WrittenNumber> decoratedNumber(QString text, char decimalMark) {
    // Spreadsheets keep a number as text with an apostrophe, or as ="12".
    if (takePrefix(text, {u"=\""}))
        takeSuffix(text, {u"\""});
    takePrefix(text, {u"'"});
    int minuses = takeSign(text);
    const UnitMark mark = takeMark(text);
    minuses += takeSign(text);

    static const QString shape = R"(^(\d*|[1-9]\d{0,2}(?:([%1 '’])\d{3})(?:\2\d{3})*)(?:[%2](\d*))?([eE][-+]?\d+)?$)";
    static const QRegularExpression withPoint(shape.arg(",", "."));
    static const QRegularExpression withComma(shape.arg(".", ","));
    const QRegularExpressionMatch match = (decimalMark == '.' ? withPoint : withComma).match(text);
    QString digits = match.captured(1);
    if (!match.hasMatch() || minuses > 1 || (digits.isEmpty() && match.capturedLength(3) == 0))
        return std::nullopt;
    digits.removeIf([](QChar c) { return !c.isDigit(); });
    std::optional<WrittenNumber> number =
        plainNumber((u'0' + digits + u'.' + match.captured(3) + match.captured(4)).toStdString());
    if (number) {
        number->value = minuses == 1 ? -number->value : number->value;
        number->mark = mark;
    }
    return number;
}

}  // namespace

std::optional<WrittenNumber> readNumber(std::string_view text, char decimalMark) {
    if (text.empty() || text.size() > 100)
        return std::nullopt;
    if (decimalMark == '.' || text.find('.') == std::string_view::npos)
        if (const std::optional<WrittenNumber> plain = plainNumber(text))
            return plain;
    // The compatibility form turns odd spaces and full-width digits into plain ones, but would do so to "10²" too.
    const QString written = decodeText(text);
    if (std::ranges::any_of(written, [](QChar c) { return c.category() == QChar::Number_Other; }))
        return std::nullopt;
    return decoratedNumber(written.normalized(QString::NormalizationForm_KC), decimalMark);
}

bool isMissingCode(double value) {
    if (!(std::abs(value) >= 9))
        return false;
    // The next place up is then a power of ten.
    const double gap = std::pow(10.0, std::ceil(std::log10(std::abs(value)))) - std::abs(value);
    const auto isPlace = [gap](double place) { return std::abs(gap - place) < 1e-6; };
    return value == -66 || value == -77 || value == -88 ||
           std::ranges::any_of(std::array{1.0, 0.1, 0.01, 0.001, 0.0001}, isPlace);
}

double timesPowerOfTen(double value, int exponent) {
    if (exponent == 0)
        return value;
    const bool plain = std::abs(value) < 1e15 && std::abs(value) >= 1e-7;
    return plain ? (exactNumber(value) + u'e' + QString::number(exponent)).toDouble()
                 : value * std::pow(10.0, exponent);
}

bool isErrorText(std::string_view text) {
    if (text.size() < 3 || readNumber(text, '.'))
        return false;
    const QString lower = decodeText(text.substr(0, 60)).simplified().toLower();
    const QHash<QString, QString>& errors = wordsOf(WordKind::Error);
    return !meaningOf(WordKind::Missing, lower) &&
           std::any_of(errors.keyBegin(), errors.keyEnd(),
                       [&](const QString& start) { return lower.startsWith(start); });
}

bool meansMissing(std::string_view text) {
    if (text.empty() || (text[0] >= '0' && text[0] <= '9'))
        return text.empty();
    const QString word = decodeText(text.substr(0, 60));
    return (text.size() < 60 && (word.isEmpty() || meaningOf(WordKind::Missing, word))) || isErrorText(text);
}

}  // namespace gw
