#include "import/reread.h"

#include "base/error.h"
#include "base/text.h"
#include "events/source_keys.h"
#include "table/archives.h"

#include <QFileInfo>

namespace gw {
namespace {

/// One table's files as they were imported and as they are now.
struct TableFiles {
    TableFiles(const Mapping& mapping, const Dataset& data, const Progress& progress) : input{.mapping = mapping} {
        QStringList places;
        for (const SourceRecord& source : data.sources) {
            if (source.table != mapping.table)
                continue;
            before.push_back(source);
            const QString place = source.folder.isEmpty() ? source.path : source.folder;
            if (!QFileInfo::exists(place) && archiveAt(place).isEmpty())
                lost = place.isEmpty() ? source.name : place;
            if (!places.contains(place))
                places.append(place);
        }
        if (!lost.isEmpty())
            return;
        input.sources = sourcesAt(places);
        for (const Source& source : input.sources) {
            const auto old = std::ranges::find(before, source.path, &SourceRecord::path);
            if (old == before.end())
                changes.append(Text::tr("%1 is new.").arg(source.name()));
            else if (fingerprint(mapping.table, source, progress).sha256 != old->sha256)
                changes.append(Text::tr("%1 has changed.").arg(source.name()));
        }
        for (const SourceRecord& old : before)
            if (std::ranges::count(input.sources, old.path, &Source::path) == 0)
                changes.append(Text::tr("%1 has gone.").arg(old.name));
    }

    TableInput input;  ///< with no sources if one is lost
    std::vector<SourceRecord> before;
    QString lost;
    QStringList changes;
};

}  // namespace

Rereading rereadSources(const Dataset& data, const Progress& progress) {
    if (std::ranges::all_of(data.sources, [](const SourceRecord& source) { return source.path.isEmpty(); }))
        throw Unavailable(
            Text::tr("This project does not know where its source files are: its data were simulated, pasted, or "
                     "imported before paths were kept. Import the files again, keeping your scenarios."));
    std::vector<TableFiles> tables;
    Rereading result;
    for (const Mapping& mapping : data.givenMappings)
        result.files += tables.emplace_back(mapping, data, progress).changes;
    const bool changed = !result.files.isEmpty();
    const auto isVendor = [](const TableFiles& table) { return isDividendTable(table.input.mapping.table); };
    const auto lostVendor =
        std::ranges::find_if(tables, [&](const TableFiles& table) { return isVendor(table) && !table.lost.isEmpty(); });
    std::vector<TableInput> inputs;
    for (const TableFiles& table : tables) {
        if (!table.lost.isEmpty() &&
            (tables.size() == 1 || std::ranges::none_of(tables, &QString::isEmpty, &TableFiles::lost)))
            throw FileError(
                Text::tr("%1 cannot be found. Put it back, or import the files again, keeping your scenarios.")
                    .arg(table.lost));
        // Two vendors' rows are merged, so neither can be read again without the other.
        if (lostVendor != tables.end() && isVendor(table) && !table.changes.isEmpty())
            throw FileError(
                Text::tr("%1 cannot be found. Put it back, or import the files again, keeping your scenarios.")
                    .arg(lostVendor->lost));
        if (!table.lost.isEmpty())
            result.files.append(
                Text::tr("%1 cannot be found, so the project's copy of its table stays.").arg(table.lost));
        else if (lostVendor == tables.end() || !isVendor(table))
            inputs.push_back(table.input);
    }
    if (!changed)
        return result;
    if (inputs.size() == 1 && inputs.front().mapping.table == tableId::firmTable) {
        result.data = withFirms(data, inputs.front(), progress);
        return result;
    }
    const bool whole = inputs.size() == tables.size();
    Dataset fresh = *importDataset(inputs, progress, whole ? nullptr : &data);
    for (const TableFiles& table : tables) {
        const QString& id = table.input.mapping.table;
        if (std::ranges::count(fresh.sources, id, &SourceRecord::table) == 0) {
            fresh.sources.insert(fresh.sources.end(), table.before.begin(), table.before.end());
            std::ranges::copy_if(data.mappings, std::back_inserter(fresh.mappings),
                                 [&](const Mapping& mapping) { return mapping.table == id; });
        }
    }
    fresh.givenMappings = data.givenMappings;
    result.data = withRemedies(fresh, data.remedies, progress);
    return result;
}

}  // namespace gw
