#include "base/error.h"
#include "cli/study.h"
#include "pages/estimate/averages.h"

#include <algorithm>

namespace gw::cli {

/// The pages whose command is simply their tables.
std::vector<Command> pageCommands() {
    std::vector<Command> result;
    for (const PageKind* kind : sheetKinds()) {
        if (!kind->command)
            continue;
        std::vector<Option> options;
        for (const PageKind::Flag& flag : *kind->command)
            options.push_back(settingOption(flag.name, *flag.setting));
        result.push_back({kind->id, kind->help, studyOptions(options, kind->reads.events), [kind](const Call& call) {
                              Study study(call, kind == &page::averages() ||
                                                    std::ranges::count(kind->controls, &*key::estimators) > 0);
                              if (kind == &page::averages() && call.has("--model"))
                                  study.project = study.project.withScenario(
                                      study.scenario().with(key::averageModels, study.models));
                              else if (study.models.size() > 1)
                                  throw SettingError(Text::tr("This command takes one value for --%1.").arg("model"));
                              return study.show(*kind, call.has("--json"));
                          }});
    }
    return result;
}

}  // namespace gw::cli
