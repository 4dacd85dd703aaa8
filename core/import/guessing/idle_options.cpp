#include "import/guessing/idle_options.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>

namespace gw {
namespace {

using LayoutTest = std::function<bool(const Layout&)>;

/// The files to which an option applies, and what is wrong if there are none.
struct Need {
    AnyImportOption option;
    LayoutTest applies;
    QString reason;
};

std::vector<Need> needsOf(const Schema& schema) {
    const LayoutTest isDelimited = [](const Layout& layout) { return layout.format.separator != 0; };
    std::vector<Need> needs{
        {option::sheet, [](const Layout& layout) { return !layout.format.sheets.isEmpty(); },
         Text::tr("Only a workbook has sheets.")},
        {option::separator, isDelimited, Text::tr("Only a text file has a separator.")},
        {option::encoding,
         [](const Layout& layout) { return layout.format.separator != 0 || !layout.format.encoding.isEmpty(); },
         Text::tr("A workbook or a data set states its own encoding.")},
        {option::headerRow, [](const Layout& layout) { return !layout.reshaping; },
         Text::tr("The headings of a wide table are found without it.")},
        {option::series,
         [&schema](const Layout& layout) {
             return option::series.appliesTo(schema) && (layout.reshaping || layout.filter);
         },
         Text::tr("Nothing in this table names a series.")}};
    for (std::size_t c = 0; c < schema.columns.size(); ++c) {
        const LayoutTest isBound = [c](const Layout& layout) { return layout.bindings[c].isBound(); };
        const QString reason =
            Text::tr("No column is read as %1. Name one with the option %1.").arg(schema.columns[c].key);
        needs.push_back({option::unitOf(schema.columns[c]), isBound, reason});
        needs.push_back({option::blankOf(schema.columns[c]), isBound, reason});
    }
    return needs;
}

}  // namespace

void refuseIdleOptions(Survey& survey, const TableInput& input) {
    for (const Need& need : needsOf(input.mapping.schema())) {
        if (!input.mapping.has(need.option) || std::ranges::any_of(survey.layouts, need.applies))
            continue;
        if (!input.mapping.sharedKeys.contains(need.option.key()))
            throw FileError(Text::tr("The option %1 cannot apply to %2. %3")
                                .arg(need.option.key(), namesOf(input.sources), need.reason));
        survey.resolved.options.erase(need.option.key());
    }
}

}  // namespace gw
