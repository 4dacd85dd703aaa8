#include "bundle/opening.h"

#include "base/text.h"
#include "bundle/bundle_contents.h"
#include "dropoff/rules/manual.h"
#include "events/columns_by_label.h"
#include "pages/pinning.h"
#include "project/other_study.h"

#include <QFileInfo>

#include <algorithm>

namespace gw {
namespace {

/// The bundle's events already have their author's remedies, which can therefore be neither repeated nor withdrawn.
SharedDataset receivedData(Dataset data, const Receipt& receipt) {
    EventLayout layout = data.events->layout();
    layout.legacy = {};
    layout.name = layout.name.isEmpty() ? receipt.fileName : layout.name;
    data.events = std::make_shared<const EventSet>(layout, data.events->events(), data.events->market());
    data.notices.append((receipt.isVerified() ? Text::tr("These data come from %1.")
                                              : Text::tr("These data come from %1, which failed its verification."))
                            .arg(receipt.origin()));
    for (const DataCheck& check : dataChecks())
        if (data.remedies.contains(check.id))
            data.notices.append(
                Text::tr("The bundle's author had already applied the remedy of the check \"%1\".").arg(check.title));
    data.remedies.clear();
    return std::make_shared<const Dataset>(std::move(data));
}

/// Puts the origin into each reason, which every table and file of findings then carries.
void attribute(Project& project, const QString& origin) {
    const auto credited = [&](const QString& reason) { return Text::tr("%1 [from %2]").arg(reason, origin); };
    const auto creditExclusions = [&](Scenario& scenario) {
        QStringList texts = scenario[key::exclude];
        std::ranges::transform(texts, texts.begin(), credited);
        scenario.set(key::exclude, texts);
    };
    std::vector<Correction> corrections = project.corrections();
    for (Correction& correction : corrections)
        correction.reason = credited(correction.reason);
    project.setCorrections(std::move(corrections));
    for (Acceptance& acceptance : project.acceptances)
        acceptance.reason = credited(acceptance.reason);
    for (NamedScenario& named : project.scenarios)
        creditExclusions(named.scenario);
    for (PinnedExhibit& pinned : project.exhibits)
        creditExclusions(pinned.scenario);
}

OpenedStudy openBundle(const QString& path, const QStringList& dataPaths, const Mapping& mapping,
                       const Progress& progress) {
    const ColumnsByLabel asInItsReport;
    const BundleContents bundle({.path = path});
    if (!bundle.withData() && dataPaths.isEmpty())
        throw NeedsData(
            Text::tr("%1 was made without its data. To open it, give your own copy of the same events, or a "
                     "project compiled from the same files.")
                .arg(bundle.name));
    const SharedDataset given =
        bundle.withData() ? nullptr : openInput(dataPaths, mapping, progress).project.sharedData();
    const RebuiltStudy theirs = rebuiltStudy(bundle, given, progress);
    Receipt receipt{bundle.name, theirs.project.outline.author.simplified(), verifyContents(bundle, given, progress)};

    Project project = theirs.project;
    project.replaceData(receivedData(project.data(), receipt));
    project.audit = {AuditEntry::now("import", bundle.name, receipt.summary())};
    QStringList current;
    for (const PinnedExhibit& pinned : project.exhibits)
        if (theirs.reproducibleExhibits.contains(pinned.id) && stillFollows(pinned, project, progress))
            current.append(pinned.id);
    attribute(project, receipt.origin());
    for (PinnedExhibit& pinned : project.exhibits)
        if (current.contains(pinned.id))
            markAsFromTheseData(pinned, project);
    return {{std::move(project), std::nullopt}, std::move(receipt)};
}

}  // namespace

QString Receipt::origin() const {
    const QString bundle =
        author.isEmpty() ? Text::tr("the bundle %1").arg(fileName) : Text::tr("the bundle of %1").arg(author);
    return verification.digest.isEmpty() ? bundle : Text::tr("%1, digest %2").arg(bundle, verification.digest.left(8));
}

QString Receipt::summary() const {
    QStringList sentences{author.isEmpty() ? Text::tr("This study comes from %1.").arg(fileName)
                                           : Text::tr("This study comes from %1, by %2.").arg(fileName, author)};
    if (!isVerified())
        sentences.append(Text::tr("It failed its verification, so its numbers may not be those of its report."));
    else
        sentences.append(verification.remarks.isEmpty() ? Text::tr("It is verified.")
                                                        : Text::tr("It is verified, with some remarks."));
    sentences.append(
        verification.digest.isEmpty()
            ? Text::tr("It is from before bundles had digests.")
            : Text::tr("Its digest, which must equal the one on its report, is %1.").arg(verification.digest));
    return sentences.join(u' ');
}

OpenedStudy openStudy(const QStringList& paths, const QStringList& data, const Mapping& mapping,
                      const Progress& progress) {
    if (paths.size() == 1 && isBundle(paths.front()))
        return openBundle(paths.front(), data, mapping, progress);
    return {openInput(paths, mapping, progress), std::nullopt};
}

Project workingCopy(Project received) {
    received.audit.push_back(AuditEntry::now("import", Text::tr("A copy to work in")));
    received.outline = {.matter = received.outline.matter, .compared = received.outline.compared};
    return received;
}

std::shared_ptr<const OtherStudy> openOtherStudy(const QStringList& paths, const QStringList& data,
                                                 const Progress& progress) {
    OpenedStudy opened = openStudy(paths, data, {}, progress);
    Project& study = opened.project;
    if (study.find(study.outline.scenario) != nullptr)
        study.select(study.outline.scenario);
    const QString file = QFileInfo(paths.front()).fileName();
    const QString author = study.outline.author.simplified();
    const bool hasMethod = opened.stored || opened.receipt;
    const QString digest = opened.receipt ? opened.receipt->verification.digest : QString();
    const QString source = digest.isEmpty() ? file : Text::tr("%1, digest %2").arg(file, digest.left(16));
    QStringList sentences{Text::tr("The other study was read from %1.").arg(source)};
    if (opened.receipt)
        sentences.append(opened.receipt->isVerified()
                             ? Text::tr("Recomputing that bundle from its own data gave the results that it states.")
                             : Text::tr("That bundle failed its verification."));
    sentences.append(hasMethod ? Text::tr("Its scenario is \"%1\".").arg(study.current().name)
                               : Text::tr("It holds only data, so our own rules and method are applied to it."));
    return std::make_shared<const OtherStudy>(
        OtherStudy::filesOf(
            study, {author.isEmpty() ? Text::tr("the study in %1").arg(file) : Text::tr("the study of %1").arg(author),
                    source, sentences.join(u' '), hasMethod, opened.receipt && !opened.receipt->isVerified()}),
        progress);
}

void compareWith(Project& project, std::shared_ptr<const OtherStudy> other) {
    if (other)
        project.audit.push_back(
            AuditEntry::now("import", Text::tr("Comparison with %1").arg(other->name), other->origin));
    project.otherStudy = std::move(other);
    if (project.outline.items.empty())
        return;
    const bool isNew = std::ranges::count(project.outline.items, QString(comparisonSection), &OutlineItem::id) == 0;
    std::vector<OutlineItem>& items = project.outline.items = outlineItems(project);
    const auto section = std::ranges::find(items, QString(comparisonSection), &OutlineItem::id);
    section->included = project.otherStudy != nullptr;
    // An outline from before this section existed gets it at the end, behind the appendices.
    if (const auto limits = std::ranges::find(items, QString("limits"), &OutlineItem::id); isNew && limits < section)
        std::rotate(limits, section, section + 1);
}

}  // namespace gw
