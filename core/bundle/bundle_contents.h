#pragma once

#include "bundle/bundle.h"
#include "bundle/bundle_parts.h"
#include "report/report.h"

#include <QJsonObject>

namespace gw {

/// The files of a bundle as they were found, before anything is checked.
struct BundleContents {
    /// `bundle` is the zip file, or the folder into which it was unpacked. Throws FileError.
    explicit BundleContents(const Source& bundle);

    [[nodiscard]] bool withData() const { return manifest["data_included"].toBool(); }
    /// Empty if there is no such part.
    [[nodiscard]] QByteArray part(const QString& path) const {
        return parts.contains(path) ? parts.at(path) : QByteArray();
    }
    [[nodiscard]] Source source(const QString& path) const { return {.path = path, .contents = part(path)}; }

    QString name;
    Archive parts;         ///< all but the manifest
    QStringList repeated;  ///< paths that the archive holds more than once
    QJsonObject manifest;
    QJsonObject hashes;
    int format = 0;
    int edition = 0;
};

/// Whether the path is a zip file or a folder with a bundle's manifest in it.
[[nodiscard]] bool isBundle(const QString& path);

/// The study as its author had it, under the rules of the release that wrote the bundle.
struct RebuiltStudy {
    Project project;
    ReportDraft draft;
    QStringList reproducibleExhibits;  ///< ids of the pinned exhibits that the bundle says follow from it
    bool hasAllData = true;            ///< whether all the data behind the report are to hand
    bool lacksOtherStudy = false;      ///< whether the data of the study that it is compared with were left out
};

/// `given` stands in for the bundle's own events, if it is not null. Throws FileError.
[[nodiscard]] RebuiltStudy rebuiltStudy(const BundleContents& bundle, const SharedDataset& given,
                                        const Progress& progress);

/// As `verifyBundle`.
[[nodiscard]] Verification verifyContents(const BundleContents& bundle, const SharedDataset& data,
                                          const Progress& progress);

}  // namespace gw
