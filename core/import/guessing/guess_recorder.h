#pragma once

#include "base/text.h"
#include "import/guessing/survey.h"
#include "import/mapping/mapping.h"

#include <algorithm>
#include <type_traits>

namespace gw {

/// Writes guesses, notices and questions into a survey. It never overrules or questions an option that the user gave.
class GuessRecorder {
public:
    GuessRecorder(Survey& survey, const Mapping& given) : survey_(&survey), given_(&given) {}

    /// The survey with the guesses made so far.
    [[nodiscard]] const Survey& survey() const { return *survey_; }
    /// The user's own options.
    [[nodiscard]] const Mapping& given() const { return *given_; }

    /// The notice is reported only if the guess is used.
    template <class T>
    void guess(const ImportOption<T>& option, const std::type_identity_t<T>& value, const QString& notice = {}) {
        if (survey_->resolved.setIfAbsent(option, value) && !notice.isEmpty())
            notify(Text::tr("%1 The option %2 changes that.").arg(notice, option.key()));
    }

    /// Only the first question about an option is kept.
    void ask(const AnyImportOption& option, const QString& text) {
        if (!given_->has(option) && std::ranges::count(survey_->questions, option.key(), &Question::option) == 0)
            survey_->questions.push_back({option.key(), text});
    }

    void notify(const QString& notice) { survey_->notices.append(notice); }

private:
    Survey* survey_;
    const Mapping* given_;
};

}  // namespace gw
