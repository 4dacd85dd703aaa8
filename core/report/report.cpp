#include "report/report.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"
#include "exhibit/table_formats.h"
#include "pages/catalogue.h"
#include "pages/pinning.h"
#include "project/other_study.h"
#include "report/attention.h"
#include "report/sections/section.h"

#include <algorithm>
#include <array>
#include <map>

namespace gw {
namespace {

void writeSections(const std::vector<OutlineItem>& items, const Project& reported, ReportDraft& draft,
                   const Progress& progress) {
    QStringList wanted;
    for (const OutlineItem& item : items)
        if (item.included && item.kind == OutlineItem::Kind::Section && reportSection(item.id).write != nullptr &&
            !draft.sections.contains(item.id))
            wanted.append(item.id);
    if (wanted.isEmpty())
        return;
    const QuietProgress quiet(progress);
    const ReportBasis basis(reported, draft.accuracy.at(reported.current().name),
                            wanted.contains("summary") || wanted.contains("challenges"), quiet);
    std::vector<Blocks> written(wanted.size());
    parallelSteps(written.size(), progress, [&](std::size_t i) {
        const ReportSection& section = reportSection(wanted.at(static_cast<qsizetype>(i)));
        SectionWriter out(section.id, basis, quiet);
        try {
            out.paragraph({exampleRemark(section.exampleInputs, reported)});
            section.write(out);
        } catch (const Unavailable& reason) {
            out.paragraph({reason.message()});
        }
        written[i] = out.take();
    });
    for (std::size_t i = 0; const QString& id : wanted)
        draft.sections[id] = std::move(written[i++]);
}

/// Puts the outline's parts in order, fills the user's fields, and numbers everything.
class Assembler {
public:
    Assembler(const Project& project, const Project& reported, ReportDraft& draft, const Progress& progress)
        : project_(project), reported_(reported), draft_(draft), progress_(progress) {}

    Report assemble(const std::vector<OutlineItem>& items) {
        report_.attention = attentionFor(project_, reported_, draft_.accuracy, progress_);
        const QString title = project_.outline.title.trimmed();
        report_.title = title.isEmpty() ? Text::tr("The market value of franking credits") : filled(title, false);
        for (auto item = items.begin(); item != items.end(); ++item) {
            const auto next =
                std::find_if(item + 1, items.end(), [](const OutlineItem& later) { return later.included; });
            const bool headsNothing = item->kind == OutlineItem::Kind::Section && item->id == "exhibits" &&
                                      item->text.isEmpty() &&
                                      (next == items.end() || next->kind == OutlineItem::Kind::Section ||
                                       next->kind == OutlineItem::Kind::Heading);
            report_.starts.push_back(report_.blocks.size());
            if (item->included && !headsNothing)
                add(*item);
        }
        number();
        return std::move(report_);
    }

private:
    void attend(const QString& text, const PageKind& page, bool isStale = false) {
        if (std::ranges::count(report_.attention, text, &Attention::text) == 0)
            report_.attention.push_back({text, page.id, isStale});
    }

    std::optional<QString> numberFor(const QString& name, const QString& scenario) {
        const NamedScenario* named = scenario.isEmpty() ? &reported_.current() : reported_.find(scenario);
        if (named == nullptr)
            return std::nullopt;
        if (!numbers_.contains(named->name))
            numbers_[named->name] = headlineNumbers(reported_.withScenario(named->scenario), progress_);
        return fieldText(name, numbers_.at(named->name));
    }

    void attendToFields(const QString& text) {
        (void)withFields(text, [&](const QString& name, const QString& argument) {
            attend(Text::tr("The field {%1} has no value, and would be printed as typed.")
                       .arg(argument.isEmpty() ? name : name + ": " + argument),
                   page::report());
            return std::nullopt;
        });
    }

    QString filled(const QString& text, bool withReferences) {
        QString result = withFields(printable(text), [&](const QString& name, const QString& argument) {
            return withReferences && name == "ref" ? referenceTo(argument) : numberFor(name, argument);
        });
        attendToFields(result);
        return result;
    }

    void addOwnText(const QString& text) {
        for (const QString& line : text.split(u'\n'))
            if (!line.trimmed().isEmpty())
                report_.blocks.emplace_back(paragraphOf(filled(line.trimmed(), true)));
    }

    void add(const OutlineItem& item) {
        switch (item.kind) {
        case OutlineItem::Kind::Section:
            addSection(reportSection(item.id), item.text);
            break;
        case OutlineItem::Kind::Exhibit:
            addPinned(*std::ranges::find(project_.exhibits, item.id, &PinnedExhibit::id));
            break;
        case OutlineItem::Kind::Heading:
            if (!item.text.trimmed().isEmpty())
                report_.blocks.emplace_back(Heading{filled(item.text, false).simplified()});
            break;
        case OutlineItem::Kind::Paragraph:
            addOwnText(item.text);
            break;
        }
    }

    TitlePage titlePage() {
        const Outline& outline = project_.outline;
        const EventLayout& layout = project_.data().events->layout();
        TitlePage page{{filled(outline.matter, false), outline.author, outline.date,
                        Text::tr("Scenario \"%1\". Data: %2. Gamma Workbench %3.")
                            .arg(reported_.current().name, layout.name,
                                 draft_.version.isEmpty() ? GAMMA_VERSION : draft_.version)}};
        if (layout.simulated)
            page.lines.append(
                Text::tr("The events in this report are simulated. Its estimates say nothing about any real market."));
        page.lines.removeAll(QString());
        return page;
    }

