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

}  // namespace gw
