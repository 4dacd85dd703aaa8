#include "table/citation.h"

#include "base/error.h"
#include "base/text.h"
#include "table/resource_table.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace gw {
namespace {

/// The full reference of each work that we have read, by its short name.
const std::map<QString, QString>& readWorks() {
    static const std::map<QString, QString> works = [] {
        std::map<QString, QString> all;
        for (const ResourceRow& row : resourceTable("published/works.csv"))
            all[row.text("name")] = row.text("reference");
        return all;
    }();
    return works;
}

/// The words that may begin a place, each with its translation.
std::map<QString, QString> placeWords() {
    return {{"paragraph", Text::tr("paragraph %1")}, {"paragraphs", Text::tr("paragraphs %1")},
            {"section", Text::tr("section %1")},     {"sections", Text::tr("sections %1")},
            {"Table", Text::tr("Table %1")},         {"Tables", Text::tr("Tables %1")},
            {"Figure", Text::tr("Figure %1")},       {"Figures", Text::tr("Figures %1")},
            {"Appendix", Text::tr("Appendix %1")},   {"note", Text::tr("note %1")},
            {"equation", Text::tr("equation %1")},   {"item", Text::tr("item %1")}};
}

Citation parseLocator(const QString& locator) {
    static const QRegularExpression secondHand("^(.+ \\d{4}[a-z]?), as reported in (.+)$");
    const QRegularExpressionMatch match = secondHand.match(locator);
    const QString own = match.hasMatch() ? match.captured(2) : locator;
    for (const auto& [work, reference] : readWorks()) {
        const QString place = own.mid(work.size() + 2);
        if (own.startsWith(work + ", ") && place.contains(u' ') && placeWords().contains(place.section(u' ', 0, 0)))
            return {.work = work, .place = place, .unread = match.captured(1)};
    }
    throw FileError(Text::tr("The source \"%1\" does not name a known work and a place in it.").arg(locator));
}

}  // namespace

QString Citation::text() const {
    const std::map<QString, QString> words = placeWords();
    QStringList parts = place.split(", ");
    for (QString& part : parts)
        if (const auto word = words.find(part.section(u' ', 0, 0)); word != words.end())
            part = word->second.arg(part.section(u' ', 1));
    const QString own = work + ", " + parts.join(", ");
    return unread.isEmpty() ? own : Text::tr("%1, as reported in %2").arg(unread, own);
}

std::vector<Citation> parseLocators(const QString& locators) {
    std::vector<Citation> citations;
    std::ranges::transform(locators.split("; "), std::back_inserter(citations), parseLocator);
    return citations;
}

QString locatorText(const QString& locators) {
    QStringList texts;
    std::ranges::transform(parseLocators(locators), std::back_inserter(texts), &Citation::text);
    return texts.join("; ");
}

QString cited(const QString& claim, const QString& locators) {
    return claim + u' ' + Text::tr("Source: %1.").arg(locatorText(locators));
}

QString referenceOf(const Citation& citation) {
    return readWorks().at(citation.work);
}

}  // namespace gw
