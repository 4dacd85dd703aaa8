#include "table/dates.h"

#include "table/rows.h"

#include <QDateTime>
#include <QRegularExpression>
#include <QTimeZone>

#include <fast_float/fast_float.h>

#include <cmath>

namespace gw {
namespace {

QDate plausible(QDate date, bool anyYear = false) {
    return date >= QDate(anyYear ? 1700 : 1950, 1, 1) && (anyYear || date < QDate(2100, 1, 1)) ? date : QDate();
}

int digitsAt(std::string_view text, std::size_t start, std::size_t count) {
    int value = 0;
    for (const char c : text.substr(start, count)) {
        if (c < '0' || c > '9')
            return 0;
        value = (10 * value) + (c - '0');
    }
    return value;
}

int monthNamed(const QString& word) {
    static const QStringList months{"january", "february", "march",     "april",   "may",      "june",
                                    "july",    "august",   "september", "october", "november", "december"};
    for (int month = 0; month < 12; ++month)
        if (word.size() >= 3 && months[month].startsWith(word))
            return month + 1;
    return 0;
}

QDate dateOf(const QString& year, int month, const QString& day, bool anyYear = false) {
    if ((year.size() != 2 && year.size() != 4) || day.size() > 2)
        return {};
    const int written = year.toInt();
    return plausible({year.size() == 4 ? written : 1970 + ((written + 30) % 100), month, day.toInt()}, anyYear);
}

QDate nearestYear(int month, int day, QDate near) {
    QDate best;
    for (int year = near.year() - 1; near.isValid() && year <= near.year() + 1; ++year)
        if (const QDate date(year, month, day);
            date.isValid() && (!best.isValid() || std::abs(near.daysTo(date)) < std::abs(near.daysTo(best))))
            best = date;
    return best;
}

QDate fromNumbers(const QStringList& parts, DateOrder order, bool anyYear = false) {
    if (parts.size() == 1 && parts[0].size() == 8) {
        const QString& all = parts[0];
        const QDate yearFirst = dateOf(all.left(4), all.mid(4, 2).toInt(), all.right(2));
        return yearFirst.isValid() ? yearFirst : fromNumbers({all.left(2), all.mid(2, 2), all.right(4)}, order);
    }
    if (parts.size() != 3)
        return {};
    if (parts[0].size() == 4 || order == DateOrder::YearFirst)
        return dateOf(parts[0], parts[1].toInt(), parts[2], anyYear);
    return order == DateOrder::DayFirst ? dateOf(parts[2], parts[1].toInt(), parts[0], anyYear)
                                        : dateOf(parts[2], parts[0].toInt(), parts[1], anyYear);
}

QDate inSydney(qint64 unixSeconds) {
    static const QTimeZone sydney("Australia/Sydney");
    // Without the system's time zones, the nearest is standard time plus an hour, which keeps midnight on its day.
    return plausible(
        QDateTime::fromSecsSinceEpoch(unixSeconds, sydney.isValid() ? sydney : QTimeZone(11 * 3600)).date());
}

/// SAS and Stata keep no time zone, so their seconds give the date as it was written.
QDate dateOfSeconds(qint64 seconds, DaySystem days) {
    return days == DaySystem::From1960 ? plausible(QDate(1960, 1, 1).addDays(seconds / 86400)) : inSydney(seconds);
}

/// `date` as it is in Sydney, if the text ends in a time with a zone.
QDate withZone(QDate date, const QString& text) {
    static const QRegularExpression stamp(
        R"((\d{1,2}):(\d\d)(?::\d\d(?:[.,]\d+)?)? ?([ap]m)? ?(?=[zug+-])(?:z|utc|gmt)?(?:([-+])(\d\d):?(\d\d)?)?$)");
    const QRegularExpressionMatch match = stamp.match(text);
    const int offset =
        (match.captured(4) == u"-" ? -1 : 1) * ((60 * match.captured(5).toInt()) + match.captured(6).toInt());
    // Sydney's own two offsets are taken as written, since some programs keep one of them all year.
    if (!date.isValid() || !match.hasMatch() || offset == 600 || offset == 660)
        return date;
    const int hour = match.capturedLength(3) == 0
                         ? match.captured(1).toInt()
                         : (match.captured(1).toInt() % 12) + (match.captured(3) == u"pm" ? 12 : 0);
    return inSydney((86400 * QDate(1970, 1, 1).daysTo(date)) +
                    (60LL * ((60 * hour) + match.captured(2).toInt() - offset)));
}

QDate writtenDate(QString text, const DateStyle& style) {
    static const QRegularExpression noise(
        R"(^'|^="|"$|[t :,]+\d{1,2}:\d\d(:\d\d([.,]\d+)?)? ?([ap]m)? ?(z|utc|gmt|ae[sd]t)?([-+]\d\d(:?\d\d)?)?$)"
        R"(|^(mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=\d)(st|nd|rd|th)\b|\bof\b)");
    static const QRegularExpression token(R"([0-9]+|[a-z]+|[^-/.,_ 年月日‐–])");
    text.remove(noise);
    QStringList numbers;
    int month = 0;
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
        const QString part = match.captured();
        if (part.front() >= u'0' && part.front() <= u'9')
            numbers.append(part);
        else if (const int named = monthNamed(part); month == 0 && named != 0)
            month = named;
        else
            return {};
    }
    if (month == 0)
        return fromNumbers(numbers, style.order, style.anyYear);
    if (numbers.size() == 1 && numbers[0].size() <= 2)
        return nearestYear(month, numbers[0].toInt(), style.near);
    if (numbers.size() != 2)
        return {};
    return numbers[0].size() == 4 ? dateOf(numbers[0], month, numbers[1], style.anyYear)
                                  : dateOf(numbers[1], month, numbers[0], style.anyYear);
}

}  // namespace

