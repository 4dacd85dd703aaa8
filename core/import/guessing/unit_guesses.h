#pragma once

#include "import/guessing/guess_recorder.h"
#include "import/guessing/number_sample.h"
#include "import/guessing/survey.h"

#include <cstddef>

namespace gw {

/// Guesses the unit of the schema's column `c` from its heading or, failing that, from the size of its values. Columns
/// must be taken in the schema's order, because each amount is compared with an earlier one whose unit is known.
void guessUnit(std::size_t c, const NumberSample& sample, const TypicalPrice& typicalPrice, GuessRecorder& recorder);

}  // namespace gw
