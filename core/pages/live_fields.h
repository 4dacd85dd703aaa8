#pragma once

#include "project/project.h"

#include <functional>
#include <map>

namespace gw {

/// A scenario's headline, by the names of the fields. What it does not have is absent.
using HeadlineNumbers = std::map<QString, double>;

/// Of the current scenario. For a worker.
[[nodiscard]] HeadlineNumbers headlineNumbers(const Project& project, const Progress& progress = {});

/// What may stand between braces in the user's text, such as {theta}, with a name for each.
[[nodiscard]] std::vector<Choice> liveFields();

/// Gives the text for {name} or {name: argument}, or nothing to leave it as typed.
using FieldFiller = std::function<std::optional<QString>(const QString& name, const QString& argument)>;

[[nodiscard]] QString withFields(const QString& text, const FieldFiller& fill);

/// Absent unless it is one of `liveFields`, and the numbers have it.
[[nodiscard]] std::optional<QString> fieldText(const QString& name, const HeadlineNumbers& numbers);

/// The edits with their title and caption filled in.
[[nodiscard]] ExhibitEdits withFields(ExhibitEdits edits, const HeadlineNumbers& numbers);

/// `own` was written by editing the generated text `was`, which has become `now`. The sentences and numbers that it
/// kept from the one follow the other.
[[nodiscard]] QString carriedOver(const QString& own, const QString& was, const QString& now);

}  // namespace gw
