#pragma once

#include "bundle/opening.h"
#include "cli/command.h"
#include "dropoff/estimate.h"
#include "project/data_checks.h"

#include <QJsonArray>

namespace gw::cli {

/// INPUT, and the options that choose and change its scenario, followed by `own`.
[[nodiscard]] std::vector<Option> studyOptions(const std::vector<Option>& own = {}, bool inputRequired = true);

/// `--mapping` and `--import`.
[[nodiscard]] std::vector<Option> importOptions();

/// `--outline`, `--with`, `--without`, `--compare` and `--word-styles`.
[[nodiscard]] std::vector<Option> outlineOptions();

/// Applies the `outlineOptions` to the project's outline. Throws SettingError or FileError.
void applyOutlineOptions(Project& project, const Call& call);

/// `--remedy` and `--accept`.
[[nodiscard]] std::vector<Option> checkOptions();
/// Applies the call's remedies to the project's data. Throws SettingError if a check has none to offer.
void applyRemedies(Project& project, const Call& call);
/// Runs the checks, accepting the warnings that the call accepts.
[[nodiscard]] std::vector<CheckResult> runAndAccept(Project& project, const Call& call);
[[nodiscard]] QJsonArray checksJson(const std::vector<CheckResult>& checks);

/// The mapping that `--mapping` and `--import` give for one of the tables being read. An `--import` with no table
/// before it applies to every table that has such an option.
[[nodiscard]] Mapping mappingFor(const Call& call, const QString& table, const QStringList& tablesRead);

[[nodiscard]] QJsonObject receiptJson(const Receipt& receipt);

/// An input, with the command line's changes made to it.
struct Study {
    /// With `lists`, `--model` and `--estimator` may name several. Without an INPUT it is the demonstration data.
    explicit Study(const Call& call, bool lists = false);

    [[nodiscard]] const Scenario& scenario() const { return project.scenario(); }
    [[nodiscard]] bool wasSet(const Setting* setting) const { return std::ranges::count(settingsSet, setting) > 0; }

    /// The current scenario's sample. Its notices are printed.
    [[nodiscard]] Sample sample() const;

    /// `n`, `funnel` and the rest that every command's JSON has.
    [[nodiscard]] QJsonObject json(const Sample& sample) const;

    /// The common JSON keys, with the model and estimator that `fit` used.
    [[nodiscard]] QJsonObject json(const Sample& sample, const Estimate& fit) const;

    /// Prints a page's tables, as text or as JSON.
    [[nodiscard]] int show(const PageKind& sheet, bool asJson) const;

    std::optional<Project> unchanged;  ///< the project as it was read
    std::optional<Receipt> receipt;    ///< if the input was a bundle
    Project project;
    Models models;  ///< the models that the call lists; may be empty
    Estimators estimators;
    Settings settingsSet;
    std::vector<CheckResult> checks;  ///< empty without an INPUT; the open warnings are printed
};

/// An INPUT that is not a project, a bundle or `demo` becomes `--table TABLE=INPUT`.
void takeInputAsTable(Call& call, const QString& table);

}  // namespace gw::cli
