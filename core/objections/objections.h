#pragma once

#include "objections/runner.h"

namespace gw {

/// A passage of a study that bears on an objection.
struct SourcePassage {
    QString party;     ///< who raises the objection there; empty if the passage is only the nearest thing to it
    QString says;      ///< in our words, and at the passage's own strength
    QString locators;  ///< as table/citation.h defines them
};

/// What may be said against the drop-off method, and how it is tested.
struct Objection {
    /// Who raises it, or that none of the studies does.
    [[nodiscard]] QString raisedBy() const;
    /// Where they do.
    [[nodiscard]] QString source() const;

    QString id;
    QString shortName;
    QString sentence;
    Trials (*test)(const ObjectionRunner&) = nullptr;
    std::vector<SourcePassage> passages;
};

[[nodiscard]] const std::vector<Objection>& objections();

}  // namespace gw
