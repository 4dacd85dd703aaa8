#include "import/guessing/table_sorting.h"

#include "base/cell.h"
#include "base/parallel.h"
#include "events/column_keys.h"
#include "events/source_keys.h"
#include "import/guessing/survey.h"
#include "import/layout/headings.h"
#include "import/layout/layout.h"
#include "import/layout/proportion.h"
#include "table/numbers.h"
#include "table/vocabulary.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace gw {
namespace {

/// A hint this short could occur by chance inside another word.
constexpr qsizetype maxShortHintLength = 4;
/// No share costs this many dollars, so larger numbers are market values.
constexpr double maxSharePrice = 1e5;

/// The table that some words suggest. A short hint, such as "fx", must be a word of its own.
QString hintedTable(const QString& text) {
    static const QRegularExpression breaks("[^a-z0-9]+");
    const QStringList words = text.toLower().split(breaks);
    QString best;
    const QHash<QString, QString>& hints = wordsOf(WordKind::Table);
    for (auto hint = hints.keyBegin(); hint != hints.keyEnd(); ++hint)
        if ((hint->size() > maxShortHintLength ? plainHeading(text).contains(*hint) : words.contains(*hint)) &&
            std::pair(hint->size(), *hint) > std::pair(best.size(), best))
            best = *hint;
    return hints.value(best);
}

bool isList(const QString& table) {
    return table == tableId::announcements || table == tableId::capitalChanges;
}

/// One file as one table would read it.
class TrialReading {
public:
    TrialReading(const Source& source, const QString& table, const Progress& progress)
        : schema_(&schemaFor(table)), layout_(source, {.table = table}, progress) {}

    /// A column that several headings could be is there too.
    [[nodiscard]] bool has(const QString& key) const {
        const std::size_t c = schema_->find(key).value_or(0);
        return layout_.bindings[c].isBound() || std::ranges::any_of(layout_.headings, [&](const QString& heading) {
                   return matchHeading(heading, schema_->columns[c]).rank > HeadingMatch::weak;
               });
    }

    [[nodiscard]] QStringList values(const QString& key) const {
        const Binding& binding = layout_.bindings[schema_->find(key).value_or(0)];
        QStringList found;
        if (binding.constant)
            found.append(QString::fromStdString(*binding.constant));
        for (const PreviewRow& row : layout_.preview)
            if (row.number > layout_.headerRow && !binding.positions.empty())
                found.append(row.cells.value(static_cast<qsizetype>(binding.positions.front())));
        return found;
    }

    [[nodiscard]] bool mostly(const QString& key, const std::function<bool(const QString&)>& test) const {
        const QStringList all = values(key);
        return Proportion(std::ranges::count_if(all, test), all.size()).isMajority();
    }

    [[nodiscard]] const Layout& layout() const { return layout_; }

private:
    const Schema* schema_;
    Layout layout_;
};

class TableGuesser {
public:
    TableGuesser(const Source& source, const Progress& progress)
        : source_(source), progress_(progress), hint_(hintedTable(source.name().section(u'.', 0, -2))) {}

    [[nodiscard]] QString guess() const {
        // A list may have no entries, and then only its name says what it is.
        if (isList(hint_) && as(hint_).values(column::date).isEmpty() && as(hint_).has(column::date))
            return hint_;
        const TrialReading events = as(tableId::events);
        const bool pays = events.has(column::dividend) && events.has(column::exDate);
        if (pays && (events.has(column::cumPrice) || events.has(column::exPrice)) && events.has(column::frankingPct))
            return tableId::events;
        const TrialReading prices = as(tableId::prices);
        // Yahoo's histories of prices have a column of dividends, with no franking.
        if (pays && (events.has(column::frankingPct) || prices.layout().reshaping || !prices.has(column::close)))
            return hint_ == tableId::secondDividends ? hint_ : tableId::dividends;
        if (holdsRates(prices))
            return tableId::exchangeRates;
        if (holdsIndex(prices))
            return tableId::index;
        if (!prices.has(column::date))
            return prices.has(column::ticker) && !prices.has(column::close) && prices.layout().width > 1
                       ? tableId::firmTable
                       : QString();
        if (holdsCaps(prices))
            return tableId::marketCaps;
        return prices.has(column::close) ? tableId::prices : guessDateList();
    }

private:
    [[nodiscard]] TrialReading as(const QString& table) const { return {source_, table, progress_}; }

