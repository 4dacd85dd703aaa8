#include "import/guessing/notation_guesses.h"

#include "base/text.h"
#include "import/layout/titles.h"
#include "import/mapping/options.h"

#include <optional>

namespace gw {

char guessDecimalMark(std::size_t c, const Evidence& evidence, GuessRecorder& recorder) {
    if (const std::optional<char> mark = recorder.given()[option::decimalMark])
        return *mark;
    const NumberEvidence& own = evidence.numbers[c];
    const bool showsNone = own.points + own.commas == 0;
    std::size_t points = own.points;
    std::size_t commas = own.commas;
    if (showsNone) {
        for (const NumberEvidence& other : evidence.numbers) {
            points += other.points;
            commas += other.commas;
        }
    }
    const bool undecided = showsNone && (points > 0) == (commas > 0);
    const bool plainCsv =
        recorder.survey().lead().format.separator != ';' && !own.ambiguous.contains(u',') && commas == 0;
    if (!own.ambiguous.isEmpty() && ((undecided && !plainCsv) || (own.points > 0 && own.commas > 0)))
        recorder.ask(option::decimalMark, Text::tr("In %1, \"%2\" may have a decimal mark or a thousands mark.")
                                              .arg(recorder.given().schema().columns[c].key, own.ambiguous));
    return commas > points ? ',' : '.';
}

void guessMissingCodes(GuessRecorder& recorder) {
    const QStringList& title = recorder.survey().lead().title;
    const QStringList codes = missingCodesIn(title.filter("missing", Qt::CaseInsensitive).join(u' '));
    if (!codes.isEmpty())
        recorder.guess(option::missingCodes, codes,
                       Text::tr("As the title says, %1 was read as missing.").arg(codes.join(u',')));
}

}  // namespace gw
