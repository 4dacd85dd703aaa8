#include "dropoff/rules/custom.h"

#include "base/error.h"
#include "dropoff/rules/rule.h"

#include <QRegularExpression>

namespace gw {
namespace {

/// Text that reads as a number on both sides compares as one; other text ignores case.
std::partial_ordering compareCells(const Cell& cell, const Cell& wanted) {
    if (isEmpty(cell))
        return std::partial_ordering::unordered;
    if (const auto* number = std::get_if<double>(&cell))
        return *number <=> numberOf(wanted);
    const QString a = exactText(cell);
    const QString b = exactText(wanted);
    bool firstNumeric = false;
    bool secondNumeric = false;
    const double first = a.toDouble(&firstNumeric);
    const double second = b.toDouble(&secondNumeric);
    if (firstNumeric && secondNumeric && std::isfinite(first) && std::isfinite(second))
        return first <=> second;
    return a.compare(b, Qt::CaseInsensitive) <=> 0;
}

}  // namespace

QStringList Condition::comparisons() {
    return {"<=", ">=", "!=", "=", "<", ">"};
}

Condition Condition::parse(const QString& text) {
    static const QRegularExpression form(R"(^\s*(\S.*?)\s*(<=|>=|!=|==?|<|>)\s*(\S.*?)\s*$)");
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        throw SettingError(Text::tr("\"%1\" is not a condition. Write a column, one of %2, and a value.")
                               .arg(text, comparisons().join(u' ')));
    return {
        .column = match.captured(1), .comparison = match.captured(2).replace("==", "="), .value = match.captured(3)};
}

std::function<bool(const Event&)> Condition::testFor(const EventSet& events) const {
    QStringList keys;
    for (const Field& field : events.fields()) {
        keys.append(field.key);
        if (field.key.compare(column, Qt::CaseInsensitive) != 0)
            continue;
        const bool unequal = comparison == "!=";
        const bool less = comparison.contains(u'<');
        const bool greater = comparison.contains(u'>');
        const bool equal = comparison.contains(u'=');
        return [=, get = field.get, wanted = field.parse(value)](const Event& event) {
            const std::partial_ordering order = compareCells(get(event), wanted);
            return unequal
                       ? !std::is_eq(order)
                       : (less && std::is_lt(order)) || (greater && std::is_gt(order)) || (equal && std::is_eq(order));
        };
    }
    throw SettingError(
        Text::tr("the data have no column \"%1\" (the nearest is %2)").arg(column, nearest(column, keys)));
}

Rule customRule() {
    const QString help = Text::tr("Keeps only the events that meet all your own conditions, on any column.");
    return {.id = "custom",
            .label = Text::tr("Conditions"),
            .help = help,
            .settings = {ruleSwitch("apply_conditions", Text::tr("Apply conditions"), help),
                         {.key = "condition",
                          .label = Text::tr("Conditions"),
                          .help = Text::tr("A test that an event must pass, such as \"yield_pct < 8\"."),
                          .type = Setting::Type::List,
                          .fallback = QStringList(),
                          .validate = [](const QString& text) { (void)Condition::parse(text); }}},
            .apply = [](Selection& selection, const Scenario& scenario) {
                for (const QString& text : scenario.list("condition")) {
                    try {
                        selection.removeIf(std::not_fn(Condition::parse(text).testFor(selection.source())));
                    } catch (const SettingError& error) {
                        selection.notice(
                            Text::tr("The condition \"%1\" was not applied: %2.").arg(text, error.message()));
                    }
                }
            }};
}

}  // namespace gw
