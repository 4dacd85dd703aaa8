#include "settings/key.h"

#include "base/error.h"

namespace gw {
namespace {

std::vector<const AnyKey*>& allKeys() {
    static std::vector<const AnyKey*> keys;
    return keys;
}

}  // namespace

AnyKey::AnyKey(const char* name) : name_(name) {
    allKeys().push_back(this);
}

const Setting& AnyKey::operator*() const {
    std::call_once(once_, [this] {
        setting_ = declare();
        setting_.key = QString::fromLatin1(name_);
    });
    return setting_;
}

const Settings& declaredSettings() {
    static const Settings settings = [] {
        Settings all;
        for (const AnyKey* key : allKeys())
            all.push_back(*key);
        std::ranges::sort(all, {}, &Setting::key);
        return all;
    }();
    return settings;
}

const Setting& settingFor(const QString& key) {
    const auto found = std::ranges::lower_bound(declaredSettings(), key, {}, &Setting::key);
    if (found != declaredSettings().end() && (*found)->key == key)
        return **found;
    QStringList keys;
    for (const Setting* setting : declaredSettings())
        keys.append(setting->key);
    throw SettingError(Text::tr("There is no setting \"%1\". Did you mean %2?").arg(key, nearest(key, keys)));
}

Declaration<std::size_t> wholeNumber(const QString& label, const QString& help, std::size_t fallback, double minimum,
                                     double maximum) {
    return {.label = label, .help = help, .fallback = fallback, .minimum = minimum, .maximum = maximum};
}

Declaration<double> realNumber(const QString& label, const QString& help, double fallback, double minimum,
                               double maximum, double step) {
    return {.label = label,
            .help = help,
            .fallback = fallback,
            .minimum = minimum,
            .maximum = maximum,
            .decimals = 3,
            .step = step};
}

}  // namespace gw
