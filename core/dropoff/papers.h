#pragma once

#include "settings/setting.h"

namespace gw {

/// One choice that a paper made, and the settings by which a preset follows it.
struct PaperChoice {
    QString topic;
    QString paper;
    QString source;      ///< the locators of what `paper` says
    Settings settings;   ///< empty if no setting stands for it
    QString difference;  ///< how we depart from it on any data; empty if we do not
};

/// Empty for the preset that follows no paper.
[[nodiscard]] std::vector<PaperChoice> paperChoices(const QString& preset);

}  // namespace gw
