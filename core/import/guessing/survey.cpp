#include "import/guessing/survey.h"

#include "base/parallel.h"
#include "events/column_keys.h"
#include "events/source_keys.h"
#include "import/guessing/date_guesses.h"
#include "import/guessing/evidence.h"
#include "import/guessing/franking_guesses.h"
#include "import/guessing/guess_recorder.h"
#include "import/guessing/notation_guesses.h"
#include "import/guessing/number_sample.h"
#include "import/guessing/unit_guesses.h"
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
    askAboutMissingYears(evidence.dates, recorder);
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
    const Evidence evidence(input, layouts, quiet);
    makeGuesses(*this, input.mapping, evidence, typicalPrice);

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
