#pragma once

#include "project/project.h"
#include "report/document.h"
#include "report/scenario_accuracy.h"

namespace gw {

/// What a reader would hold against the report: open warnings, exclusions that match nothing, and the like.
/// `reported` is `project` with only the scenarios shown. For a worker.
[[nodiscard]] std::vector<Attention> attentionFor(const Project& project, const Project& reported,
                                                  const std::map<QString, ScenarioAccuracy>& accuracy,
                                                  const Progress& progress);

}  // namespace gw
