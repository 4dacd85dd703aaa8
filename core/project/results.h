#pragma once

#include "project/project.h"

namespace gw {

/// A scenario's headline, as one version of the program computed it. Empty cells are numbers that it did not have.
struct StoredResult {
    QString scenario;
    QString version;
    std::size_t events = 0;
    Cell cash;
    Cell theta;
    Cell package;
    Cell thetaError;

    /// Compares the numbers to 1e-9, since processors round vector sums differently.
    [[nodiscard]] bool agreesWith(const StoredResult& other) const;
};

[[nodiscard]] bool agree(const Cell& a, const Cell& b);

[[nodiscard]] std::vector<StoredResult> headlineResults(const Project& project, const Progress& progress = {});

/// One sentence, giving both sets of numbers, for each stored result that recomputing does not reproduce.
[[nodiscard]] QStringList discrepancies(const Project& project, const std::vector<StoredResult>& stored,
                                        const Progress& progress = {});

}  // namespace gw
