#pragma once

#include "project/project.h"
#include "report/document.h"
#include "table/zip.h"

#include <QJsonObject>

namespace gw {

/// The parts of a replication bundle, shared by the code that writes one and the code that verifies one.

/// Format 1 is from version 1.0, whose sample rules differ on blemished data. Formats 1 and 2 hold no report.
inline constexpr int bundleFormat = 3;

/// Raise the edition with any change to the words or the layout of a bundle's parts, including the report. Bundles of
/// an earlier edition are then compared by their numbers. tests/fixtures holds a bundle of each edition.
inline constexpr int bundleEdition = 4;

/// Whether the part holds data that a licence may forbid passing on.
[[nodiscard]] bool isData(const QString& path);
inline constexpr const char* otherStudyFolder = "other/";

[[nodiscard]] QString scenarioPath(std::size_t index);
[[nodiscard]] QJsonObject objectIn(const QByteArray& json);

/// The events, the corrections, the scenarios and the inputs, as files.
[[nodiscard]] Archive givenParts(const Project& project);

/// results.json, sample.csv, estimates.csv and estimate.R.
[[nodiscard]] Archive computedParts(const Project& project, const Progress& progress);

/// report.json, and a CSV file for each exhibit.
[[nodiscard]] Archive reportParts(const Report& report);
[[nodiscard]] QByteArray bundleInstructions(bool withData, const QString& version);

/// SHA-256 of the manifest without the entry of digest.txt, and so of every other part.
[[nodiscard]] QString bundleDigest(QJsonObject manifest);

/// Whether a pinned exhibit's numbers follow from the project's data, under the settings with which it was pinned.
[[nodiscard]] bool stillFollows(const PinnedExhibit& exhibit, const Project& project, const Progress& progress);

}  // namespace gw
