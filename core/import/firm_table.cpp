#include "import/firm_table.h"

#include "base/error.h"
#include "base/text.h"
#include "events/own_columns.h"

#include <algorithm>
#include <set>

namespace gw {

FirmTable FirmTable::read(const TableInput& input, ImportReport& report, const Progress& progress) {
    std::vector<Event> firms;
    std::vector<std::pair<std::size_t, qint64>> places;
    report = importTable(
        input,
        [&](const Record& record) {
            firms.push_back({.ticker = exactText(record.values.front()), .extras = record.extras});
            places.emplace_back(record.file, record.row);
        },
        progress);
    FirmTable table{.columns = report.extraColumns};
    if (table.columns.isEmpty())
        throw FileError(Text::tr("%1 has only tickers. A table of firms needs another column, such as a sector.")
                            .arg(input.sources.front().name()));
    for (Event& firm : firms)
        firm.extras.resize(table.columns.size());
    for (qsizetype column = 0; column < table.columns.size(); ++column)
        settleOwnColumn(column, firms, report.decimalMark, report.dateOrder);
    for (std::size_t i = 0; i < firms.size(); ++i)
        if (table.rows.try_emplace(firms[i].ticker, firms[i].extras).first->second != firms[i].extras)
            throw FileError(
                Text::tr("%1, row %2: %3 is listed before, with other values. Keep one row for each firm.")
                    .arg(input.sources.at(places[i].first).name(), QString::number(places[i].second), firms[i].ticker));
    return table;
}

FirmTable FirmTable::within(const EventSet& events, const QStringList& columns) {
    FirmTable table{.columns = columns};
    for (const Event& event : events.events())
        table.rows.try_emplace(event.ticker, event.extras.mid(events.layout().extraColumns.size() - columns.size()));
    return table;
}

SharedEvents FirmTable::joinedTo(const EventSet& events, const QStringList& earlier) const {
    EventLayout layout = events.layout();
    const qsizetype own = layout.extraColumns.size() - earlier.size();
    layout.extraColumns.resize(own);
    for (QString heading : columns) {
        while (layout.extraColumns.contains(heading, Qt::CaseInsensitive) || findField(heading.toLower()) != nullptr)
            heading += "_other";
        layout.extraColumns.append(heading);
    }
    std::vector<Event> joined = events.events();
    for (Event& event : joined) {
        event.extras.resize(own);
        if (const auto row = rows.find(event.ticker); row != rows.end())
            event.extras += row->second;
        event.extras.resize(layout.extraColumns.size());
    }
    return std::make_shared<const EventSet>(std::move(layout), std::move(joined), events.market());
}

QString FirmTable::coverage(const EventSet& events) const {
    std::set<QString> tickers;
    for (const Event& event : events.events())
        tickers.insert(event.ticker);
    QStringList absent;
    std::ranges::copy_if(tickers, std::back_inserter(absent),
                         [&](const QString& ticker) { return !rows.contains(ticker); });
    if (absent.size() == std::ssize(tickers))
        throw FileError(Text::tr("None of the table's tickers, such as %1, is among the events', such as %2.")
                            .arg(rows.empty() ? QString() : rows.begin()->first, absent.value(0)));
    const QString matched = Text::tr("It lists %1 of the %2 firms.")
                                .arg(formatCount(tickers.size() - absent.size()), formatCount(tickers.size()));
    return absent.isEmpty()
               ? matched
               : matched + u' ' + Text::tr("The others, such as %1, are left blank.").arg(absent.mid(0, 3).join(", "));
}

}  // namespace gw
