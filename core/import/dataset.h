#pragma once

#include "events/event_set.h"
#include "events/reconciliation.h"
#include "import/mapping/mapping.h"
#include "market/market_data.h"

namespace gw {

/// Which file, exactly, the data came from.
struct SourceRecord {
    QString table;
    QString name;
    QString sha256;
    qint64 bytes = 0;
    QString path;    ///< absolute; empty if it was pasted, or the project is from before paths were kept
    QString folder;  ///< the folder that the user gave, if the file was found in one

    friend bool operator==(const SourceRecord&, const SourceRecord&) = default;
};

/// Events as imported, with where they came from. It never changes; corrections lie over it.
struct Dataset {
    [[nodiscard]] const SharedEvents& asRead() const { return unremedied ? unremedied : events; }
    /// The files and the user's own answers, to import them again. Pasted tables are not among them.
    [[nodiscard]] std::vector<TableInput> inputs() const;
    /// Text that changes whenever the market data do.
    [[nodiscard]] QString marketStamp() const;

    SharedEvents events;  ///< with the remedies
    std::vector<SourceRecord> sources;
    std::vector<Mapping> mappings;    ///< as resolved, one for each table
    ByName<DailyPrice> nearbyPrices;  ///< all that a format 1 project kept of its market data
    std::vector<NearMiss> nearMisses;
    QStringList notices;
    std::vector<Mapping> givenMappings;  ///< the user's own answers, without the guesses
    QStringList remedies;                ///< ids of the checks whose remedies are applied, in order
    SharedEvents unremedied;             ///< null if there are none
    QStringList firmColumns;             ///< the events' last own columns, which came from a table of firms
};

using SharedDataset = std::shared_ptr<const Dataset>;

/// Hashing the files takes a tenth of the time of an import. Data that will not be saved as a project can do without.
enum class Fingerprints : std::uint8_t { Taken, Skipped };

/// Reads one events table, or compiles source tables, among which must be dividends, prices and an index.
/// A table that is not given is taken from `earlier`, if that has it. Throws FileError, or NeedsDecision if the files
/// leave something open.
[[nodiscard]] SharedDataset importDataset(const std::vector<TableInput>& tables, const Progress& progress = {},
                                          const Dataset* earlier = nullptr,
                                          Fingerprints fingerprints = Fingerprints::Taken);

/// Throws FileError.
[[nodiscard]] SourceRecord fingerprint(const QString& table, const Source& source, const Progress& progress = {});

/// The data as they were read, with these remedies in place of any that they had. Throws SettingError for an unknown
/// id.
[[nodiscard]] SharedDataset withRemedies(const Dataset& data, const QStringList& remedies,
                                         const Progress& progress = {});

/// The data with this table of firms joined on, in place of any earlier one. Throws FileError.
[[nodiscard]] SharedDataset withFirms(const Dataset& data, const TableInput& firms, const Progress& progress = {});

[[nodiscard]] SharedDataset demonstrationDataset();

/// Ready-made events, with the market data that they were measured against.
[[nodiscard]] SharedDataset withMarket(const Dataset& data, const SharedMarket& market);

}  // namespace gw
