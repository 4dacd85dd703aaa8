#include "report/report.h"

#include "report/method_text.h"

#include "base/parallel.h"
#include "dropoff/studies/residuals.h"
#include "pages/catalogue.h"
#include "pages/data/checks.h"
#include "pages/estimate/intervals.h"
#include "pages/estimate/portfolios.h"
#include "pages/parts/funnel_table.h"
#include "pages/parts/results_tables.h"
#include "pages/pinning.h"

#include "dropoff/studies/conventions.h"
#include <algorithm>
#include <set>

namespace gw {
namespace {

class ReportWriter {
public:
    ReportWriter(const Project& project, const Progress& progress)
        : project_(project), scenario_(project.scenario()), progress_(progress), quiet_(progress),
          sample_(*project.sample(progress)), checks_(checkResults(project, sample_, progress)) {
        report_.title = Text::tr("The market value of franking credits");
        report_.subtitle = Text::tr("Scenario \"%1\". Data: %2. Gamma Workbench %3.")
                               .arg(project.current().name, sample_.source().layout().name, GAMMA_VERSION);
        if (simulated())
            paragraph(
                Text::tr("The events in this report are simulated. Its estimates say nothing about any real market."));
        for (const CheckResult& check : checks_)
            if (check.isOpen())
                paragraph(Text::tr("Warning about the data, not yet dealt with. %1").arg(check.text()));
    }

    void writeStandard() {
        for (const auto section : {&ReportWriter::sources, &ReportWriter::sample, &ReportWriter::method,
                                   &ReportWriter::results, &ReportWriter::announcements, &ReportWriter::stability,
                                   &ReportWriter::intervals, &ReportWriter::challenges, &ReportWriter::gamma}) {
            (this->*section)();
            progress_.report(++sections_, 10);
        }
        writePinned(Text::tr("Further exhibits"));
        heading(Text::tr("Appendix: corrections and exclusions"));
        const Table findings = sheet(page::records()).table("findings");
        findings.rows.empty() ? paragraph(Text::tr("No event was corrected, or excluded by hand.")) : add(findings);
    }

    void writePinned(const QString& title) {
        if (!project_.exhibits.empty())
            heading(title);
        for (const PinnedExhibit& pinned : project_.exhibits) {
            Exhibit content = edited(*pinned.content, pinned.edits);
            const QString remarks =
                u' ' + Text::tr("Scenario \"%1\".").arg(pinned.scenarioName) + u' ' + staleness(pinned, project_);
            std::visit([&](auto& exhibit) { exhibit.note = (exhibit.note + remarks).trimmed(); }, content);
            add(std::move(content), pinned.edits);
        }
    }

    Report take() { return std::move(report_); }

private:
    [[nodiscard]] bool simulated() const { return sample_.source().layout().simulated; }
    void heading(const QString& text) { report_.blocks.emplace_back(Heading{text}); }

    void paragraph(const QString& text) {
        if (!text.isEmpty())
            report_.blocks.emplace_back(Paragraph{text});
    }

    void add(Exhibit content, const ExhibitEdits& edits = {}) {
        const int number = ++numbers_.at(content.index());
        report_.blocks.emplace_back(NumberedExhibit{.content = std::move(content), .number = number, .edits = edits});
    }

    void addOwn(Table table, const QString& title) {
        table.title = title;
        table.simulated = simulated();
        add(std::move(table));
    }

    [[nodiscard]] Sheet sheet(const PageKind& page, const Assignments& changes = {}) const {
        return makeSheet(page, project_.withScenario(scenario_.with(changes)), quiet_);
    }

    /// What to take from a page. On the page a table's tab gives it context; in a report its title must.
    struct Part {
        Assignments changes;
        QStringList tables;
        QString tablePrefix;
        QString figureSuffix;
    };

    /// A sheet's figures and some of its tables, or why it cannot be made.
    void include(const PageKind& page, const Part& part) {
        try {
            Sheet made = sheet(page, part.changes);
            paragraph(made.notices.join(u' '));
            for (Figure& figure : made.figures) {
                figure.title += part.figureSuffix;
                add(std::move(figure));
            }
            for (Table& table : made.tables) {
                if (!part.tables.contains(table.id))
                    continue;
                if (!part.tablePrefix.isEmpty())
                    table.title = Text::tr("%1: %2").arg(part.tablePrefix, table.title.toLower());
                add(std::move(table));
            }
        } catch (const Unavailable& reason) {
            paragraph(reason.message());
        }
    }

    void sources() {
        heading(Text::tr("Data"));
        paragraph(dataText(sample_));
        if (!project_.data().sources.empty())
            add(sheet(page::records()).table("sources"));
        paragraph(Text::tr("The events table, with any corrections and as CSV, has the SHA-256 hash %1.")
                      .arg(project_.eventsDigest()));
        addOwn(checksTable(checks_), Text::tr("Data checks"));
        for (const QString& id : project_.data().remedies)
            paragraph(Text::tr("The remedy of the check \"%1\" was applied to the data as they were read.")
                          .arg(std::ranges::find(checks_, id, &CheckResult::id)->title));
        if (!sample_.source().market())
            paragraph(Text::tr(
                "The events came ready-made, without the daily prices behind them, so some checks could not be made."));
    }

    void sample() {
        heading(Text::tr("The sample"));
        addOwn(funnelTable(sample_, scenario_), Text::tr("Construction of the sample"));
        if (!sample_.events().empty())
            add(sheet(page::summary()).table("summary"));
    }

