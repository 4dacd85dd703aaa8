#include "import/layout/binder.h"

#include "base/cell.h"
#include "base/error.h"
#include "base/text.h"
#include "events/column_keys.h"
#include "events/source_keys.h"
#include "import/layout/column_contents.h"
#include "import/layout/column_remarks.h"
#include "import/layout/headings.h"
#include "import/layout/titles.h"
#include "import/mapping/options.h"
#include "table/dates.h"
#include "table/tickers.h"
#include "table/vocabulary.h"

#include <algorithm>
#include <set>

namespace gw {
namespace {

using Kind = InputColumn::Kind;

class Binder {
public:
    Binder(Layout& layout, const Source& source, const Mapping& mapping)
        : layout_(layout), source_(source), mapping_(mapping), columns_(mapping.schema().columns) {
        layout.bindings.resize(columns_.size());
        layout.choices.resize(static_cast<qsizetype>(columns_.size()));
    }

    /// `earlier` is how some columns were found elsewhere: in this file without the user's answers, or in the files
    /// beside it.
    void run(const QStringList& earlier) {
        for (std::size_t c = 0; c < columns_.size(); ++c)
            if (const std::optional<QString> choice = mapping_[option::sourceOf(columns_[c])])
                bind(c, *choice);
        for (int quality = HeadingMatch::highest; quality > 0; --quality)
            for (std::size_t c = 0; c < columns_.size(); ++c)
                bindByHeading(c, quality);
        bindByValues();
        bindAsEarlier(earlier);
        bindTickerByValues();
        bindCurrency();
        for (std::size_t c = 0; c < columns_.size(); ++c)
            bindByFileName(c);
        askForMissingColumns();
        requireKnownDateFormats();
        remarkOnColumns(layout_, mapping_);
        for (std::size_t position = 0; position < layout_.width && mapping_.schema().keepsExtras; ++position)
            if (!taken_.contains(position) && !heading(position).startsWith(u'#'))
                layout_.extras.push_back(position);
    }

private:
    [[nodiscard]] const QString& heading(std::size_t position) const {
        return layout_.headings[static_cast<qsizetype>(position)];
    }
    [[nodiscard]] bool isOpen(std::size_t c) const { return !settled_.contains(c); }

    void ask(std::size_t c, const QString& text) {
        settled_.insert(c);
        layout_.questions.push_back({columns_[c].key, text});
    }

    [[nodiscard]] std::optional<std::size_t> positionOf(const QString& name) const {
        if (const std::size_t number = name.mid(1).toUInt();
            name.startsWith(u'#') && number >= 1 && number <= layout_.width)
            return number - 1;
        for (std::size_t position = 0; position < layout_.width; ++position)
            if (heading(position).compare(name.simplified(), Qt::CaseInsensitive) == 0)
                return position;
        return std::nullopt;
    }

    /// What "@file" or "@title" gives; empty if it gives nothing.
    [[nodiscard]] QString textFrom(const QString& place, Kind kind) const {
        const QString title = layout_.title.join(u' ');

        if (kind == Kind::Date)
            return findDate(place == option::fromFileName ? source_.name() : title).toString(Qt::ISODate);
        return place == option::fromFileName ? tickerInFileName(source_.name()) : tickerInTitle(title);
    }

    void bind(std::size_t c, const QString& choice) {
        Binding& binding = layout_.bindings[c];
        layout_.choices[static_cast<qsizetype>(c)] = choice;
        settled_.insert(c);
        if (choice == option::fromFileName || choice == option::fromTitle) {
            const QString text = textFrom(choice, columns_[c].kind);
            if (text.isEmpty())
                ask(c, Text::tr("The name or title of %1 does not give its %2.").arg(source_.name(), columns_[c].key));
            binding.constant = text.toStdString();
            if (columns_[c].kind == Kind::Ticker)
                layout_.ownTicker = readTicker(*binding.constant);
        } else if (choice.startsWith(u'=')) {
            binding.constant = choice.mid(1).toStdString();
        } else {
            for (const QString& name :
                 positionOf(choice) ? QStringList{choice} : choice.split(u'|', Qt::SkipEmptyParts)) {
                if (const std::optional<std::size_t> position = positionOf(name)) {
                    binding.positions.push_back(*position);
                    taken_.insert(*position);
                } else {
                    ask(c, Text::tr("%1 has no column \"%2\". The nearest is \"%3\".")
                               .arg(source_.name(), name, nearest(name, layout_.headings)));
                }
            }
        }
    }

    void bindAt(std::size_t c, std::size_t position) {
        bind(c, positionOf(heading(position)) == position ? heading(position) : u'#' + QString::number(position + 1));
    }