QDate numberedDate(double number, DaySystem days) {
    if (!(number > 0 && number < 1e5))
        return {};
    const auto whole = static_cast<int>(number + 1e-7);
    if (days == DaySystem::Yymmdd)
        return plausible({2000 + (whole / 10000), whole / 100 % 100, whole % 100});
    static const std::map<DaySystem, QDate> origins{{DaySystem::From1900, {1899, 12, 30}},
                                                    {DaySystem::From1904, {1904, 1, 1}},
                                                    {DaySystem::From1960, {1960, 1, 1}},
                                                    {DaySystem::From1970, {1970, 1, 1}}};
    return plausible(origins.at(days).addDays(whole));
}

QDate readDate(std::string_view text, const DateStyle& style) {
    if (text.size() == 10 && text[4] == '-' && text[7] == '-')
        return plausible({digitsAt(text, 0, 4), digitsAt(text, 5, 2), digitsAt(text, 8, 2)}, style.anyYear);
    if (text.empty() || text.size() > 60)
        return {};
    double number = 0;
    if (fast_float::from_chars(text.data(), text.data() + text.size(), number).ptr == text.data() + text.size()) {
        if (number == std::floor(number) && number > 0 && number < 1e6 &&
            (number >= 1e5 || (text.size() == 6 && text[0] == '0'))) {
            const QString digits = QString::number(static_cast<int>(number)).rightJustified(6, u'0');
            return fromNumbers({digits.left(2), digits.mid(2, 2), digits.right(2)}, style.order);
        }
        if (number < 1e5)
            return numberedDate(number, style.days);
        // Unix time from 1985 on, in seconds or in thousandths, millionths or billionths of them.
        for (const double unit : {1.0, 1e3, 1e6, 1e9})
            if (number / unit > 4.7e8 && number / unit < 4.1e9)
                return dateOfSeconds(static_cast<qint64>(number / unit), style.days);
        if (number < 1e8 && number == std::floor(number)) {
            const auto digits = static_cast<int>(number);
            const QDate yearFirst = plausible({digits / 10000, digits / 100 % 100, digits % 100});
            return yearFirst.isValid() ? yearFirst
                                       : fromNumbers({QString::number(digits).rightJustified(8, u'0')}, style.order);
        }
    }
    const QString written = decodeText(text);
    // Blanks may have hidden a serial.
    if (const std::string bare = written.toStdString(); bare.size() < text.size())
        return readDate(bare, style);
    const QString lower = written.normalized(QString::NormalizationForm_KC).toLower();
    return withZone(writtenDate(lower, style), lower);
}

QDate findDate(const QString& text) {
    static const QRegularExpression form(
        R"((?<!\d)(\d{4}[-_./]?\d\d[-_./]?\d\d|\d\d?[-_./]\d\d?[-_./]\d{4}|\d\d?[-_ ]?[A-Za-z]{3,9}[-_ ]?\d{4})(?!\d))");
    for (const QRegularExpressionMatch& match : form.globalMatch(text))
        if (const QDate date = readDate(match.captured().toStdString()); date.isValid())
            return date;
    return {};
}

}  // namespace gw
