#pragma once

#include "base/text.h"
#include "dropoff/estimate.h"
#include "gamma/wacc.h"
#include "pages/catalogue.h"
#include "project/data_checks.h"

/// The makers of the catalogue's sheets, each in a file of its own, and what they share.
namespace gw {

Sheet intervalsSheet(const SheetRequest& request);
Sheet summarySheet(const SheetRequest& request);
Sheet checksSheet(const SheetRequest& request);
Sheet reviewSheet(const SheetRequest& request);
Sheet portfoliosSheet(const SheetRequest& request);
Sheet scatterSheet(const SheetRequest& request);
Sheet collinearitySheet(const SheetRequest& request);
Sheet stabilitySheet(const SheetRequest& request);
Sheet fragilitySheet(const SheetRequest& request);
Sheet resampleSheet(const SheetRequest& request);
Sheet tuningSheet(const SheetRequest& request);
Sheet periodsSheet(const SheetRequest& request);
Sheet multiverseSheet(const SheetRequest& request);
Sheet bridgeSheet(const SheetRequest& request);
Sheet scenariosSheet(const SheetRequest& request);
Sheet distributionSheet(const SheetRequest& request);
Sheet companiesSheet(const SheetRequest& request);
Sheet creditFlowSheet(const SheetRequest& request);
Sheet gammaSheet(const SheetRequest& request);
Sheet boundsSheet(const SheetRequest& request);
Sheet investorsSheet(const SheetRequest& request);
Sheet revenueSheet(const SheetRequest& request);
Sheet waccSheet(const SheetRequest& request);
Sheet recordsSheet(const SheetRequest& request);
Sheet labSheet(const SheetRequest& request);

[[nodiscard]] Table checksTable(const std::vector<CheckResult>& results);

/// The two ends of the comparison that the current scenario asks for. Throws SettingError for an unknown name.
[[nodiscard]] std::pair<NamedScenario, NamedScenario> comparedScenarios(const Project& project);

[[nodiscard]] Sheet bridgeBetween(const SheetRequest& request, const NamedScenario& from, const NamedScenario& to);

/// The `wacc` table, with gamma from the scenario's bootstrap if it asks for that. Throws Unavailable.
[[nodiscard]] WaccInputs waccInputsFor(const Project& project, const Progress& progress);

}  // namespace gw
