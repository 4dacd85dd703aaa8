#pragma once

#include "import/guessing/survey.h"

namespace gw {

/// Throws FileError for an option that the user gave and that cannot apply to any of the table's files. One that was
/// given for several tables at once is only taken out of the resolved mapping.
void refuseIdleOptions(Survey& survey, const TableInput& input);

}  // namespace gw
