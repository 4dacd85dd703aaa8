#include "import/guessing/survey.h"

#include "base/parallel.h"
#include "base/text.h"
#include "events/event.h"
#include "import/guessing/evidence.h"
#include "import/layout/headings.h"
#include "import/layout/titles.h"
#include "import/layout/values.h"
#include "import/mapping/options.h"
#include "stats/descriptive.h"
#include "table/vocabulary.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

using Kind = InputColumn::Kind;

/// Turns evidence into options, notices and questions.
class Judge {
public:
    Judge(Survey& survey, const Mapping& given, const Evidence& evidence, const TypicalPrice& typicalPrice)
        : survey_(survey), given_(given), schema_(given.schema()), evidence_(evidence), typicalPrice_(typicalPrice) {}

    void run() {
        decideDates();
        decideDaySystem();
        if (!evidence_.dates.yearless.isEmpty())
            ask(option::nearDate,
                Text::tr("Dates such as \"%1\" have no year. Give a date within six months of them all.")
                    .arg(evidence_.dates.yearless));
        for (std::size_t c = 0; c < schema_.columns.size(); ++c)
            survey_.decimalMarks.push_back(decimalMark(c));
        for (std::size_t c = 0; c < schema_.columns.size(); ++c)
            if (!schema_.columns[c].units().empty() && firstWith(c) != nullptr && !decideFrankedAmount(c))
                decideUnit(c);
        if (const QString codes =
                missingCodesIn(survey_.layouts.front().title.filter("missing", Qt::CaseInsensitive).join(u' '))
                    .join(u',');
            !codes.isEmpty())
            guess(option::missingCodes, codes.split(u','),
                  Text::tr("As the title says, %1 was read as missing.").arg(codes));
        if (const std::optional<std::size_t> franking = schema_.find("franking_pct"))
            askAboutBlanks(*franking);
    }

private:
    /// The user's own answer always stands.
    template <class T>
    void guess(const ImportOption<T>& option, const std::type_identity_t<T>& value, const QString& notice = {}) {
        if (survey_.resolved.setIfAbsent(option, value) && !notice.isEmpty())
            survey_.notices.append(Text::tr("%1 The option %2 changes that.").arg(notice, option.key()));
    }

    void ask(const AnyImportOption& option, const QString& text) {
        if (!given_.has(option) && std::ranges::count(survey_.questions, option.key(), &Question::option) == 0)
            survey_.questions.push_back({option.key(), text});
    }

    void decideDates() {
        const DateEvidence& dates = evidence_.dates;
        const auto& [dayFirst, monthFirst, yearFirst] = dates.valid;
        const std::size_t most = std::ranges::max(dates.valid);
        // Six digits with nothing between them are usually year first, as MetaStock writes them.
        if (dates.compact && most > 0 && yearFirst == most && (dates.weekend[2] == 0 || 5 * dates.weekend[2] < most)) {
            guess(option::dateOrder, DateOrder::YearFirst,
                  Text::tr("The dates are six digits, and were read as year, month and day."));
            return;
        }
        if (!dates.onlyDayFirst.isEmpty() && !dates.onlyMonthFirst.isEmpty() && yearFirst < most)
            ask(option::dateOrder, Text::tr("Some dates have the day first (%1) and some the month (%2).")
                                       .arg(dates.onlyDayFirst, dates.onlyMonthFirst));
        // 13-03-04 reads three ways, but shares do not trade at weekends.
        const bool yearFits =
            yearFirst == most && dates.weekend[2] < std::min(dayFirst == most ? dates.weekend[0] : most,
                                                             monthFirst == most ? dates.weekend[1] : most);
        if (!dates.ambiguous.isEmpty() && dayFirst == most &&
            ((monthFirst == most && dates.weekend[1] < dates.weekend[0]) || yearFits))
            ask(option::dateOrder,
                Text::tr(
                    "Dates such as %1 can be read more than one way, and with the day first some fall at weekends.")
                    .arg(dates.ambiguous));
        // Dates such as 2013-03-04 say nothing of the order, so a saved mapping must not claim one.
        const bool orderMatters = !dates.ambiguous.isEmpty() || !dates.onlyDayFirst.isEmpty();
        if (dayFirst == most && orderMatters) {
            const bool open = !dates.ambiguous.isEmpty() &&
                              (monthFirst == most || (yearFirst == most && dates.weekend[2] == dates.weekend[0]));
            guess(option::dateOrder, DateOrder::DayFirst,
                  open ? Text::tr("Nothing shows the order of dates such as %1, so the day was taken to come first.")
                             .arg(dates.ambiguous)
                       : QString());
        } else if (dayFirst != most) {
            if (monthFirst == yearFirst && dates.weekend[1] == dates.weekend[2])
                ask(option::dateOrder,
                    Text::tr("Dates such as %1 may have the month or the year first.").arg(dates.ambiguous));
            guess(option::dateOrder, monthFirst == most && !yearFits ? DateOrder::MonthFirst : DateOrder::YearFirst);
        }
    }

