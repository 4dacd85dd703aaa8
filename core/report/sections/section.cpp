#include "report/sections/section.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "pages/catalogue.h"
#include "pages/parts/accuracy_text.h"

#include <QLocale>

#include <algorithm>

namespace gw {
namespace {

constexpr QChar referenceMark(0xfdd0);  // a noncharacter, which no text holds

}  // namespace

ReportBasis::ReportBasis(Project reported, ScenarioAccuracy ownAccuracy, bool withChallenges, const Progress& progress)
    : project(std::move(reported)), sample(*project.sample(progress)),
      fit(headline(sample, project.scenario(), progress)), accuracy(std::move(ownAccuracy)) {
    warnOfWinsorisingBias({&fit, 1}, sample, project.scenario(), progress);
    parallelFor(withChallenges ? 2 : 1, progress, [&](std::size_t job) {
        if (job == 0) {
            checks = checkResults(project, sample, progress);
            return;
        }
        try {
            challenges = makeSheet(page::challenges(), project, progress);
        } catch (const Unavailable& reason) {
            challenges.notices = {reason.message()};
        }
    });
}

QString referenceTo(const QString& key) {
    return referenceMark + key + referenceMark;
}

Paragraph paragraphOf(const QString& text) {
    Paragraph paragraph;
    for (bool isKey = false; const QString& part : text.split(referenceMark)) {
        if (!part.isEmpty())
            paragraph.runs.push_back({part, isKey ? part : QString()});
        isKey = !isKey;
    }
    return paragraph;
}

Sheet SectionWriter::sheet(const PageKind& page, const Assignments& changes) const {
    return makeSheet(page, project().withScenario(scenario().with(changes)), *progress_);
}

void SectionWriter::subheading(const QString& text) {
    blocks_.emplace_back(Heading{text, Heading::Rank::Subsection});
}

void SectionWriter::paragraph(const QStringList& sentences) {
    if (const QString text = sentences.join(u' ').simplified(); !text.isEmpty())
        blocks_.emplace_back(paragraphOf(text));
}

void SectionWriter::equation(std::vector<Fraction> parts) {
    blocks_.emplace_back(Equation{std::move(parts)});
}

void SectionWriter::present(const QString& lead, std::vector<Exhibit> exhibits, const QStringList& more) {
    QStringList references;
    Blocks shown;
    for (Exhibit& exhibit : exhibits) {
        const QString stem = id_ + (exhibit.index() == 0 ? "-figure-" : "-table-") +
                             std::visit([](const auto& content) { return content.id; }, exhibit);
        QString key = stem;
        for (int number = 2; keys_.contains(key); ++number)
            key = stem + u'-' + QString::number(number);
        references.append(referenceTo(keys_.emplace_back(key)));
        shown.emplace_back(NumberedExhibit{std::move(exhibit), key});
    }
    paragraph(QStringList{shown.empty() ? QString() : lead.arg(QLocale().createSeparatedList(references))} + more);
    std::ranges::move(shown, std::back_inserter(blocks_));
}

void SectionWriter::present(const QString& lead, const PageKind& page, const Excerpt& excerpt) {
    try {
        Sheet made = sheet(page, excerpt.changes);
        made.figures.resize(std::min(made.figures.size(), excerpt.figures));
        std::vector<Exhibit> exhibits(made.figures.begin(), made.figures.end());
        for (Table& table : made.tables) {
            if (!excerpt.tables.contains(table.id))
                continue;
            table.title = excerpt.tables.at(table.id);
            exhibits.emplace_back(std::move(table));
        }
        present(lead, std::move(exhibits), QStringList{made.answer} + made.notices);
    } catch (const Unavailable& reason) {
        paragraph({Text::tr("\"%1\" could not be made from these data.").arg(page.title), reason.message()});
    }
}

Table SectionWriter::own(Table table, const QString& title) const {
    table.title = title;
    table.simulated = basis_->sample.source().layout().simulated;
    return table;
}

QString exampleRemark(const QStringList& inputs, const Project& project) {
    QStringList titles;
    for (const QString& id : inputs)
        if (project.assumptions.isPublished(id))
            titles.append(inputTable(id).title);
    return titles.isEmpty()
               ? QString()
               : Text::tr("These inputs are a published example's, and not this matter's: %1.").arg(titles.join(", "));
}

}  // namespace gw
