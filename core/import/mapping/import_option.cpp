#include "import/mapping/import_option.h"

#include "base/error.h"
#include "base/text.h"

namespace gw {

QStringList AnyImportOption::choiceIds() const {
    QStringList ids;
    for (const TypedChoice<QString>& choice : facts().choices)
        ids.append(choice.id);
    return ids;
}

bool AnyImportOption::appliesTo(const Schema& schema) const {
    const auto applies = facts().appliesTo;
    return applies == nullptr || applies(schema);
}

void AnyImportOption::validate(const QString& text) const {
    if (const QStringList ids = choiceIds(); !ids.isEmpty() && !ids.contains(text))
        throw SettingError(
            Text::tr("%1 cannot be \"%2\": it takes %3.").arg(key_, text, Text::tr("one of %1").arg(ids.join(", "))));
    if (const auto check = facts().validate; check != nullptr)
        check(text);
}

}  // namespace gw
