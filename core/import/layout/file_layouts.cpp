#include "import/layout/file_layouts.h"

#include "base/text.h"
#include "events/column_keys.h"
#include "events/source_keys.h"
#include "import/layout/column_contents.h"
#include "import/layout/data_rows.h"
#include "import/layout/headings.h"
#include "import/layout/row_filters.h"
#include "table/dates.h"

#include <algorithm>

namespace gw {
namespace {

/// Whether it has several columns of numbers under headings that mean nothing to us, as a table of series has.
bool hasUnknownSeries(const Layout& layout) {
    int unknown = 0;
    for (std::size_t position = 0; position < layout.width && layout.headerRow > 0; ++position)
        unknown +=
            !isKnownField(layout.headings[static_cast<qsizetype>(position)]) && holdsNumbers(layout, position) ? 1 : 0;
    return unknown > 1;
}

/// Absent unless the file can be read as a wide table with no further question.
std::optional<Layout> asWide(const Source& source, Mapping mapping, const Progress& progress) {
    if (mapping.has(option::layout) || mapping.has(option::headerRow) || !option::layout.appliesTo(mapping.schema()))
        return std::nullopt;
    mapping.set(option::layout, TableShape::Wide);
    try {
        Layout wide(source, mapping, progress);
        return wide.questions.empty() ? std::optional(std::move(wide)) : std::nullopt;
    } catch (const FileError&) {
        return std::nullopt;
    }
}

Layout layOut(const Source& source, const Mapping& mapping, const Progress& progress, const QStringList& earlier) {
    Layout layout(source, mapping, progress, earlier);
    if (layout.reshaping)
        return layout;
    // A series that was given for all the tables is meant for one that holds a single series, or for a wide one.
    const bool takesSeries = option::series.appliesTo(mapping.schema()) &&
                             (mapping.table == tableId::index || !mapping.sharedKeys.contains(option::series.key()));
    const bool namesSeries = takesSeries && chooseSeries(layout, source, mapping);
    const bool wantsSeries = takesSeries && mapping.has(option::series) && !namesSeries;
    if (!wantsSeries &&
        (layout.questions.empty() || (mapping.withoutColumns() == mapping && !hasUnknownSeries(layout))))
        return layout;
    std::optional<Layout> wide = asWide(source, mapping, progress);
    // Naming a column of a table that was reshaped must not undo the reshaping.
    if (wide && (wantsSeries || Layout(source, mapping.withoutColumns(), progress).reshaping))
        return std::move(*wide);
    if (wide && hasUnknownSeries(layout))
        layout.questions = {{option::layout.key(),
                             Text::tr("%1 may be a wide table, with a column for each series.").arg(source.name())}};
    return layout;
}

/// A read-me or a page of notes has no date in any cell, and no heading that we use.
bool isPlainlyNoTable(const Layout& layout) {
    const auto isDated = [](const PreviewRow& row) {
        return filled(row) > 1 && std::ranges::any_of(row.cells, [](const QString& cell) {
                   const QDate inLeapYear(2000, 7, 1);  // so that a date with no year counts too
                   return isDateCell(cell, DayNumbers::Allowed) ||
                          readDate(cell.toStdString(), {.near = inLeapYear}).isValid();
               });
    };
    return !layout.questions.empty() && std::ranges::none_of(layout.preview, isDated) &&
           std::ranges::count_if(layout.bindings, &Binding::isBound) < 2;
}

class TableLayout {
public:
    TableLayout(const TableInput& input, const Progress& progress)
        : input_(input), progress_(progress), faults_(input.sources.size()) {}

    std::vector<Layout> run() {
        for (std::size_t file = 0; file < input_.sources.size(); ++file)
            layouts_.push_back(attempt(file, {}));
        const bool anyIsSound = std::ranges::any_of(layouts_, isSound);
        for (std::size_t file = 0; file < layouts_.size(); ++file)
            if (!isSound(layouts_[file]))
                settle(file, anyIsSound);
        if (!layouts_.empty() && std::ranges::all_of(layouts_, &Layout::isLeftOut))
            throw FileError(faults_.front().message);
        const auto lead = std::ranges::find(layouts_, false, &Layout::isLeftOut);
        if (lead != layouts_.end() && lead->preview.empty())
            lead->preview = layOut(input_.sources[lead - layouts_.begin()], input_.mapping, progress_, {}).preview;
        return std::move(layouts_);
    }

private:
    struct Fault {
        QString message;
        bool isHarmless = false;  ///< the file has no rows to lose
    };

    static bool isSound(const Layout& layout) { return !layout.isLeftOut && layout.questions.empty(); }

    Layout attempt(std::size_t file, const QStringList& earlier) {
        const Source& source = input_.sources[file];
        try {
            Layout layout = layOut(source, input_.mapping, progress_, earlier);
            if (isPlainlyNoTable(layout))
                faults_[file] = {Text::tr("%1 does not look like a table.").arg(source.name()), /*isHarmless=*/true};
            if (file > 0)  // a folder of thousands of files needs only one preview
                layout.preview = {};
            return layout;
        } catch (const EmptyFile& error) {
            faults_[file] = {error.message(), /*isHarmless=*/true};
        } catch (const FileError& error) {
            faults_[file] = {error.message()};
        }
        return Layout(input_.mapping.schema());
    }

    /// Without a header, a file's columns are told by their values, which on one day may mislead.
    void followOthers(std::size_t file) {
        const Layout& own = layouts_[file];
        const auto isAlike = [&](const Layout& other) {
            return isSound(other) && other.headings == own.headings && !other.reshaping;
        };
        const auto alike = std::ranges::find_if(layouts_, isAlike);
        if (own.isLeftOut || alike == layouts_.end())
            return;
        if (Layout following = attempt(file, alike->choices); isSound(following)) {
            following.notices = {Text::tr("The values in %1 do not show which column is which, so its columns were "
                                          "taken to be those of the other files.")
                                     .arg(input_.sources[file].name())};
            layouts_[file] = std::move(following);
        }
    }

    void settle(std::size_t file, bool anyIsSound) {
        followOthers(file);
        Layout& layout = layouts_[file];
        Fault& fault = faults_[file];
        if (isSound(layout) || (!layout.isLeftOut && !anyIsSound))
            return;
        if (!layout.isLeftOut && !fault.isHarmless) {
            fault.message = layout.questions.front().text;
            // Closes may be in one wide file and volumes in another.
            if (layout.reshaping)
                return;
            if (input_.mapping[option::badRows] != BadRows::Skip) {
                layout.questions.front().text = Text::tr("%1 An answer would hold for the other files too, which need "
                                                         "none. The option bad_rows=skip leaves this file out.")
                                                    .arg(fault.message);
                return;
            }
        }
        if (!fault.isHarmless && !anyIsSound)
            throw FileError(fault.message);
        if (!fault.isHarmless && input_.mapping[option::badRows] != BadRows::Skip)
            throw FileError(Text::tr("%1 The other files can be read. Correct or remove this one, or leave it out with "
                                     "the option bad_rows=skip.")
                                .arg(fault.message));
        layout = Layout(input_.mapping.schema());
        layout.notices = {Text::tr("%1 The file was left out.").arg(fault.message)};
    }

    const TableInput& input_;
    const Progress& progress_;
    std::vector<Layout> layouts_;
    std::vector<Fault> faults_;
};

}  // namespace

std::vector<Layout> layOutFiles(const TableInput& input, const Progress& progress) {
    return TableLayout(input, progress).run();
}

}  // namespace gw