    /// Of the ways of counting that give likely dates, the one that puts fewest at weekends. The file's own wins a tie.
    void decideDaySystem() {
        const DateEvidence& dates = evidence_.dates;
        const std::optional<DaySystem> own = survey_.layouts.front().format.days;
        const auto usual = static_cast<std::size_t>(own.value_or(DaySystem::From1900));
        const std::size_t most = std::ranges::max(dates.serialsLikely);
        if (dates.serials == 0 || (own && dates.serialsLikely[usual] == most))
            return;
        std::vector<std::size_t> likely;
        for (std::size_t system = 0; system < daySystems; ++system)
            if (dates.serialsLikely[system] == most)
                likely.push_back(system);
        std::ranges::stable_sort(likely, {}, [&](std::size_t system) { return dates.serialWeekends[system]; });
        const std::size_t best = most == 0 ? usual : likely.front();
        const bool clear =
            likely.size() == 1 || (dates.serialWeekends[best] == 0 && dates.serialWeekends[likely[1]] >= 3);
        const QStringList names = option::daySystem.choiceIds();
        const QString& name = names[static_cast<qsizetype>(best)];
        if (best != usual && !clear)
            ask(option::daySystem, Text::tr("The dates are plain numbers, and may follow the system %1 or %2.")
                                       .arg(name, names[static_cast<qsizetype>(likely[1])]));
        guess(option::daySystem, static_cast<DaySystem>(best),
              static_cast<DaySystem>(best) == DaySystem::Yymmdd
                  ? Text::tr("The dates are six digits, and were read as year, month and day.")
                  : Text::tr("The dates are day numbers, and were counted from %1.").arg(name));
    }

    /// From the column's own numbers, or else the other columns'.
    char decimalMark(std::size_t c) {
        if (const std::optional<char> mark = given_[option::decimalMark])
            return *mark;
        const NumberEvidence& own = evidence_.numbers[c];
        std::size_t points = own.points;
        std::size_t commas = own.commas;
        for (std::size_t other = 0; other < evidence_.numbers.size() && own.points + own.commas == 0; ++other) {
            points += evidence_.numbers[other].points;
            commas += evidence_.numbers[other].commas;
        }
        const bool undecided = own.points + own.commas == 0 && (points > 0) == (commas > 0);
        const bool plainCsv =
            survey_.layouts.front().format.separator != ';' && !own.ambiguous.contains(u',') && commas == 0;
        if (!own.ambiguous.isEmpty() && ((undecided && !plainCsv) || (own.points > 0 && own.commas > 0)))
            ask(option::decimalMark, Text::tr("In %1, \"%2\" may have a decimal mark or a thousands mark.")
                                         .arg(schema_.columns[c].key, own.ambiguous));
        return commas > points ? ',' : '.';
    }

    /// A sampled cell's number, as written.
    [[nodiscard]] std::optional<WrittenNumber> sampled(std::size_t c, std::size_t row) const {
        const SampledCell& cell = evidence_.numbers[c].sample[row];
        return readNumber(cell.text, cell.typed ? '.' : survey_.decimalMarks[c]);
    }

    /// The median size of a column's unmarked, non-zero values, each divided by `per`; NaN if there are none.
    [[nodiscard]] double typical(std::size_t c, const std::function<double(std::size_t)>& per = {}) const {
        std::vector<double> sizes;
        for (std::size_t row = 0; row < evidence_.numbers[c].sample.size(); ++row)
            if (const std::optional<WrittenNumber> number = sampled(c, row); number && number->mark == UnitMark::None)
                if (const double size = std::abs(number->value) / (per ? per(row) : 1); size > 0 && std::isfinite(size))
                    sizes.push_back(size);
        return sizes.empty() ? std::nan("") : stats::median(std::move(sizes));
    }

    /// A row's value of another column in dollars, as far as its unit is known.
    [[nodiscard]] double dollars(const QString& key, std::size_t row) const {
        const std::optional<std::size_t> c = schema_.find(key);
        const std::optional<WrittenNumber> number = c ? sampled(*c, row) : std::nullopt;
        if (!c || !number)
            return std::nan("");
        const QString unit = survey_.resolved[option::unitOf(schema_.columns[*c])].value_or(stated(*c));
        const bool cents = number->mark == UnitMark::Cents || (number->mark == UnitMark::None && unit == "cents");
        return number->value / (cents ? 100 : 1);
    }