    void method() {
        heading(Text::tr("Models and method"));
        for (const QString& text : methodText(sample_, scenario_))
            paragraph(text);
        addOwn(settingsTable(sample_, scenario_, headline(sample_, scenario_, quiet_)), Text::tr("Settings used"));
    }

    void fits(const Estimators& estimators, const QString& title) {
        heading(title);
        const std::vector<Estimate> all = estimateAll(sample_, scenario_, {1, 2, 3, 4}, estimators, quiet_);
        addOwn(resultsTable(all), title);
        addOwn(errorsTable(all), Text::tr("%1: standard errors").arg(title));
    }

    void results() {
        Estimators squares;
        Estimators robust;
        for (const Estimator* estimator : withLeastSquares(listedEstimators(scenario_)))
            (estimator->solver->isLeastSquares ? squares : robust).push_back(estimator);
        fits(squares, Text::tr("Least-squares results"));
        heading(Text::tr("Residuals by portfolio"));
        for (const int model : std::set{1, scenario_[key::model]})
            include(
                page::portfolios(),
                {.changes = {key::portfolioModel.is(model)},
                 .figureSuffix =
                     ", " + portfolioMethod(sample_.source(), scenario_.with(key::portfolioModel, model)).modelName()});
        if (!robust.empty())
            fits(robust, Text::tr("Robust results"));
    }

    void announcements() {
        heading(Text::tr("Sensitivity to announcements"));
        include(page::intervals(),
                {.changes = {key::across.is(Across::Announcements), key::published.is(Overlay::None)},
                 .tables = {"results"},
                 .tablePrefix = key::announcements->label});
    }

    void stability() {
        heading(Text::tr("Stability"));
        for (const int model : scenario_[key::estimator]->ownScale ? std::vector{4} : std::vector{1, 2, 3, 4})
            include(page::stability(),
                    {.changes = {key::model.is(model), key::studyFit.is(StudyFit::WithLeastSquares)}});
    }

    void intervals() {
        heading(Text::tr("Confidence intervals"));
        include(page::intervals(), {.changes = {key::across.is(Across::Models)}});
        const EventSet& events = sample_.source();
        for (const auto& [across, possible] : {std::pair(Across::VolatilityPower, events.has("volatility")),
                                               {Across::Specials, events.has("dividend_type")},
                                               {Across::Currency, events.has("currency")},
                                               {Across::Sources, events.has("source")},
                                               {Across::SampleEnd, true},
                                               {Across::Pairs, true},
                                               {Across::Scenarios, project_.scenarios.size() > 1}})
            if (possible)
                include(page::intervals(), {.changes = {key::across.is(across), key::published.is(Overlay::None)}});
    }

    void challenges() {
        heading(Text::tr("Challenges"));
        include(page::challenges(), {.tables = {"challenges"}});
        include(page::around(), {});
        include(page::placebo(), {});
        include(page::groups(), {.tables = {"groups"}});
    }

    void gamma() {
        heading(Text::tr("The distribution rate"));
        include(page::distribution(), {.tables = {"years", "window"}});
        include(page::companies(), {.tables = {"types", "firms"}, .tablePrefix = Text::tr("Distribution rate")});
        include(page::creditFlow(), {.tables = {"flow"}});
        heading(Text::tr("Gamma"));
        include(page::gamma(), {.tables = {"readings"}, .tablePrefix = Text::tr("Gamma")});
        include(page::bounds(), {.tables = {"base"}, .tablePrefix = page::bounds().title});
        include(page::investors(), {});
        heading(Text::tr("The cost of capital and revenue"));
        include(page::revenue(), {.tables = {"revenue"}});
        include(page::wacc(), {.tables = {"wacc", "inputs"}, .tablePrefix = page::wacc().title});
        QStringList changed;
        for (const auto& [id, entries] : project_.assumptions.changed())
            changed.append(inputTable(id).title);
        if (!changed.isEmpty())
            paragraph(Text::tr("These inputs were changed from the published figures: %1.").arg(changed.join(", ")));
    }

    const Project& project_;
    const Scenario& scenario_;
    const Progress& progress_;
    QuietProgress quiet_;
    Sample sample_;
    std::vector<CheckResult> checks_;
    Report report_;
    std::array<int, 2> numbers_{};
    std::size_t sections_ = 0;
};

}  // namespace

QString NumberedExhibit::kindName() const {
    return std::holds_alternative<Figure>(content) ? Text::tr("Figure") : Text::tr("Table");
}

QString NumberedExhibit::title() const {
    return std::visit([](const auto& exhibit) { return exhibit.title; }, content);
}

QString NumberedExhibit::note() const {
    return std::visit([](const auto& exhibit) { return noteOf(exhibit); }, content);
}

std::vector<Table> Report::tables() const {
    std::vector<Table> all;
    for (const Block& block : blocks) {
        const auto* exhibit = std::get_if<NumberedExhibit>(&block);
        if (exhibit != nullptr && std::holds_alternative<Table>(exhibit->content)) {
            all.push_back(std::get<Table>(exhibit->content));
            all.back().title = exhibit->caption();
        }
    }
    return all;
}

Report buildReport(const Project& project, ReportContents contents, const Progress& progress) {
    if (contents == ReportContents::PinnedOnly && project.exhibits.empty())
        throw Unavailable(Text::tr("No exhibits are pinned. Pin some, or write the standard report."));
    ReportWriter writer(project, progress);
    contents == ReportContents::Standard ? writer.writeStandard() : writer.writePinned(Text::tr("Exhibits"));
    return writer.take();
}

}  // namespace gw
