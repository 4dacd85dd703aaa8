#pragma once

#include "settings/setting.h"

namespace gw {

/// The interface's languages, each under its own name. The first is the source.
[[nodiscard]] std::vector<Choice> languages();

[[nodiscard]] QString chosenLanguage();

/// Saves the choice of language, which takes effect at the next start.
void chooseLanguage(const QString& id);

/// Installs a language's translations. Call this once, before anything is translated.
void installLanguage(const QString& id);

}  // namespace gw
