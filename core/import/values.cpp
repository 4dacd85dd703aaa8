#include "import/values.h"

#include "base/text.h"
#include "table/csv_writer.h"

#include <QRegularExpression>

#include <cmath>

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

std::optional<QString> readChoice(std::string_view text, const InputColumn& column) {
    static const std::map<QString, QStringList> synonyms{
        {"ordinary",
         {"ord", "fpo", "ordinaryshare", "ordinaryshares", "ordinaryfullypaid", "commonstock", "interim", "final",
          "regular", "regularcash"}},
        {"stapled", {"stpld", "stapledsecurity", "stapledsecurities"}},
        {"trust", {"unit", "units", "reit"}},
        {"other", {"preference", "pref", "hybrid", "note", "notes"}},
        {"special", {"specialcash"}},
        {"capital_return", {"returnofcapital"}},
        {"none", {"no", "false", "0"}}};
    const QString word = plainHeading(decodeText(text));
    for (const QString& choice : column.choices)
        if (word == QString(choice).remove(u'_') || (synonyms.contains(choice) && synonyms.at(choice).contains(word)))
            return choice;
    return meansMissing(text) ? std::optional(QString()) : std::nullopt;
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
    // Moving the point in the text gives the very double that the value would have had in its own unit.
    if (exponent != 0 && std::abs(number.value) < 1e15 && std::abs(number.value) >= 1e-7)
        number.value = (exactNumber(number.value) + u'e' + QString::number(exponent)).toDouble();
    else if (exponent != 0)
        number.value *= std::pow(10.0, exponent);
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
