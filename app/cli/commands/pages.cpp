#include "cli/study.h"

namespace gw::cli {

/// The pages whose command is simply their tables.
std::vector<Command> pageCommands() {
    const std::vector<std::pair<QString, std::vector<Option>>> pages{
        {"intervals", {settingOption("--list", "interval_list")}},
        {"summary", {}},
        {"review", {}},
        {"scatter", {}},
        {"collinearity", {settingOption("--reference", "reference_theta")}},
        {"fragility", {settingOption("--target", "reference_theta"), settingOption("--limit", "fragility_limit")}},
        {"tuning", {}},
        {"periods", {settingOption("--by", "periods"), settingOption("--months", "window_months")}},
        {"scenarios", {}},
        {"records", {}},
        {"companies", {}},
        {"credit-flow", {}},
        {"gamma", {}},
        {"bounds", {}},
        {"investors", {}},
        {"revenue", {}},
        {"lab",
         {settingOption("--cash", "lab_cash"), settingOption("--theta", "lab_theta"),
          settingOption("--events", "lab_events"), settingOption("--samples", "lab_samples")}}};
    std::vector<Command> result;
    for (const auto& [id, options] : pages) {
        const SheetKind& kind = sheetKind(id);
        result.push_back({id, kind.help.chopped(1), studyOptions(options, kind.usesEvents), [&kind](const Call& call) {
                              const Study study(call, kind.controls.contains("estimators"));
                              if (study.models.size() > 1)
                                  throw SettingError(Text::tr("This command takes one value for --%1.").arg("model"));
                              return study.show(kind.id, call.has("--json"));
                          }});
    }
    return result;
}

}  // namespace gw::cli
