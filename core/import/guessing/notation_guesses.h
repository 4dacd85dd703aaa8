#pragma once

#include "import/guessing/evidence.h"
#include "import/guessing/guess_recorder.h"

#include <cstddef>

namespace gw {

/// The decimal mark of the schema's column `c`, from its own numbers or, if they show none, from the other columns'.
[[nodiscard]] char guessDecimalMark(std::size_t c, const Evidence& evidence, GuessRecorder& recorder);

/// Takes the numbers that stand for no value from the title above the first file's table, if it names any.
void guessMissingCodes(GuessRecorder& recorder);

}  // namespace gw
