#pragma once

#include "dropoff/estimate.h"
#include "pages/page_kind.h"
#include "project/data_checks.h"
#include "report/document.h"
#include "report/scenario_accuracy.h"

#include <map>

namespace gw {

/// What the sections share, worked out once.
struct ReportBasis {
    /// `reported` holds only the scenarios that the report shows.
    ReportBasis(Project reported, ScenarioAccuracy ownAccuracy, bool withChallenges, const Progress& progress);

    Project project;
    Sample sample;
    Estimate fit;
    ScenarioAccuracy accuracy;
    std::vector<CheckResult> checks;
    Sheet challenges;  ///< if they cannot be tested, its notices say why
};

/// Marks where the number of the exhibit with this key goes.
[[nodiscard]] QString referenceTo(const QString& key);

/// Splits text at those marks.
[[nodiscard]] Paragraph paragraphOf(const QString& text);

/// Collects one section's blocks. Nothing is numbered yet.
class SectionWriter {
public:
    SectionWriter(QString id, const ReportBasis& basis, const Progress& progress)
        : id_(std::move(id)), basis_(&basis), progress_(&progress) {}

    [[nodiscard]] const ReportBasis& basis() const { return *basis_; }
    [[nodiscard]] const Project& project() const { return basis_->project; }
    [[nodiscard]] const Scenario& scenario() const { return basis_->project.scenario(); }
    [[nodiscard]] const Progress& progress() const { return *progress_; }

    /// Throws Unavailable.
    [[nodiscard]] Sheet sheet(const PageKind& page, const Assignments& changes = {}) const;

    void subheading(const QString& text);
    void paragraph(const QStringList& sentences);
    void equation(std::vector<Fraction> parts);

    /// A paragraph, and then the exhibits. Their numbers take the place of %1 in `lead`.
    void present(const QString& lead, std::vector<Exhibit> exhibits, const QStringList& more = {});

    /// What to take from a page.
    struct Excerpt {
        Assignments changes;
        std::size_t figures = 9;            ///< at most
        std::map<QString, QString> tables;  ///< by id, each with a title that needs no tab around it
    };

    /// Presents them with the page's answer, or says why they cannot be made.
    void present(const QString& lead, const PageKind& page, const Excerpt& excerpt);

    /// A table made here, marked if it rests on simulated events.
    [[nodiscard]] Table own(Table table, const QString& title) const;

    [[nodiscard]] Blocks take() { return std::move(blocks_); }

private:
    QString id_;
    const ReportBasis* basis_;
    const Progress* progress_;
    Blocks blocks_;
    QStringList keys_;
};

/// A part of the report that can be ticked.
struct ReportSection {
    enum class Role : std::uint8_t {
        Front,      ///< made when the report is put together
        Generated,  ///< from the results
        Appendix,
        Statement,  ///< the expert's own words, and nothing else
    };

    QString id;
    QString title;
    QString help;
    Role role = Role::Generated;
    bool standard = false;
    void (*write)(SectionWriter&) = nullptr;
    QStringList exampleInputs;  ///< input tables that hold an example's figures until the user changes them
};

/// In the order of the standard outline.
[[nodiscard]] const std::vector<ReportSection>& reportSections();

/// Throws SettingError, naming the nearest.
[[nodiscard]] const ReportSection& reportSection(const QString& id);

/// A sentence that names the input tables which still hold a published example's figures; empty if none does.
[[nodiscard]] QString exampleRemark(const QStringList& inputs, const Project& project);

namespace writing {
void summary(SectionWriter& out);
void data(SectionWriter& out);
void method(SectionWriter& out);
void results(SectionWriter& out);
void accuracy(SectionWriter& out);
void residuals(SectionWriter& out);
void variants(SectionWriter& out);
void challenges(SectionWriter& out);
void stability(SectionWriter& out);
void sensitivity(SectionWriter& out);
void multiverse(SectionWriter& out);
void gamma(SectionWriter& out);
void distribution(SectionWriter& out);
void bounds(SectionWriter& out);
void revenue(SectionWriter& out);
void wacc(SectionWriter& out);
void comparison(SectionWriter& out);
void limits(SectionWriter& out);
void settings(SectionWriter& out);
void findings(SectionWriter& out);
void replication(SectionWriter& out);
}  // namespace writing

}  // namespace gw
