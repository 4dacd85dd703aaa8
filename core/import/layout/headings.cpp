#include "import/layout/headings.h"

#include "events/source_keys.h"
#include "table/citation.h"
#include "table/resource_table.h"
#include "table/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace gw {
namespace {

/// Every known heading, by column key and then by plain heading.
const QHash<QString, QHash<QString, HeadingMatch>>& knownHeadings() {
    static const auto known = [] {
        QHash<QString, QHash<QString, HeadingMatch>> all;
        for (const Schema& schema : schemas())
            for (const InputColumn& column : schema.columns)
                all[column.key][plainHeading(column.key)] = {HeadingMatch::exact};
        for (const ResourceRow& row : resourceTable("vendors/headings.csv"))
            for (const QString& key : row.text("column").split(u' '))
                if (const QString heading = plainHeading(row.text("heading")); !all[key].contains(heading))
                    all[key][heading] = {row.whole("rank"), row.text("unit"), row.text("remark")};
        return all;
    }();
    return known;
}

struct ParsedHeading {
    explicit ParsedHeading(const QString& text) : whole(plainHeading(text)), hasPercent(text.contains(u'%')) {
        // Units, the number of a footnote, and Refinitiv's prefix.
        static const QRegularExpression remarks(
            R"(^TR\.|\(.*\)|\[.*\]|[ _](in )?((us|nz)? ?(cents|cps|c)|pct|aud|usd|nzd|aud_m|mm?|mn|[mb](ln|il|ill|illions?)|bn?|k|thousands?|(a|us|nz)?\$\w*|'?000'?s?|100'?s|\d)$)",
            QRegularExpression::CaseInsensitiveOption);
        bare = plainHeading(text.left(maxHeadingLength).remove(remarks));
        inBrackets = plainHeading(text.section(u'(', 1));
        static const QRegularExpression unadjusted(
            R"([ _(,-]*((un|no[nt])[ _-]?adj(usted|\.)?|as[ _-]traded|^raw|^actual|^original|(?<![a-z])raw(?![a-z]))\)?[ _]*)",
            QRegularExpression::CaseInsensitiveOption);
        if (const QString cut = text.left(maxHeadingLength); cut.contains(unadjusted))
            withoutUnadjusted = QString(cut).replace(unadjusted, " ").simplified();
        adjusted = whole.contains("adj") && withoutUnadjusted.isEmpty();
    }

    [[nodiscard]] HeadingMatch match(const InputColumn& column) const {
        const bool hasBasis = column.kind == InputColumn::Kind::Money || column.kind == InputColumn::Kind::Volume;
        if (withoutUnadjusted.isEmpty() || !hasBasis)
            return matchAsWritten(column);
        if (column.key == column::adjustedClose)
            return {};
        HeadingMatch rest = ParsedHeading(withoutUnadjusted).matchAsWritten(column);
        rest.rank += HeadingMatch::exact;
        return rest.rank > HeadingMatch::exact ? rest : matchAsWritten(column);
    }

    [[nodiscard]] HeadingMatch matchAsWritten(const InputColumn& column) const {
        const QHash<QString, HeadingMatch> known = knownHeadings().value(column.key);
        HeadingMatch found = known.value(whole);
        // "Div %" is a yield, not an amount.
        if (found.rank == HeadingMatch::exact || (column.kind == InputColumn::Kind::Money && hasPercent))
            return found.rank == HeadingMatch::exact ? found : HeadingMatch();
        if (found.rank > 0 || (column.kind == InputColumn::Kind::Money && adjusted != column.key.startsWith("adj")))
            return found;
        HeadingMatch rest = known.value(bare);
        rest.rank = std::min(rest.rank, HeadingMatch::specific);
        // "Price (P)" is the vendor's P.
        return rest.rank > 0 && known.contains(inBrackets) ? known.value(inBrackets) : rest;
    }

