#include "import/layout/row_filters.h"

#include "base/text.h"
#include "events/column_keys.h"
#include "events/source_keys.h"
#include "import/layout/column_contents.h"
#include "import/layout/headings.h"
#include "import/layout/values.h"
#include "table/tickers.h"
#include "table/vocabulary.h"

#include <algorithm>

namespace gw {
namespace {

/// A question lists at most this many series, so that it stays readable.
constexpr qsizetype maxSeriesListed = 20;

/// The column that says whose each row is: the table's own, or for an index a column of codes.
Binding seriesNamesIn(const Layout& layout, const Schema& schema) {
    if (schema.columns.front().kind != InputColumn::Kind::Date)
        return layout.bindings.front();
    const InputColumn& ticker = schemaFor(tableId::prices).at(column::ticker);
    for (std::size_t position = 0; position < layout.width; ++position) {
        const QString& heading = layout.headings[static_cast<qsizetype>(position)];
        const bool isLabelled = matchHeading(heading, ticker).rank > HeadingMatch::weak ||
                                meaningOf(WordKind::NameLabel, heading) || plainHeading(heading) == "series";
        if (isLabelled || (holdsTickers(layout, position) && !holdsNumbers(layout, position)))
            return {.positions = {position}};
    }
    return {};
}

/// The series in the preview, if some day is listed under more than one.
QStringList rivalSeries(const Layout& layout, std::size_t names) {
    std::map<QString, QString> seriesOfDay;
    QStringList all;
    bool sharesADay = false;
    for (const PreviewRow& row : layout.preview) {
        if (row.number <= layout.headerRow || layout.bindings.front().positions.empty())
            continue;
        all.append(row.cells.value(static_cast<qsizetype>(names)));
        const QString day = row.cells.value(static_cast<qsizetype>(layout.bindings.front().positions.front()));
        sharesADay =
            (!day.isEmpty() && seriesOfDay.try_emplace(day, all.back()).first->second != all.back()) || sharesADay;
    }
    all.removeDuplicates();
    return sharesADay ? all : QStringList();
}

}  // namespace

void keepSplitsOnly(Layout& layout) {
    const auto splits = std::ranges::find_if(std::as_const(layout.headings), [](const QString& heading) {
        return meaningOf(WordKind::SplitField, heading).has_value();
    });
    if (splits == layout.headings.cend())
        return;
    // In a list of changes, a blank may be a rights issue, and 1 a bonus of one for one.
    const bool isDaily = std::ranges::any_of(layout.headings, [](const QString& heading) {
        return matchHeading(heading, schemaFor(tableId::prices).at(column::close)).rank >= HeadingMatch::specific ||
               matchHeading(heading, schemaFor(tableId::dividends).at(column::dividend)).rank >= HeadingMatch::specific;
    });
    layout.filter = [isDaily,
                     ratio = Binding{.positions = {static_cast<std::size_t>(splits - layout.headings.cbegin())}}](
                        const RawRow& row) {
        const std::string_view text = cellFor(ratio, row).text;
        const std::optional<WrittenNumber> number =
            readNumber(text, text.find(',') == std::string_view::npos ? '.' : ',');
        return number ? number->value != 0 && !(isDaily && number->value == 1) : !(isDaily && meansMissing(text));
    };
    layout.notices.append(
        Text::tr("Rows in which \"%1\" shows no split are not capital changes, and were left out.").arg(*splits));
}

Question seriesQuestion(const Source& source, const QStringList& names) {
    return {option::series.key(),
            Text::tr("Which series of %1 is wanted? It has %2.").arg(source.name(), shortList(names, maxSeriesListed))};
}

bool chooseSeries(Layout& layout, const Source& source, const Mapping& mapping) {
    const Binding names = seriesNamesIn(layout, mapping.schema());
    if (!names.isBound())
        return false;
    if (const std::optional<QString> wanted = mapping[option::series]) {
        layout.filter = [names, name = readTicker(wanted->toStdString())](const RawRow& row) {
            return readTicker(cellFor(names, row).shown()).compare(name, Qt::CaseInsensitive) == 0;
        };
        layout.notices.append(Text::tr("Only the rows of the series %1 were read.").arg(*wanted));
    } else if (mapping.table == tableId::index) {
        if (const QStringList rivals = rivalSeries(layout, names.positions.front()); !rivals.isEmpty())
            layout.questions.push_back(seriesQuestion(source, rivals));
    }
    return true;
}

}  // namespace gw
