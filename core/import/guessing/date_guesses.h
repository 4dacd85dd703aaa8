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

/// Asks whether counts of seconds run from 1970 or from 1960, if the file is SAS's or Stata's, or if only 1960 keeps
/// them off the weekends.
void askAboutSeconds(const DateEvidence& dates, GuessRecorder& recorder);

/// Dates with no year take it from each file's own name or title; if a file has none, asks for a nearby date. Throws
/// FileError if the user gave one date for files that are years apart.
void guessMissingYears(const DateEvidence& dates, GuessRecorder& recorder);

}  // namespace gw
