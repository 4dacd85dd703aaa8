#include "base/error.h"
#include "settings/scenario.h"

#include <QJsonObject>

#include <cstdlib>

/// `--set`, and so conditions, exclusions and the multiverse's choices.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    gw::Scenario scenario;
    try {
        scenario.assign(QString::fromUtf8(data, static_cast<qsizetype>(size)));
    } catch (const gw::SettingError&) {
        return 0;
    }
    if (gw::Scenario::fromJson(scenario.toJson()) != scenario)
        std::abort();
    return 0;
}
