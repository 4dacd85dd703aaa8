#include "import/guessing/survey.h"

#include "base/parallel.h"
#include "base/text.h"
#include "events/column_keys.h"
#include "events/source_keys.h"
#include "import/guessing/date_guesses.h"
#include "import/guessing/evidence.h"
#include "import/guessing/franking_guesses.h"
#include "import/guessing/guess_recorder.h"
#include "import/guessing/idle_options.h"
#include "import/guessing/notation_guesses.h"
#include "import/guessing/number_sample.h"
#include "import/guessing/unit_guesses.h"
#include "import/layout/file_layouts.h"
#include "import/mapping/options.h"

#include <algorithm>

namespace gw {
namespace {

/// Turns evidence into options, notices and questions. Units are guessed from numbers read with the decimal marks.
void makeGuesses(Survey& survey, const Mapping& given, const Evidence& evidence, const TypicalPrice& typicalPrice) {
    const Schema& schema = given.schema();
    GuessRecorder recorder(survey, given);
    guessDateOrder(evidence.dates, recorder);
    guessDaySystem(evidence.dates, recorder);
    askAboutSeconds(evidence.dates, recorder);
    guessMissingYears(evidence.dates, recorder);
    for (std::size_t c = 0; c < schema.columns.size(); ++c)
        survey.decimalMarks.push_back(guessDecimalMark(c, evidence, recorder));

    const NumberSample sample(survey, evidence);
    const std::optional<std::size_t> franking = schema.find(column::frankingPct);
    for (std::size_t c = 0; c < schema.columns.size(); ++c) {
        if (schema.columns[c].units().empty() || survey.firstWith(c) == nullptr)
            continue;
        if (c != franking || !guessFrankedAmount(c, sample, recorder))
            guessUnit(c, sample, typicalPrice, recorder);
    }
    guessMissingCodes(recorder);
    if (franking)
        askAboutBlankFranking(*franking, sample, recorder);
}

void noteOwnTickers(Survey& survey) {
    constexpr qsizetype maxTickersNamed = 8;
    QStringList tickers;
    for (const Layout& layout : survey.layouts)
        if (!layout.ownTicker.isEmpty())
            tickers.append(layout.ownTicker);
    tickers.removeDuplicates();
    if (tickers.size() == 1)
        survey.notices.append(
            Text::tr("The ticker, %1, was taken from the file's name or title. The option ticker changes that.")
                .arg(tickers.front()));
    else if (!tickers.isEmpty())
        survey.notices.append(Text::tr("%1 tickers were taken from the files' names or titles: %2.")
                                  .arg(formatCount(tickers.size()), shortList(tickers, maxTickersNamed)));
}

/// The resolved mapping may be saved and used on other files, so it takes only what holds for all of these, and a
/// sheet's name only if there was a choice.
void resolveLayout(Survey& survey) {
    const Layout& lead = survey.lead();
    const auto holdsForAll = [&](const auto& fact) {
        return std::ranges::all_of(survey.layouts, [&](const Layout& layout) {
            return layout.isLeftOut ||
                   (layout.reshaping.has_value() == lead.reshaping.has_value() && fact(layout) == fact(lead));
        });
    };
    if (lead.reshaping && holdsForAll([](const Layout&) { return true; }))
        survey.resolved.setIfAbsent(option::layout, TableShape::Wide);
    if (!lead.reshaping && holdsForAll([](const Layout& layout) { return layout.headerRow; }))
        survey.resolved.setIfAbsent(option::headerRow, lead.headerRow);
    if (!lead.reshaping && lead.format.visibleSheets().size() > 1 &&
        holdsForAll([](const Layout& layout) { return layout.format.sheet; }))
        survey.resolved.setIfAbsent(option::sheet, lead.format.sheet);
    for (qsizetype c = 0; const InputColumn& column : survey.resolved.schema().columns) {
        if (lead.bindings[c].isBound() && holdsForAll([c](const Layout& layout) { return layout.choices[c]; }))
            survey.resolved.setIfAbsent(option::sourceOf(column), lead.choices[c]);
        ++c;
    }
}

}  // namespace

Survey::Survey(const TableInput& input, const Progress& progress, const TypicalPrice& typicalPrice)
    : resolved(input.mapping) {
    const QuietProgress quiet(progress);
    layouts = layOutFiles(input, quiet);
    for (const Layout& layout : layouts)
        notices += layout.notices;
    noteOwnTickers(*this);
    // Closes may be in one file and volumes in another.
    const Schema& schema = input.mapping.schema();
    const auto isElsewhere = [&](const Layout& layout, const Question& question) {
        return question.option == column::close && !input.mapping.has(option::sourceOf(schema.at(column::close))) &&
               firstWith(schema.find(column::close).value_or(0)) != nullptr && layout.reshaping;
    };
    for (const Layout& layout : layouts)
        for (const Question& question : layout.questions)
            if (std::ranges::count(questions, question.option, &Question::option) == 0 &&
                !isElsewhere(layout, question))
                questions.push_back(question);
    notices.removeDuplicates();
    if (layouts.empty())
        return;
    if (questions.empty())
        refuseIdleOptions(*this, input);
    makeGuesses(*this, input.mapping, Evidence(input, layouts, quiet), typicalPrice);
    resolveLayout(*this);
    resolved.sharedKeys.clear();
}

const Layout& Survey::lead() const {
    return *std::ranges::find(layouts, false, &Layout::isLeftOut);
}

DateStyle Survey::dateStyle(const Layout& layout) const {
    const QDate near = resolved[option::nearDate].value_or(QDate());
    return {.order = resolved[option::dateOrder].value_or(DateOrder::DayFirst),
            .days = resolved[option::daySystem].value_or(layout.format.days.value_or(DaySystem::From1900)),
            .near = near.isValid() ? near : layout.ownDate};
}

const Layout* Survey::firstWith(std::size_t column) const {
    const auto found =
        std::ranges::find_if(layouts, [&](const Layout& layout) { return layout.bindings[column].isBound(); });
    return found == layouts.end() ? nullptr : &*found;
}

}  // namespace gw