    void bindByHeading(std::size_t c, int quality) {
        const InputColumn& column = columns_[c];
        std::vector<std::size_t> found;
        QStringList names;
        for (std::size_t position = 0; position < layout_.width && isOpen(c); ++position) {
            if (!taken_.contains(position) && matchHeading(heading(position), column).rank == quality) {
                found.push_back(position);
                names.append(Text::tr("\"%1\" (#%2)").arg(heading(position), QString::number(position + 1)));
            }
        }
        // Many files have a "Source" of their own, which is not about matching vendors, or a "Type".
        if (found.size() == 1 && column.kind == Kind::Choice &&
            (column.key == column::source || quality == HeadingMatch::weak) &&
            !mayHoldChoices(layout_, found[0], column))
            return;
        if (found.size() == 1 && column.kind == Kind::Ticker && layout_.format.lostLabels.contains(heading(found[0])))
            ask(c, Text::tr("The tickers of %1 are code numbers, whose names are in a catalogue that is not beside it. "
                            "Put formats.sas7bcat there, or name the column to use the numbers.")
                       .arg(source_.name()));
        else if (found.size() == 1)
            bindAt(c, found[0]);
        if (found.size() > 1)
            ask(c, Text::tr("More than one column of %1 could be %2: %3.")
                       .arg(source_.name(), column.key, names.join(", ")));
    }

    /// Binds the one required column that `suits`, if there is just one, and just one position for it.
    void bindOnly(const std::vector<std::size_t>& positions, const std::function<bool(const InputColumn&)>& suits) {
        std::vector<std::size_t> wanting;
        for (std::size_t c = 0; c < columns_.size(); ++c)
            if (isOpen(c) && columns_[c].required && suits(columns_[c]))
                wanting.push_back(c);
        if (positions.size() == 1 && wanting.size() == 1)
            bindAt(wanting[0], positions[0]);
    }

    /// Under a header, only a daily series can be told by its values, and not under the name of something else.
    [[nodiscard]] bool mayBeGuessed(std::size_t position) const {
        return layout_.headerRow == 0 ||
               (mapping_.schema().find(column::date) &&
                (!isKnownField(heading(position)) || plainHeading(heading(position)) == "index"));
    }

    /// Takes the currency from a heading such as "Dividend (US cents)".
    void bindCurrency() {
        const std::optional<std::size_t> amount = mapping_.schema().find(column::dividend);
        const std::optional<std::size_t> c = mapping_.schema().find(column::currency);
        if (!amount || !c || !isOpen(*c) || layout_.bindings[*amount].positions.empty())
            return;
        const QString& name = heading(layout_.bindings[*amount].positions.front());
        const QString code = currencyInHeading(name);
        if (code.isEmpty() || code == "AUD")
            return;
        if (mapping_.table == tableId::events) {
            ask(*c, Text::tr("\"%1\" is in %2, and an events table's amounts must be in Australian dollars. Convert "
                             "them, or say that they were only declared in it.")
                        .arg(name, code));
        } else {
            bind(*c, u'=' + code);
            layout_.notices.append(Text::tr("By the heading \"%1\", the currency is %2.").arg(name, code));
        }
    }

    void bindPriceBars(const std::vector<std::size_t>& numeric) {
        const Schema& schema = mapping_.schema();
        const std::optional<std::size_t> close =
            schema.find(column::close) ? schema.find(column::close) : schema.find(column::level);
        if (!close || !isOpen(*close) || !holdsPriceBars(layout_, numeric))
            return;
        bindAt(*close, numeric[priceBar::close]);
        if (const std::optional<std::size_t> volume = schema.find(column::volume);
            volume && isOpen(*volume) && numeric.size() == priceBar::size)
            bindAt(*volume, numeric[priceBar::volume]);
    }

    void bindAsEarlier(const QStringList& earlier) {
        for (std::size_t c = 0; c < columns_.size(); ++c)
            if (const std::optional<std::size_t> position = positionOf(earlier.value(static_cast<qsizetype>(c)));
                isOpen(c) && position && !taken_.contains(*position))
                bindAt(c, *position);
    }

    /// A column of ASX codes is the ticker whatever its heading, and whatever the file's name.
    void bindTickerByValues() {
        const std::optional<std::size_t> c = mapping_.schema().find(column::ticker);
        if (!c || !isOpen(*c))
            return;
        std::vector<std::size_t> found;
        bool isClear = true;
        for (std::size_t position = 0; position < layout_.width; ++position) {
            const QStringList codes = taken_.contains(position) ? QStringList() : shareCodesIn(layout_, position);
            if (codes.isEmpty())
                continue;
            found.push_back(position);
            const QString named = tickerInFileName(source_.name());
            isClear = codes.size() > 1 || named.isEmpty() || codes.contains(named, Qt::CaseInsensitive) ||
                      suggests(heading(position), columns_[*c]);
        }
        if (found.size() == 1 && isClear) {
            bindAt(*c, found.front());
            layout_.notices.append(Text::tr("The column \"%1\" was read as the ticker, because it holds share codes. "
                                            "The option ticker changes that.")
                                       .arg(heading(found.front())));
        } else if (!found.empty()) {
            ask(*c, Text::tr("No column of %1 is headed as the ticker, but \"%2\" may be it.")
                        .arg(source_.name(), heading(found.front())));
        }
    }

