#include "import/layout/values.h"

#include "events/column_keys.h"
#include "table/vocabulary.h"

#include <QRegularExpression>

#include <cmath>

namespace gw {
namespace {

/// A number in words is shorter than this, and cutting the text keeps the regular expressions quick.
constexpr std::size_t maxWordedNumberLength = 100;
/// No vendor's name for a type of payment is longer than this.
constexpr std::size_t maxDividendTypeLength = 60;

/// "Final Special" is special. Every word must be known, so that "not special" is refused.
std::optional<QString> readCompoundType(std::string_view text, const InputColumn& column) {
    static const QRegularExpression breaks(R"([\s/+&,()_-]+)");
    const QStringList words = decodeText(text.substr(0, maxDividendTypeLength)).split(breaks, Qt::SkipEmptyParts);
    const QString& ordinary = column.choices.front();
    QString type = ordinary;
    for (const QString& word : words) {
        if (meaningOf(WordKind::TypeFiller, word))
            continue;
        const QString own = meaningOf(WordKind::Choice, word).value_or(word.toLower());
        if (!column.choices.contains(own) || (type != ordinary && own != ordinary && own != type))
            return std::nullopt;
        type = own == ordinary ? type : own;
    }
    return words.size() > 1 ? std::optional(type) : std::nullopt;
}

}  // namespace

std::optional<QString> readChoice(std::string_view text, const InputColumn& column) {
    const QString word = plainHeading(decodeText(text));
    for (const QString& choice : column.choices)
        if (word == QString(choice).remove(u'_') || meaningOf(WordKind::Choice, word) == choice)
            return choice;
    if (meansMissing(text))
        return QString();
    return column.key == column::dividendType ? readCompoundType(text, column) : std::nullopt;
}

std::optional<bool> readFlag(std::string_view text) {
    if (const std::optional<WrittenNumber> number =
            readNumber(text, text.find(',') == std::string_view::npos ? '.' : ','))
        return number->value == 0 || number->value == 1 ? std::optional(number->value == 1) : std::nullopt;
    const QString word = decodeText(text).toLower();
    if (QStringList{"true", "t", "yes", "y", "*", "x"}.contains(word))
        return true;
    return QStringList{"false", "f", "no", "n"}.contains(word) ? std::optional(false) : std::nullopt;
}

std::optional<WrittenNumber> readWordedNumber(std::string_view text, const InputColumn& column, char decimalMark) {
    using Kind = InputColumn::Kind;
    const QString written = decodeText(text.substr(0, maxWordedNumberLength));
    if (column.kind == Kind::Volume || column.kind == Kind::Size) {
        static const QRegularExpression form(R"(^(.*\d) ?([A-Za-z]+)$)");
        const QRegularExpressionMatch match = form.match(written);
        const std::optional<QString> power = meaningOf(WordKind::Scale, match.captured(2));
        const std::optional<WrittenNumber> number = readNumber(match.captured(1).toStdString(), decimalMark);
        if (power && number)
            return WrittenNumber{.value = timesPowerOfTen(number->value, power->toInt())};
    } else if (column.key == column::frankingPct) {
        if (const std::optional<QString> percent = meaningOf(WordKind::Franking, written);
            percent && !written.contains(u'%'))
            return WrittenNumber{.value = percent->toDouble()};
        static const QRegularExpression form(R"(^([A-Za-z (]*)([\d.,]+ ?%)([A-Za-z )]*)$)");
        const QRegularExpressionMatch match = form.match(written);
        const auto isRemark = [](const QString& words) {
            return plainHeading(words).isEmpty() || meaningOf(WordKind::FrankingRemark, words);
        };
        if (match.hasMatch() && isRemark(match.captured(1)) && isRemark(match.captured(3)))
            return readNumber(match.captured(2).toStdString(), decimalMark);
    }
    return std::nullopt;
}

bool isNotDividend(std::string_view type) {
    return meaningOf(WordKind::NotDividend, decodeText(type.substr(0, maxDividendTypeLength))).has_value();
}

std::optional<WrittenNumber> inOwnUnit(WrittenNumber number, const InputColumn& column, const Unit& unit) {
    using Kind = InputColumn::Kind;
    int exponent = unit.exponent;
    if (number.mark == UnitMark::Percent) {
        if (column.kind != Kind::Percent && column.kind != Kind::Fraction)
            return std::nullopt;
        exponent = column.kind == Kind::Percent ? 0 : -2;
    } else if (number.mark != UnitMark::None && column.kind == Kind::Money) {
        exponent = number.mark == UnitMark::Cents ? -2 : 0;
    } else if (number.mark == UnitMark::Cents || (number.mark == UnitMark::Dollars && column.kind < Kind::Size)) {
        return std::nullopt;
    }
    number.value = timesPowerOfTen(number.value, exponent);
    number.decimals -= exponent;
    if (column.kind == Kind::Rate && unit.id == u"units-per-aud")
        number.value = 1 / number.value;
    return std::isfinite(number.value) ? std::optional(number) : std::nullopt;
}

RawCell cellFor(const Binding& binding, const RawRow& row) {
    if (binding.constant)
        return {.text = *binding.constant, .typed = true};
    RawCell cell;
    for (const std::size_t position : binding.positions) {
        cell = position < row.cells.size() ? row.cells[position] : RawCell();
        if (binding.positions.size() == 1 || !meansMissing(cell.text))
            break;
    }
    return cell;
}

}  // namespace gw