    /// Prices may have a row or column of currencies too, but their series are not named for them.
    [[nodiscard]] bool holdsRates(const TrialReading& prices) const {
        const TrialReading rates = as(tableId::exchangeRates);
        const auto isCurrency = [](const QString& text) {
            return meaningOf(WordKind::Currency, text).value_or("AUD") != "AUD" || vendorName(NameKind::Currency, text);
        };
        const QStringList tickers = prices.has(column::close) ? prices.values(column::ticker) : QStringList();
        return rates.has(column::audPerUnit) &&
               (hint_ == tableId::exchangeRates || (std::ranges::any_of(rates.values(column::currency), isCurrency) &&
                                                    (tickers.isEmpty() || std::ranges::any_of(tickers, isCurrency))));
    }

    [[nodiscard]] bool holdsIndex(const TrialReading& prices) const {
        const TrialReading index = as(tableId::index);
        if (!index.has(column::level) || !index.has(column::date))
            return false;
        const auto isIndex = [](const QString& name) {
            return vendorName(NameKind::Index, name) || hintedTable(name) == tableId::index;
        };
        QStringList tickers = prices.values(column::ticker);
        tickers.removeDuplicates();
        // "index_members.csv" is a table of shares.
        return tickers.isEmpty() || std::ranges::all_of(tickers, isIndex) ||
               (hint_ == tableId::index && tickers.size() == 1);
    }

    /// A wide table may not say what its numbers are, and then fits either table.
    [[nodiscard]] bool holdsCaps(const TrialReading& prices) const {
        const TrialReading caps = as(tableId::marketCaps);
        if (!caps.has(column::marketCap) || !prices.has(column::close))
            return caps.has(column::marketCap);
        const auto isHuge = [](const QString& text) {
            return readNumber(text.toStdString(), '.').value_or(WrittenNumber()).value > maxSharePrice;
        };
        return hint_ == tableId::marketCaps || (prices.layout().reshaping && prices.mostly(column::close, isHuge));
    }

    /// Tables of tickers and dates alone are told apart by the file's name or by the words in its other cells.
    [[nodiscard]] QString guessDateList() const {
        const TrialReading list = as(tableId::announcements);

        if (!list.has(column::ticker))
            return {};
        if (list.has(column::priceSensitive))
            return tableId::announcements;
        if (isList(hint_))
            return hint_;
        for (const PreviewRow& row : list.layout().preview)
            if (QString table = hintedTable(row.cells.join(u' ')); isList(table))
                return table;
        return {};
    }

    const Source& source_;
    const Progress& progress_;
    QString hint_;
};

/// From the file's own folder up to the one that was given.
QStringList foldersAbove(const Source& source) {
    QStringList folders;
    const QString top = QDir(source.folder).absolutePath();
    // By name alone, since a zip archive serves as a folder too.
    for (QString folder = QFileInfo(source.path).absolutePath(); !source.folder.isEmpty() && folder.startsWith(top);
         folder = folder.section(u'/', 0, -2))
        folders.append(folder);
    return folders;
}

}  // namespace

QString guessTable(const Source& source, const Progress& progress) {
    try {
        return TableGuesser(source, progress).guess();
    } catch (const FileError&) {
        return {};
    }
}

SourcesByTable sortByTable(const std::vector<Source>& sources, const Progress& progress) {
    std::vector<QString> tables(sources.size());
    const QuietProgress quiet(progress);
    parallelSteps(sources.size(), progress, [&](std::size_t i) { tables[i] = guessTable(sources[i], quiet); });
    std::map<QString, std::set<QString>> held;
    for (std::size_t i = 0; i < sources.size(); ++i)
        for (const QString& folder : foldersAbove(sources[i]))
            held[folder].insert(tables[i]);
    SourcesByTable sorted;
    for (std::size_t i = 0; i < sources.size(); ++i) {
        Source& source = sorted[tables[i]].emplace_back(sources[i]);
        source.folder.clear();
        for (const QString& folder : foldersAbove(sources[i]))
            if (held[folder].size() == 1)
                source.folder = folder;
    }
    return sorted;
}

}  // namespace gw
