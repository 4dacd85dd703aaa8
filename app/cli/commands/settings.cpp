#include "cli/command.h"
#include "dropoff/presets.h"
#include "exhibit/table_formats.h"

namespace gw::cli {

Command settingsCommand() {
    return {"settings", Text::tr("List every setting and preset"), {jsonOption()}, [](const Call& call) {
                Table settings{.title = Text::tr("Settings"),
                               .columns = {{"key", Text::tr("Key")},
                                           {"default", Text::tr("Default")},
                                           {"takes", Text::tr("Takes")}}};
                for (const Setting* setting : allSettings())
                    settings.add({setting->key, settingText(setting->fallback), setting->range()});
                Table known{.title = Text::tr("Presets"),
                            .columns = {{"name", Text::tr("Name")}, {"help", Text::tr("Method")}}};
                for (const Preset& preset : presets())
                    known.add({preset.id, preset.help});
                call.has("--json") ? print(QJsonObject{{"settings", rowsJson(settings)}, {"presets", rowsJson(known)}})
                                   : printTables({settings, known});
                return 0;
            }};
}

}  // namespace gw::cli
