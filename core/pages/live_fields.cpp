#include "pages/live_fields.h"

#include "base/error.h"
#include "base/text.h"
#include "dropoff/estimate.h"
#include "gamma/value.h"

#include <QRegularExpression>
#include <QRegularExpressionMatch>

#include <algorithm>
#include <set>

namespace gw {
namespace {

QString withEach(const QString& text, const QRegularExpression& pattern,
                 const std::function<QString(const QRegularExpressionMatch&)>& replace) {
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
        result += text.mid(done, match.capturedStart() - done) + replace(match);
        done = match.capturedEnd();
    }
    return result + text.mid(done);
}

const QRegularExpression& numberPattern() {
    static const QRegularExpression pattern(R"(−?\d+(?:,\d{3})*(?:\.\d+)?)");
    return pattern;
}

QString wordsOf(QString sentence) {
    return sentence.replace(numberPattern(), "#");
}

}  // namespace

HeadlineNumbers headlineNumbers(const Project& project, const Progress& progress) {
    const Estimate fit = headline(*project.sample(progress), project.scenario(), progress);
    std::map<QString, Cell> cells{{"theta", valueOf(fit.theta)},     {"theta_low", lowOf(fit.theta)},
                                  {"theta_high", highOf(fit.theta)}, {"se", errorOf(fit.theta)},
                                  {"cash", valueOf(fit.cash)},       {"package", valueOf(fit.package)},
                                  {"n", countCell(fit.events)},      {"firms", firmsOf(fit.firms)}};
    try {
        const GammaValue value = gammaValue(project.scenario(), project.assumptions, fit);
        cells.insert({{"gamma", value.gamma.value},
                      {"gamma_low", lowOf(value.gamma)},
                      {"gamma_high", highOf(value.gamma)},
                      {"distribution_rate", value.distributionRate}});
    } catch (const Unavailable&) {
        cells["gamma"] = Cell();
    }
    HeadlineNumbers numbers;
    for (const auto& [name, cell] : cells)
        if (!isEmpty(cell))
            numbers[name] = numberOf(cell);
    return numbers;
}

std::vector<Choice> liveFields() {
    return {{"theta", Text::tr("Theta")},
            {"theta_interval", Text::tr("Theta's interval")},
            {"se", Text::tr("Theta's standard error")},
            {"cash", Text::tr("Cash")},
            {"package", Text::tr("Package")},
            {"n", Text::tr("N")},
            {"firms", Text::tr("Firms")},
            {"gamma", Text::tr("Gamma")},
            {"gamma_interval", Text::tr("Gamma's interval")},
            {"distribution_rate", Text::tr("Distribution rate")}};
}

QString withFields(const QString& text, const FieldFiller& fill) {
    static const QRegularExpression field(R"(\{\s*(\w+)\s*(?::([^{}]*))?\})");
    return withEach(text, field, [&](const QRegularExpressionMatch& match) {
        return fill(match.captured(1).toLower(), match.captured(2).trimmed()).value_or(match.captured());
    });
}

std::optional<QString> fieldText(const QString& name, const HeadlineNumbers& numbers) {
    if (numbers.contains(name))
        return formatNumber(numbers.at(name), name == "n" || name == "firms" ? 0 : 3);
    const QString low = QString(name).replace("_interval", "_low");
    const QString high = QString(name).replace("_interval", "_high");
    if (numbers.contains(low) && numbers.contains(high))
        return Text::tr("%1 to %2").arg(formatNumber(numbers.at(low)), formatNumber(numbers.at(high)));
    return std::nullopt;
}

ExhibitEdits withFields(ExhibitEdits edits, const HeadlineNumbers& numbers) {
    for (QString* text : {&edits.title, &edits.caption})
        *text = withFields(*text, [&](const QString& name, const QString& argument) {
            return argument.isEmpty() ? fieldText(name, numbers) : std::nullopt;
        });
    return edits;
}

QString carriedOver(const QString& own, const QString& was, const QString& now) {
    static const QRegularExpression sentenceEnd(R"((?<=[.。])\s+)");
    const QStringList olds = was.split(sentenceEnd, Qt::SkipEmptyParts);
    const QStringList news = now.split(sentenceEnd, Qt::SkipEmptyParts);
    std::map<QString, QString> successors;  // of whole sentences, and of numbers
    std::set<QString> ambiguous;
    QStringList patterns;
    for (qsizetype i = 0; i < olds.size(); ++i) {
        const auto alike = std::ranges::find(news, wordsOf(olds[i]), wordsOf);
        // One that was reworded gives way to the sentence now in its place, unless that is another's successor.
        const QString fallback =
            std::ranges::count(olds, wordsOf(news.value(i)), wordsOf) == 0 ? news.value(i) : QString();
        successors[olds[i]] = alike != news.end() ? *alike : fallback;
        patterns.append(QRegularExpression::escape(olds[i]));
        if (alike == news.end())
            continue;
        auto fresh = numberPattern().globalMatch(*alike);
        for (const QRegularExpressionMatch& old : numberPattern().globalMatch(olds[i])) {
            const QString next = fresh.next().captured();
            // A short number, such as a model's, may mean anything in the user's own sentence.
            if (old.capturedLength() < 3 || successors.emplace(old.captured(), next).first->second != next)
                ambiguous.insert(old.captured());
        }
    }
    patterns.append(numberPattern().pattern());
    return withEach(own, QRegularExpression(patterns.join(u'|')),
                    [&](const QRegularExpressionMatch& match) {
                        return successors.contains(match.captured()) && !ambiguous.contains(match.captured())
                                   ? successors.at(match.captured())
                                   : match.captured();
                    })
        .replace(QRegularExpression(" {2,}"), " ")
        .trimmed();
}

}  // namespace gw
