#pragma once

#include "base/error.h"
#include "bundle/bundle.h"
#include "project/exchange.h"

namespace gw {

/// Where a study that came in a bundle is from, and whether it bore checking.
struct Receipt {
    QString fileName;
    QString author;  ///< empty if the report names none
    Verification verification;

    [[nodiscard]] bool isVerified() const { return verification.differences.isEmpty(); }
    /// Whose study it is, whether it verified, and its digest.
    [[nodiscard]] QString summary() const;
    /// Such as "the bundle of A. Expert, digest 26038c03".
    [[nodiscard]] QString origin() const;
};

/// A bundle was made without its events, and none were given.
struct NeedsData : FileError {
    using FileError::FileError;
};

struct OpenedStudy : OpenedInput {
    std::optional<Receipt> receipt;  ///< if it was a bundle
};

/// Opens whatever `openInput` does, or a bundle. A bundle is verified, and opens even if that fails. It opens on its
/// reported scenario and under today's rules, and the reason for each of its findings says whose finding it is. `data`
/// names the events of a bundle that lacks them, and `mapping` is then for those. Throws NeedsData or FileError.
[[nodiscard]] OpenedStudy openStudy(const QStringList& paths, const QStringList& data = {}, const Mapping& mapping = {},
                                    const Progress& progress = {});

/// A received study as the start of the user's own. Its report has neither the other author's name nor their words.
[[nodiscard]] Project workingCopy(Project received);

/// Opens a study as `openStudy` does, to compare a project with. A project or a bundle brings its reported scenario,
/// and an events file brings no method.
[[nodiscard]] std::shared_ptr<const OtherStudy> openOtherStudy(const QStringList& paths, const QStringList& data = {},
                                                               const Progress& progress = {});
/// Puts it beside the project, in place of any other, and ticks the report's section on it. Null takes it away.
void compareWith(Project& project, std::shared_ptr<const OtherStudy> other);

}  // namespace gw
