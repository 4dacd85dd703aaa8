#include "base/error.h"
#include "settings/scenario.h"

#include <QJsonValue>

#include <cstdlib>

/// `--set`, and so conditions, exclusions and the multiverse's choices. The first byte picks the setting, as random
/// text would hardly ever name one.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    if (size == 0)
        return 0;
    const gw::Settings& all = gw::declaredSettings();
    const gw::Setting& setting = *all[static_cast<unsigned char>(data[0]) % all.size()];
    gw::Scenario scenario;
    try {
        scenario.assign(setting.key + u'=' + QString::fromUtf8(data + 1, static_cast<qsizetype>(size - 1)));
    } catch (const gw::SettingError&) {
        return 0;
    }
    if (scenario.with(setting, setting.fromJson(setting.toJson(scenario.value(setting)))) != scenario)
        std::abort();
    return 0;
}
