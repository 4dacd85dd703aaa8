#include "table/vocabulary.h"

#include "table/resource_table.h"

#include <QRegularExpression>

namespace gw {
namespace {

QString wordKey(WordKind kind, const QString& text) {
    return kind == WordKind::Missing || kind == WordKind::Error || kind == WordKind::Currency
               ? text.simplified().toLower()
               : plainHeading(text);
}

}  // namespace

QString plainHeading(const QString& heading) {
    return heading.left(100).normalized(QString::NormalizationForm_KC).toLower().removeIf([](QChar c) {
        return !c.isLetterOrNumber();
    });
}

const QHash<QString, QString>& wordsOf(WordKind kind) {
    static const std::map<WordKind, QHash<QString, QString>> words = [] {
        using enum WordKind;
        const std::map<QString, WordKind> kinds{{"missing", Missing},
                                                {"error", Error},
                                                {"scale", Scale},
                                                {"franking", Franking},
                                                {"franking_remark", FrankingRemark},
                                                {"currency", Currency},
                                                {"choice", Choice},
                                                {"not_dividend", NotDividend},
                                                {"other_field", OtherField},
                                                {"name_label", NameLabel},
                                                {"unit_label", UnitLabel},
                                                {"hint", Hint},
                                                {"table", Table},
                                                {"not_ticker", NotTicker},
                                                {"split_field", SplitField},
                                                {"type_filler", TypeFiller}};
        std::map<WordKind, QHash<QString, QString>> all;
        for (const ResourceRow& row : resourceTable("vendors/words.csv")) {
            const WordKind own = kinds.at(row.text("kind"));
            all[own].insert(wordKey(own, row.text("word")), row.text("meaning"));
        }
        return all;
    }();
    return words.at(kind);
}

std::optional<QString> meaningOf(WordKind kind, const QString& text) {
    const auto found = wordsOf(kind).constFind(wordKey(kind, text));
    return found == wordsOf(kind).constEnd() ? std::nullopt : std::optional(*found);
}

std::optional<VendorName> vendorName(NameKind kind, const QString& text) {
    struct Form {
        NameKind kind;
        QRegularExpression pattern;
        QString unit;
    };
    static const std::vector<Form> forms = [] {
        const std::map<QString, NameKind> kinds{
            {"ticker", NameKind::Ticker}, {"index", NameKind::Index}, {"currency", NameKind::Currency}};
        std::vector<Form> all;
        for (const ResourceRow& row : resourceTable("vendors/names.csv"))
            all.push_back({kinds.at(row.text("kind")),
                           QRegularExpression(QRegularExpression::anchoredPattern(row.text("pattern")),
                                              QRegularExpression::CaseInsensitiveOption),
                           row.text("unit")});
        return all;
    }();
    for (const Form& form : forms)
        if (form.kind == kind)
            if (const QRegularExpressionMatch match = form.pattern.match(text); match.hasMatch())
                return VendorName{match.captured(1).toUpper(), form.unit};
    return std::nullopt;
}

}  // namespace gw
