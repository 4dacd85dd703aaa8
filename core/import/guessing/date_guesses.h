#pragma once

#include "import/guessing/evidence.h"
#include "import/guessing/guess_recorder.h"

namespace gw {

/// Guesses whether the day, the month or the year comes first, from the order in which most dates are valid and fewest
/// fall at weekends, when shares do not trade.
void guessDateOrder(const DateEvidence& dates, GuessRecorder& recorder);

/// Guesses the day from which plain numbers count. Of the systems that give likely dates it takes the one that puts
/// fewest at weekends, unless the file's own system gives as many likely dates.
void guessDaySystem(const DateEvidence& dates, GuessRecorder& recorder);

/// Asks for a nearby date if some dates have no year.
void askAboutMissingYears(const DateEvidence& dates, GuessRecorder& recorder);

}  // namespace gw