    [[nodiscard]] const Layout* firstWith(std::size_t c) const { return survey_.firstWith(c); }

    [[nodiscard]] QString stated(std::size_t c) const {
        return firstWith(c) == nullptr ? QString() : unitInHeading(firstWith(c)->headingOf(c), schema_.columns[c]);
    }

    /// Franking may be the franked part of the dividend, or the credit. Returns whether it is not a share at all.
    bool decideFrankedAmount(std::size_t c) {
        if (schema_.columns[c].key != "franking_pct" || given_.has(option::unitOf(schema_.columns[c])))
            return false;
        const std::size_t amount = schema_.find("dividend").value_or(0);
        std::size_t equal = 0;
        std::size_t credits = 0;
        std::size_t others = 0;
        std::size_t shares = 0;  // values that only a share could be
        for (std::size_t row = 0; row < evidence_.numbers[c].sample.size(); ++row) {
            const std::optional<WrittenNumber> value = sampled(c, row);
            const std::optional<WrittenNumber> dividend = sampled(amount, row);
            if (!value || !dividend || value->value <= 0 || dividend->value <= 0)
                continue;
            const double ratio = value->value / dividend->value;
            if (value->mark == UnitMark::Percent || value->value == 100 || value->value == 1)
                shares += ratio == 1 ? 0 : 1;
            else if (ratio == 1 || std::abs(ratio - 100) < 1e-6)
                ++equal;
            else
                ++(std::abs(ratio - creditRate(0.3)) < 0.004 ? credits : others);
        }
        const Layout& layout = *firstWith(c);
        const QString heading = layout.headingOf(c);
        // A heading that says per cent is believed, and a few equal values among many others are chance.
        if (heading.contains(u'%') || heading.contains("pct", Qt::CaseInsensitive) ||
            plainHeading(heading).contains("percent"))
            return false;
        equal = 4 * equal < others ? 0 : equal;
        const bool named = !stated(c).isEmpty() || !matchHeading(heading, schema_.columns[c]).unit.isEmpty() ||
                           (!layout.headings.filter("unfranked", Qt::CaseInsensitive).isEmpty() && equal > shares);
        if (credits > equal + shares && 2 * credits > others)
            ask(option::sourceOf(schema_.at("franking_credit")),
                Text::tr("\"%1\" looks like the franking credit, not the share that is franked.").arg(heading));
        else if (!named && equal > shares && equal < 3)
            ask(option::unitOf(schema_.columns[c]),
                Text::tr("\"%1\" may be the share that is franked, or the franked amount.").arg(heading));
        if (!named && equal <= shares)
            return false;
        const bool cents = typical(c, [&](std::size_t row) { return dollars("dividend", row); }) > 4;
        guess(option::unitOf(schema_.columns[c]),
              stated(c) == "cents" || (stated(c).isEmpty() && cents) ? "cents" : "dollars",
              Text::tr("\"%1\" was read as the franked amount, and divided by the dividend.").arg(heading));
        return true;
    }

    /// Whether a column of money is in cents, judged against something whose size is known.
    bool inCents(std::size_t c) {
        const QString& key = schema_.columns[c].key;
        const auto against = [&](const QString& other) {
            return typical(c, [&](std::size_t row) { return dollars(other, row); });
        };
        if (key == "dividend") {
            const double yield =
                typicalPrice_ ? typical(c, [&](std::size_t row) { return typicalPrice_(evidence_.tickers[row]); })
                              : against("cum_price");
            if ((yield > 0.2 && yield <= 0.5) || (std::isnan(yield) && typical(c) >= 1.5))
                ask(option::unitOf(schema_.columns[c]),
                    Text::tr("A typical dividend is %1, which may be dollars or cents.")
                        .arg(formatNumber(typical(c), 2)));
            // Both in cents would give a normal yield, and would not change theta.
            return yield > 0.5 || (std::isnan(yield) && typical(c) >= 1.5);
        }
        if (key == "cum_price")
            return against("dividend") > 1000;
        if (key == "ex_price")
            return against("cum_price") > 30;
        return (key == "franking_credit" || key == "gross_dividend") && against("dividend") > 4;
    }

