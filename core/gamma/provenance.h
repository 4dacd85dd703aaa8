#pragma once

#include "gamma/assumptions.h"

/// Where the figures of the input tables come from. A record keeps its source for as long as it equals a published one.
namespace gw {

/// The locators of a record, or nothing if it is not a published one. The field `ignored` may differ.
[[nodiscard]] QString locatorsOf(const Assumptions& assumptions, const QString& table, std::size_t record,
                                 const QString& ignored = {});

/// A record's source, in words for a cell of a table.
[[nodiscard]] QString sourceOf(const Assumptions& assumptions, const QString& table, std::size_t record,
                               const QString& ignored = {});

/// Sentences for the note of an exhibit that is made from some input tables. Each is empty if it does not apply.
struct Provenance {
    Provenance(const Assumptions& assumptions, const QStringList& tables);

    [[nodiscard]] QString text() const { return QStringList{read, secondHand, changes}.join(u' ').simplified(); }

    QString read;        ///< names the works that we have read
    QString secondHand;  ///< says which figures we know only from another work's report of them
    QString changes;     ///< names the tables that differ from the published ones
};

}  // namespace gw