    void bindByValues() {
        std::vector<std::size_t> dates;
        std::vector<std::size_t> numeric;
        std::vector<std::size_t> words;
        for (std::size_t position = 0; position < layout_.width; ++position) {
            if (taken_.contains(position) || !mayBeGuessed(position))
                continue;
            // Day numbers are taken for dates only before any other column of dates or numbers.
            if (holdsDates(layout_, position) ||
                (dates.empty() && numeric.empty() && holdsDayNumbers(layout_, position)))
                dates.push_back(position);
            else if (holdsNumbers(layout_, position))
                numeric.push_back(position);
            else if (words.empty() && holdsTickers(layout_, position))
                words.push_back(position);
        }
        const std::size_t before = settled_.size();
        const bool headed = layout_.headerRow > 0;
        bindOnly(headed ? std::vector<std::size_t>() : words,
                 [](const InputColumn& column) { return column.kind == Kind::Ticker; });
        bindOnly(dates, [](const InputColumn& column) { return column.kind == Kind::Date; });
        bindOnly(numeric, [&](const InputColumn& column) {
            return column.isNumeric() && (!headed || column.key == column::level);
        });
        if (!headed)
            bindPriceBars(numeric);
        QStringList guesses;
        for (std::size_t c = 0; c < columns_.size(); ++c)
            if (layout_.bindings[c].isBound())
                guesses.append(columns_[c].key + u' ' + layout_.choices[static_cast<qsizetype>(c)]);
        if (settled_.size() > before)
            layout_.notices.append((headed
                                        ? Text::tr("Some columns were told by their values: %1.")
                                        : Text::tr("There is no header, so the columns were told by their values: %1."))
                                       .arg(guesses.join(", ")));
    }

    /// Where there is a file for each day or each ticker, takes that value from the title or the file's name.
    void bindByFileName(std::size_t c) {
        const InputColumn& column = columns_[c];
        const bool daily = column.key == column::date;
        const bool otherKnown =
            std::ranges::any_of(layout_.bindings, [&](const Binding& b) { return !b.positions.empty(); });
        const bool named = column.kind == Kind::Ticker;
        if (!isOpen(c) || !otherKnown || (!daily && !named))
            return;
        for (std::size_t position = 0; daily && position < layout_.width; ++position)
            if (!taken_.contains(position) && mayBeGuessed(position) && holdsDates(layout_, position))
                return;  // a column beats the name, so the user must say which it is
        for (const QString& place : {option::fromTitle, option::fromFileName})
            if (isOpen(c) && !textFrom(place, column.kind).isEmpty())
                bind(c, place);
        if (daily && !isOpen(c))
            layout_.notices.append(
                (layout_.choices[static_cast<qsizetype>(c)] == option::fromFileName
                     ? Text::tr("There is no %1 column, so it was taken from the file's name.")
                     : Text::tr("There is no %1 column, so it was taken from the title above the table."))
                    .arg(column.key));
    }

    void requireKnownDateFormats() const {
        for (std::size_t c = 0; c < columns_.size(); ++c)
            if (const auto why = layout_.format.notDates.find(layout_.headingOf(c));
                columns_[c].kind == Kind::Date && why != layout_.format.notDates.end())
                throw FileError(Text::tr("%1: the variable \"%2\" cannot be read as dates. %3")
                                    .arg(source_.name(), why->first, why->second));
    }

    void askForMissingColumns() {
        const Schema& schema = mapping_.schema();
        const auto bound = [&](const QString& key) { return layout_.bindings[schema.find(key).value_or(0)].isBound(); };
        for (std::size_t c = 0; c < columns_.size(); ++c) {
            const InputColumn& column = columns_[c];
            const bool needed = column.required || (column.key == column::frankingPct &&
                                                    !bound(column::frankingCredit) && !bound(column::grossDividend));
            if (needed && !layout_.bindings[c].isBound() &&
                std::ranges::count(layout_.questions, column.key, &Question::option) == 0)
                ask(c, Text::tr("No column of %1 is recognised as %2.").arg(source_.name(), column.key));
        }
    }

    Layout& layout_;
    const Source& source_;
    const Mapping& mapping_;
    const std::vector<InputColumn>& columns_;
    std::set<std::size_t> taken_;    ///< positions in the file
    std::set<std::size_t> settled_;  ///< columns of the schema
};

}  // namespace

void bindColumns(Layout& layout, const Source& source, const Mapping& mapping, QStringList earlier) {
    // An answer about one column must not lose another that was found without it.
    if (const Mapping unaided = mapping.withoutColumns(); earlier.isEmpty() && unaided != mapping) {
        Layout trial = layout;
        trial.format.notDates.clear();
        Binder(trial, source, unaided).run({});
        earlier = trial.choices;
    }
    Binder(layout, source, mapping).run(earlier);
}

}  // namespace gw