    void decideUnit(std::size_t c) {
        const InputColumn& column = schema_.columns[c];
        const ImportOption<QString> option = option::unitOf(column);
        const std::vector<Unit> units = column.units();
        if (const QString unit = stated(c); !unit.isEmpty()) {
            guess(option, unit);
            return;
        }
        const std::map<QString, double> largestFraction{
            {"market_return", 0.06}, {"cum_excess_return", 0.12}, {"volatility", 0.7}, {"tax_rate", 1}};
        const bool other = (column.kind == Kind::Money && inCents(c)) ||
                           (column.kind == Kind::Percent && typical(c) <= 1) ||
                           (column.kind == Kind::Fraction && typical(c) > largestFraction.at(column.key));
        if (column.kind == Kind::Rate)
            ask(option, Text::tr("An exchange rate can be quoted either way round."));
        if (column.kind == Kind::Size && typical(c) < 5e5)
            survey_.notices.append(
                Text::tr("%1 is small for dollars. If it is in thousands or millions, set the option %2.")
                    .arg(column.key, option.key()));
        const Unit& unit = units[other ? 1 : 0];
        guess(option, unit.id,
              other ? Text::tr("By its size, %1 was read as %2.").arg(column.key, unit.label) : QString());
    }

    /// Newspapers and some vendors leave the franking of an unfranked dividend blank.
    void askAboutBlanks(std::size_t c) {
        const std::vector<SampledCell>& sample = evidence_.numbers[c].sample;
        std::size_t blanks = 0;
        bool zero = false;
        for (std::size_t row = 0; row < sample.size(); ++row) {
            const std::optional<WrittenNumber> number = sampled(c, row);
            zero = zero || (number && number->value == 0);
            blanks += !number && meansMissing(sample[row].text) && dollars("dividend", row) > 0 ? 1 : 0;
        }
        if (!zero && blanks < sample.size() && 20 * blanks > sample.size())
            ask(option::blankOf(schema_.columns[c]),
                Text::tr("Franking is often blank and never 0, so a blank may mean unfranked or unknown."));
    }

    Survey& survey_;
    const Mapping& given_;
    const Schema& schema_;
    const Evidence& evidence_;
    const TypicalPrice& typicalPrice_;
};

}  // namespace

Survey::Survey(const TableInput& input, const Progress& progress, const TypicalPrice& typicalPrice)
    : resolved(input.mapping) {
    const QuietProgress quiet(progress);
    for (const Source& source : input.sources) {
        const Layout& layout = layouts.emplace_back(source, input.mapping, quiet);
        notices += layout.notices;

        if (layouts.size() > 1)  // a folder of thousands of files needs only one preview
            layouts.back().preview = {};
    }
    // Closes may be in one file and volumes in another.
    const Schema& schema = input.mapping.schema();
    const auto isElsewhere = [&](const Layout& layout, const Question& question) {
        return question.option == "close" && !input.mapping.has(option::sourceOf(schema.at("close"))) &&
               firstWith(schema.find("close").value_or(0)) != nullptr && layout.reshaping;
    };
    for (const Layout& layout : layouts)
        for (const Question& question : layout.questions)
            if (std::ranges::count(questions, question.option, &Question::option) == 0 &&
                !isElsewhere(layout, question))
                questions.push_back(question);
    notices.removeDuplicates();
    if (layouts.empty())
        return;
    const Evidence evidence(input, layouts, quiet);
    Judge(*this, input.mapping, evidence, typicalPrice).run();

    suggestedNear = findDate(input.sources.front().name());
    const Layout& first = layouts.front();
    if (first.reshaping)
        resolved.setIfAbsent(option::layout, TableShape::Wide);
    else
        resolved.setIfAbsent(option::headerRow, first.headerRow);
    if (!first.reshaping && !first.format.sheet.isEmpty())
        resolved.setIfAbsent(option::sheet, first.format.sheet);
    for (std::size_t c = 0; c < first.bindings.size(); ++c)
        if (first.bindings[c].isBound())
            resolved.setIfAbsent(option::sourceOf(schema.columns[c]), first.choices[static_cast<qsizetype>(c)]);
}

DateStyle Survey::dateStyle(const Layout& layout) const {
    return {.order = resolved[option::dateOrder].value_or(DateOrder::DayFirst),
            .days = resolved[option::daySystem].value_or(layout.format.days.value_or(DaySystem::From1900)),
            .near = resolved[option::nearDate].value_or(QDate())};
}

const Layout* Survey::firstWith(std::size_t column) const {
    const auto found =
        std::ranges::find_if(layouts, [&](const Layout& layout) { return layout.bindings[column].isBound(); });
    return found == layouts.end() ? nullptr : &*found;
}

}  // namespace gw
