#include "dropoff/chosen_terms.h"

#include "base/error.h"
#include "base/text.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>

namespace gw {
namespace {

const std::map<QString, ChosenTerm::Kind>& termKinds() {
    static const std::map<QString, ChosenTerm::Kind> kinds{{"per_share", ChosenTerm::Kind::PerShare},
                                                           {"cash", ChosenTerm::Kind::Cash},
                                                           {"credit", ChosenTerm::Kind::Credit},
                                                           {"price", ChosenTerm::Kind::Price}};
    return kinds;
}

ChosenTerm parseTerm(const QString& text) {
    const auto kind = termKinds().find(text.section(u':', 0, 0).trimmed().toLower());
    QString name = text.section(u':', 1).trimmed();
    if (kind == termKinds().end() || name.isEmpty() != (kind->second == ChosenTerm::Kind::PerShare))
        throw SettingError(Text::tr("\"%1\" is not a term of the regression. A term is per_share, or else cash, credit "
                                    "or price followed by a colon and a column, as in cash:yield.")
                               .arg(text.trimmed()));
    if (QStringList{"yield", "size", "volatility"}.contains(name, Qt::CaseInsensitive))
        name = name.toLower();
    return {.kind = kind->second, .column = name};
}

/// A term that is built from the ex price would explain the drop by the drop itself.
bool isOutcomeColumn(const QString& key) {
    return key == column::exPrice || key == column::rawDropoff;
}

const Field& termField(const QString& key, const EventSet& events) {
    for (const Qt::CaseSensitivity cases : {Qt::CaseSensitive, Qt::CaseInsensitive})
        for (const Field& field : events.fields())
            if (field.key.compare(key, cases) == 0)
                return field;
    if (findField(key) != nullptr)
        throw Unavailable(Text::tr("It needs a column that the data lack: %1.").arg(columnName(key)));
    QStringList keys;
    std::ranges::transform(termColumns(events), std::back_inserter(keys), &Choice::id);
    throw Unavailable(Text::tr("The data have no column \"%1\". Did you mean %2?").arg(key, nearest(key, keys)));
}

std::function<double(const Event&)> termColumnReader(const QString& name, const EventSet& events) {
    if (name == "yield")
        return &Event::yield;
    const Field& field = termField(name == "size" ? column::marketCap : name, events);
    if (name == "size")
        return [](const Event& event) { return event.marketCap > 0 ? std::log(event.marketCap) : missing; };
    if (field.type != ValueType::Number)
        throw Unavailable(Text::tr("That column does not hold numbers. The Groups page can compare its values."));
    if (isOutcomeColumn(field.key))
        throw Unavailable(
            Text::tr("That column is worked out from the fall in price, so it cannot be used to explain that fall."));
    return [get = field.get](const Event& event) { return numberOf(get(event)); };
}

}  // namespace

QString ChosenTerm::id() const {
    const QString base = std::ranges::find(termKinds(), kind, [](const auto& entry) { return entry.second; })->first;
    return column.isEmpty() ? base : base + u':' + column;
}

QString ChosenTerm::columnLabel() const {
    if (column == "yield")
        return Text::tr("yield");
    if (column == "size")
        return Text::tr("size");
    const Field* standard = findField(column);
    return standard != nullptr ? standard->label.toLower() : column;
}

QString ChosenTerm::phrase() const {
    switch (kind) {
    case Kind::Cash:
        return Text::tr("cash varying with %1").arg(columnLabel());
    case Kind::Credit:
        return Text::tr("theta varying with %1").arg(columnLabel());
    case Kind::Price:
        return Text::tr("the return varying with %1").arg(columnLabel());
    case Kind::PerShare:
        break;
    }
    return Text::tr("a cost per share");
}

ChosenTerms parseTerms(const QString& text) {
    // A user's heading may hold a comma or a plus sign, so these part two terms only where a term follows.
    static const QRegularExpression gap(R"([,+]\s*(?=per_share\b|\w+\s*:|$))",
                                        QRegularExpression::CaseInsensitiveOption);
    ChosenTerms terms;
    if (text.trimmed().compare("none", Qt::CaseInsensitive) == 0)
        return terms;
    for (const QString& part : text.trimmed().split(gap, Qt::SkipEmptyParts))
        if (const ChosenTerm term = parseTerm(part); std::ranges::count(terms, term.id(), &ChosenTerm::id) == 0)
            terms.push_back(term);
    if (terms.size() > mostChosenTerms)
        throw SettingError(Text::tr("The regression can take at most %1 further terms.").arg(mostChosenTerms));
    return terms;
}

QString termsText(const ChosenTerms& terms) {
    QStringList ids;
    std::ranges::transform(terms, std::back_inserter(ids), &ChosenTerm::id);
    return ids.join(u',');
}

QString termsPhrase(const ChosenTerms& terms) {
    QStringList phrases;
    std::ranges::transform(terms, std::back_inserter(phrases), &ChosenTerm::phrase);
    return QLocale().createSeparatedList(phrases);
}

ChosenTerms withColumns(ChosenTerms terms, const EventSet& events) {
    for (ChosenTerm& term : terms) {
        try {
            if (!term.column.isEmpty())
                term.valueOf = termColumnReader(term.column, events);
        } catch (const Unavailable& reason) {
            term.obstacle = Text::tr("The term for %1 cannot be fitted.").arg(term.phrase()) + u' ' + reason.message();
        }
    }
    return terms;
}

std::vector<Choice> termColumns(const EventSet& events) {
    std::vector<Choice> choices{{"yield", Text::tr("Yield")}};
    if (events.has(column::marketCap))
        choices.push_back({"size", Text::tr("Size")});
    for (const bool own : {true, false})
        for (const Field& field : events.fields())
            if (own == events.layout().extraColumns.contains(field.key) && field.type == ValueType::Number &&
                !isOutcomeColumn(field.key) && field.key != column::yieldPct &&
                std::ranges::count(choices, field.key, &Choice::id) == 0)
                choices.push_back({field.key, field.label});
    return choices;
}

}  // namespace gw