    QString whole;
    QString bare;               ///< without any unit, footnote or prefix
    QString withoutUnadjusted;  ///< empty unless the heading says that it is unadjusted
    QString inBrackets;
    bool hasPercent;
    bool adjusted = false;
};

}  // namespace

HeadingMatch matchHeading(const QString& heading, const InputColumn& column) {
    return ParsedHeading(heading).match(column);
}

bool isKnownField(const QString& heading) {
    const ParsedHeading parsed(heading);
    if (wordsOf(WordKind::OtherField).contains(parsed.whole) || wordsOf(WordKind::OtherField).contains(parsed.bare))
        return true;
    return std::ranges::any_of(sourceSchemas(), [&](const Schema& schema) {
        return std::ranges::any_of(schema.columns,
                                   [&](const InputColumn& column) { return parsed.match(column).rank > 0; });
    });
}

QString unitInHeading(const QString& heading, const InputColumn& column) {
    static const std::vector<std::pair<QString, QRegularExpression>> signs{
        {"cents", QRegularExpression(R"(cents|pence|usc\b|nzc\b|¢|\bcps\b|[( _]c\b)")},
        {"billions", QRegularExpression(R"(billion|[( _$](b|bn|bln|bill?)\b)")},
        {"millions", QRegularExpression(R"(million|[( _$](m|mm|mn|mln|mill?)\b)")},
        {"thousands", QRegularExpression(R"(thousand|000|[( _$]k\b)")},
        {"hundreds", QRegularExpression("hundred|100")},
        {"dollars", QRegularExpression(R"(\$|dollars)")},
        {"units-per-aud", QRegularExpression("per[ _]?aud")},
        {"aud-per-unit", QRegularExpression("aud[ _]?per")}};
    if (column.kind == InputColumn::Kind::Percent && heading.contains(u'%'))
        return {};
    const std::vector<Unit> units = column.units();
    for (const auto& [id, sign] : signs)
        if (std::ranges::count(units, id, &Unit::id) > 0 && heading.toLower().contains(sign))
            return id;
    if (const QString own = matchHeading(heading, column).unit;
        !own.isEmpty() && column.kind != InputColumn::Kind::Percent)
        return own;
    return column.kind == InputColumn::Kind::Fraction &&
                   (heading.contains(u'%') || heading.endsWith("pct", Qt::CaseInsensitive))
               ? "percent"
               : QString();
}

QString currencyInHeading(const QString& heading) {
    static const QRegularExpression breaks(R"([()\[\],_/ ]+)");
    const QStringList words = heading.left(maxHeadingLength).split(breaks, Qt::SkipEmptyParts);
    for (qsizetype i = 0; i < words.size(); ++i)
        for (const QString& text : {words.mid(i, 2).join(u' '), words[i]})
            if (const std::optional<QString> code = meaningOf(WordKind::Currency, text))
                return *code;
    return {};
}

QString remarkText(const QString& remark) {
    static const std::map<QString, QString> texts{
        {"adjusted_for_capital",
         Text::tr("\"%1\" is adjusted for later splits and issues, so it is not what was traded or paid. Prices and "
                  "dividends must be on one basis; Datastream's unadjusted fields are UP and UDD.")},
        {"midpoint", Text::tr("\"%1\" is a bid-ask midpoint, not the price of a trade.")},
        {"negative_midpoint", Text::tr("Negative prices under \"%1\" mark a bid-ask midpoint on a day with no closing "
                                       "trade. Their sign was dropped.")},
        {"gross_of_withholding", Text::tr("\"%1\" was read as the cash dividend: Refinitiv's gross is before "
                                          "withholding tax, and has no franking credit in it.")},
        {"total_return",
         cited(Text::tr("\"%1\" is an accumulation index, which includes dividends. SFG 2011 uses such an index, and "
                        "reports that its daily returns barely differ from those of the price index."),
               "SFG 2011, paragraph 109")}};
    return texts.at(remark);
}

}  // namespace gw
