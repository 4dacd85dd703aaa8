#include "import/layout/column_remarks.h"

#include "events/source_keys.h"
#include "import/layout/headings.h"
#include "import/mapping/options.h"
#include "table/vocabulary.h"

#include <algorithm>
#include <set>

namespace gw {
namespace {

/// What to say of a column of the file that is not used; empty if nothing in its heading is recognised.
QString unusedText(const QString& heading, const Layout& layout, const Mapping& mapping) {
    const std::vector<InputColumn>& columns = mapping.schema().columns;
    for (std::size_t c = 0; c < columns.size(); ++c) {
        const bool isNamed = matchHeading(heading, columns[c]).rank > 0;
        if (isNamed && !layout.headingOf(c).isEmpty())
            return Text::tr("The column \"%1\" could be %2, but \"%3\" was read instead. The option %2 changes that.")
                .arg(heading, columns[c].key, layout.headingOf(c));
        const bool isOpen = !layout.bindings[c].isBound() && !mapping.has(option::sourceOf(columns[c]));
        const bool isAsked = std::ranges::count(layout.questions, columns[c].key, &Question::option) > 0;
        if (isNamed ? !isAsked : isOpen && suggests(heading, columns[c]))
            return Text::tr("The column \"%1\" is not used, and may be %2. The option %2 changes that.")
                .arg(heading, columns[c].key);
    }
    return {};
}

}  // namespace

bool suggests(const QString& heading, const InputColumn& column) {
    const QHash<QString, QString>& hints = wordsOf(WordKind::Hint);
    const QString plain = plainHeading(heading);
    for (auto hint = hints.begin(); hint != hints.end(); ++hint)
        if (hint.value() == column.key && plain.contains(hint.key()) && !plain.contains("un" + hint.key()))
            return true;
    return false;
}

void remarkOnColumns(Layout& layout, const Mapping& mapping) {
    const std::vector<InputColumn>& columns = mapping.schema().columns;
    std::set<std::size_t> used;
    for (std::size_t c = 0; c < columns.size(); ++c) {
        for (const std::size_t position : layout.bindings[c].positions) {
            used.insert(position);
            const QString& heading = layout.headings[static_cast<qsizetype>(position)];
            const QString remark = matchHeading(heading, columns[c]).remark;
            if (remark == "negative_midpoint")  // the reader says so, if it meets one
                layout.bindings[c].signIsFlag = true;
            else if (!remark.isEmpty())
                layout.notices.append(remarkText(remark).arg(heading));
            if (const QString code = currencyInHeading(heading);
                columns[c].key == column::close && !code.isEmpty() && code != "AUD")
                layout.notices.append(foreignPricesText(heading, code));
        }
    }
    for (std::size_t position = 0; position < layout.width; ++position)
        if (const QString text = used.contains(position)
                                     ? QString()
                                     : unusedText(layout.headings[static_cast<qsizetype>(position)], layout, mapping);
            !text.isEmpty())
            layout.notices.append(text);
}

QString foreignPricesText(const QString& what, const QString& currency) {
    return Text::tr("%1 is in %2. Prices are taken to be in Australian dollars.").arg(what, currency);
}

}  // namespace gw
