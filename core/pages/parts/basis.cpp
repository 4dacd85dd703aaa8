#include "pages/parts/basis.h"

#include "base/text.h"

#include <algorithm>

namespace gw {
namespace {

QString firmsNote(const std::vector<Basis>& bases) {
    std::vector<FirmCount> counts;
    bool narrow = false;
    for (const Basis& basis : bases) {
        if (basis.firms && basis.errorType && isClustered(*basis.errorType)) {
            counts.push_back(*basis.firms);
            narrow =
                narrow || basis.firms->effective < (basis.errorType == ErrorType::Jackknife ? 2 : FirmCount::enough);
        }
    }
    if (counts.empty())
        return {};
    const auto range = [](const QString& low, const QString& high) {
        return low == high ? low : Text::tr("%1 to %2").arg(low, high);
    };
    const auto [fewest, most] = std::ranges::minmax(counts, {}, &FirmCount::firms);
    const auto [least, greatest] = std::ranges::minmax(counts, {}, &FirmCount::effective);
    return Text::tr("%1 firms, %2 effective.")
               .arg(range(formatCount(fewest.firms), formatCount(most.firms)),
                    range(formatNumber(least.effective, 1), formatNumber(greatest.effective, 1))) +
           (narrow ? u' ' + Text::tr("Where so few firms carry theta, the intervals are too narrow.") : QString());
}

}  // namespace

QString saidOnce(const NamedSentences& sentences) {
    QStringList distinct;
    std::map<QString, QStringList> names;
    for (const auto& [name, sentence] : sentences) {
        if (!names.contains(sentence) && !sentence.isEmpty())
            distinct.append(sentence);
        if (!names[sentence].contains(name))
            names[sentence].append(name);
    }
    for (QString& sentence : distinct)
        if (names.size() > 1)
            sentence = Text::tr("%1: %2").arg(names[sentence].join(", "), sentence);
    return distinct.join(u' ');
}

QString narrownessNote(const std::vector<Basis>& bases) {
    QStringList sentences;
    for (const Narrowness cause : {Narrowness::RemovedOutliers, Narrowness::UnequalNoise})
        if (const auto count = std::ranges::count(bases, cause, &Basis::narrowness); count > 0)
            sentences.append(count == std::ssize(bases) ? narrownessNote(cause) : partialNarrownessNote(cause));
    return sentences.join(u' ');
}

QString basisNote(const std::vector<Basis>& bases) {
    NamedSentences sentences;
    for (const Basis& basis : bases)
        sentences.emplace_back(
            basis.name, basis.errorType ? Text::tr("%1% intervals from %2 errors.")
                                              .arg(QString::number(100 * basis.confidence), errorName(*basis.errorType))
                                        : Text::tr("No standard errors."));
    return (saidOnce(sentences) + u' ' + firmsNote(bases) + u' ' + narrownessNote(bases)).simplified();
}

QString notesOf(const std::vector<NamedScenario>& scenarios) {
    QStringList notes;
    for (const NamedScenario& named : scenarios)
        if (!named.note.isEmpty())
            notes.append(Text::tr("%1: %2").arg(named.name, named.note.simplified()));
    return notes.join(u' ');
}

}  // namespace gw