    void addSection(const ReportSection& section, const QString& text) {
        Blocks& blocks = report_.blocks;
        if (section.id == "title" || section.id == "contents") {
            blocks.insert(blocks.end(),
                          {PageBreak(), section.id == "title" ? Block(titlePage()) : Block(Contents()), PageBreak()});
            return;
        }
        if (section.role == ReportSection::Role::Statement && section.id != "signature" && text.trimmed().isEmpty()) {
            attend(Text::tr("\"%1\" is ticked but has no text, so it is left out.").arg(section.title), page::report());
            return;
        }
        QString title = section.title;
        if (section.id == comparisonSection) {
            if (!project_.otherStudy) {
                attend(Text::tr("\"%1\" is ticked but no other study is loaded, so it is left out.").arg(title),
                       page::reconcile());
                return;
            }
            title = Text::tr("Comparison with %1").arg(project_.otherStudy->name);
        }
        blocks.emplace_back(Heading{title, section.role == ReportSection::Role::Appendix ? Heading::Rank::Appendix
                                                                                         : Heading::Rank::Section});
        addOwnText(text);
        if (section.write != nullptr)
            std::ranges::copy(draft_.sections.at(section.id), std::back_inserter(blocks));
        if (section.id == "signature") {
            const QString line(36, u'_');
            blocks.emplace_back(Paragraph{{{u'\n' + Text::tr("Signed %1").arg(line) + u'\n' + project_.outline.author +
                                            "\n\n" + Text::tr("Date %1").arg(line)}},
                                          false});
        }
        if (section.id == "summary")
            blocks.emplace_back(PageBreak());
        if (const QString remark = exampleRemark(section.exampleInputs, project_); !remark.isEmpty())
            attend(Text::tr("%1: %2").arg(section.title, remark), page::report());
    }

    void addPinned(const PinnedExhibit& pinned) {
        if (!draft_.pinned.contains(pinned.id))
            draft_.pinned[pinned.id] = {staleness(pinned, project_), captionNumbers(pinned, project_)};
        const auto& [stale, numbers] = draft_.pinned.at(pinned.id);
        const ExhibitEdits edits = withFields(pinned.edits, numbers);
        attendToFields(edits.title + edits.caption);
        Exhibit content = edited(*pinned.content, edits);
        if (!stale.isEmpty())
            attend(Text::tr("%1: %2").arg(titleOf(content), stale), page::exhibits(), true);
        if (const QString fault = captionFault(pinned); !fault.isEmpty())
            attend(Text::tr("%1: %2").arg(titleOf(content), fault), page::exhibits());
        // An exhibit that has fallen behind must not pass for the scenario of that name in the rest of the report.
        const QString origin =
            stale.isEmpty()
                ? Text::tr("Scenario \"%1\".").arg(pinned.scenarioName)
                : Text::tr("An earlier state of the scenario \"%1\", which the rest of this report does not share.")
                          .arg(pinned.scenarioName) +
                      u' ' + stale;
        if (sheetKind(pinned.sheet).reads.events || !stale.isEmpty())
            std::visit([&](auto& exhibit) { exhibit.note = (exhibit.note + u' ' + origin).trimmed(); }, content);
        report_.blocks.emplace_back(
            NumberedExhibit{.content = std::move(content), .key = exhibitKey(pinned), .edits = edits});
    }

    void numberHeading(Heading& heading) {
        if (heading.rank == Heading::Rank::Subsection) {
            heading.number = QStringLiteral("%1.%2").arg(sections_).arg(++subsections_);
            return;
        }
        subsections_ = 0;
        heading.number = heading.rank == Heading::Rank::Section
                             ? QString::number(++sections_)
                             : Text::tr("Appendix %1").arg(QChar(u'A' + appendices_++));
    }

    void number() {
        std::array<int, 2> exhibits{};
        int equations = 0;
        std::map<QString, QString> labels;
        for (Block& block : report_.blocks) {
            if (auto* heading = std::get_if<Heading>(&block))
                numberHeading(*heading);
            if (auto* equation = std::get_if<Equation>(&block))
                equation->number = ++equations;
            if (auto* exhibit = std::get_if<NumberedExhibit>(&block)) {
                exhibit->number = ++exhibits.at(exhibit->content.index());
                labels[exhibit->key] = exhibit->label();
            }
        }
        int paragraphs = 0;
        for (Block& block : report_.blocks) {
            auto* paragraph = std::get_if<Paragraph>(&block);
            if (paragraph == nullptr)
                continue;
            paragraph->number = project_.outline.numberedParagraphs && paragraph->isBody ? ++paragraphs : 0;
            for (TextRun& run : paragraph->runs) {
                if (labels.contains(run.target)) {
                    run.text = labels.at(run.target);
                } else if (!run.target.isEmpty()) {
                    attend(Text::tr("The text refers to an exhibit that is not in the report (%1).").arg(run.target),
                           page::report());
                    run = {Text::tr("[an exhibit that is not in this report]")};
                }
            }
        }
    }

    const Project& project_;
    const Project& reported_;
    ReportDraft& draft_;
    const Progress& progress_;
    Report report_;
    std::map<QString, HeadlineNumbers> numbers_;
    int sections_ = 0;
    int subsections_ = 0;
    int appendices_ = 0;
};

}  // namespace

Report buildReport(const Project& project, ReportDraft& draft, const Progress& progress) {
    const std::vector<OutlineItem> items = outlineItems(project);
    const Project reported = reportedProject(project);
    for (const NamedScenario& named : reported.scenarios)
        draft.accuracy.try_emplace(named.name, reported, named.scenario, QuietProgress(progress));
    writeSections(items, reported, draft, progress);
    return Assembler(project, reported, draft, progress).assemble(items);
}

Report buildReport(const Project& project, const Progress& progress) {
    ReportDraft draft;
    return buildReport(project, draft, progress);
}

}  // namespace gw
