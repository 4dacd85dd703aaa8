#pragma once

#include "objections/testing.h"

/// The sentences of the Challenges page.
namespace gw {

/// "Beyond chance", "Could be chance" or "Not tested"; empty for a trial that has no theta and no p, or whose p has
/// yet to be adjusted.
[[nodiscard]] QString chanceText(const Trial& trial);
/// Says how many moves exceed chance, and gives the largest such move of each objection.
[[nodiscard]] QString challengesAnswer(std::vector<TestedObjection> results, const ObjectionRunner& runner);
/// How the moves are tested, and which are not.
[[nodiscard]] QString challengesNote(const std::vector<TestedObjection>& results, const ObjectionRunner& runner);

}  // namespace gw
