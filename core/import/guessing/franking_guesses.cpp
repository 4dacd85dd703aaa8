#include "import/guessing/franking_guesses.h"

#include "base/text.h"
#include "events/column_keys.h"
#include "events/event.h"
#include "events/source_keys.h"
#include "import/layout/headings.h"
#include "import/layout/proportion.h"
#include "import/mapping/options.h"
#include "table/numbers.h"
#include "table/vocabulary.h"

#include <cmath>
#include <optional>

namespace gw {
namespace {

/// Most dividends since 2001 were franked at this company tax rate.
constexpr double usualTaxRate = 0.3;
/// A credit's ratio to its dividend is a little off, because both are rounded.
constexpr double creditRatioTolerance = 0.004;
/// An amount in cents is 100 times the same amount in dollars, apart from floating-point error.
constexpr double centsRatioTolerance = 1e-6;
/// With fewer values equal to the dividend than this, for each unexplained value, they are equal by chance.
constexpr Proportion minEqualToOthers(1, 4);
/// Partly franked dividends give other ratios, so full credits need only exceed this for each of those.
constexpr Proportion minCreditsToOthers(1, 2);
/// One or two values that equal the dividend may be a coincidence, so the user is asked.
constexpr std::size_t minEqualRows = 3;
/// Up to this share of blanks may be gaps in the data. More suggests that a blank means unfranked.
constexpr Proportion maxStrayBlankShare(1, 20);

/// How many sampled values of franking look like each thing that the column could hold.
struct FrankingCounts {
    std::size_t percentages = 0;  ///< values that only a percentage or a fraction could be
    std::size_t equal = 0;        ///< values that equal the dividend, as a fully franked amount does
    std::size_t credits = 0;      ///< values that equal the dividend's full credit
    std::size_t others = 0;
};

FrankingCounts countFranking(std::size_t c, const NumberSample& sample) {
    const std::size_t amount = sample.schema().find(column::dividend).value_or(0);
    FrankingCounts counts;
    for (std::size_t row = 0; row < sample.cells(c).size(); ++row) {
        const std::optional<WrittenNumber> value = sample.number(c, row);
        const std::optional<WrittenNumber> dividend = sample.number(amount, row);
        if (!value || !dividend || value->value <= 0 || dividend->value <= 0)
            continue;
        const double ratio = value->value / dividend->value;
        if (value->mark == UnitMark::Percent || value->value == 100 || value->value == 1)
            counts.percentages += ratio == 1 ? 0 : 1;
        else if (ratio == 1 || std::abs(ratio - 100) < centsRatioTolerance)
            ++counts.equal;
        else if (std::abs(ratio - creditRate(usualTaxRate)) < creditRatioTolerance)
            ++counts.credits;
        else
            ++counts.others;
    }
    if (Proportion(counts.equal, counts.others) < minEqualToOthers)
        counts.equal = 0;
    return counts;
}

bool saysPerCent(const QString& heading) {
    return heading.contains(u'%') || heading.contains("pct", Qt::CaseInsensitive) ||
           plainHeading(heading).contains("percent");
}

}  // namespace

bool guessFrankedAmount(std::size_t c, const NumberSample& sample, GuessRecorder& recorder) {
    const InputColumn& column = sample.schema().columns[c];
    const ImportOption<QString> unitOption = option::unitOf(column);
    const Layout& layout = *recorder.survey().firstWith(c);
    const QString heading = layout.headingOf(c);
    if (recorder.given().has(unitOption) || saysPerCent(heading))
        return false;
    const FrankingCounts counts = countFranking(c, sample);
    const QString stated = sample.statedUnit(c);
    const bool valuesSayAmount = counts.equal > counts.percentages;
    const bool headingsSayAmount =
        !stated.isEmpty() || !matchHeading(heading, column).unit.isEmpty() ||
        (!layout.headings.filter("unfranked", Qt::CaseInsensitive).isEmpty() && valuesSayAmount);
    if (counts.credits > counts.equal + counts.percentages &&
        Proportion(counts.credits, counts.others) > minCreditsToOthers)
        recorder.ask(option::sourceOf(sample.schema().at(column::frankingCredit)),
                     Text::tr("\"%1\" looks like the franking credit, not the share that is franked.").arg(heading));
    else if (!headingsSayAmount && valuesSayAmount && counts.equal < minEqualRows)
        recorder.ask(unitOption,
                     Text::tr("\"%1\" may be the share that is franked, or the franked amount.").arg(heading));
    if (!headingsSayAmount && !valuesSayAmount)
        return false;
    const bool cents =
        stated.isEmpty() ? sample.medianRatio(c, column::dividend) > maxRatioToDividend : stated == "cents";
    recorder.guess(unitOption, cents ? "cents" : "dollars",
                   Text::tr("\"%1\" was read as the franked amount, and divided by the dividend.").arg(heading));
    return true;
}

void askAboutBlankFranking(std::size_t c, const NumberSample& sample, GuessRecorder& recorder) {
    const std::vector<SampledCell>& cells = sample.cells(c);
    std::size_t blanks = 0;
    bool hasZero = false;
    for (std::size_t row = 0; row < cells.size(); ++row) {
        const std::optional<WrittenNumber> number = sample.number(c, row);
        hasZero = hasZero || (number && number->value == 0);
        blanks += !number && meansMissing(cells[row].text) && sample.dollars(column::dividend, row) > 0 ? 1 : 0;
    }
    if (!hasZero && blanks < cells.size() && Proportion(blanks, cells.size()) > maxStrayBlankShare)
        recorder.ask(option::blankOf(sample.schema().columns[c]),
                     Text::tr("Franking is often blank and never 0, so a blank may mean unfranked or unknown."));
}

}  // namespace gw
