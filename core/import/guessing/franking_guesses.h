#pragma once

#include "import/guessing/guess_recorder.h"
#include "import/guessing/number_sample.h"

#include <cstddef>

namespace gw {

/// The franking column `c` may hold the franked part of the dividend, or the credit, in place of a percentage.
/// Returns whether it was taken for an amount, in which case its unit has been guessed too.
[[nodiscard]] bool guessFrankedAmount(std::size_t c, const NumberSample& sample, GuessRecorder& recorder);

/// Newspapers and some vendors leave the franking of an unfranked dividend blank. Asks whether this file does.
void askAboutBlankFranking(std::size_t c, const NumberSample& sample, GuessRecorder& recorder);

}  // namespace gw
