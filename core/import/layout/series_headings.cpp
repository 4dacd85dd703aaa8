#include "import/layout/series_headings.h"

#include "import/layout/headings.h"

#include <QRegularExpression>

namespace gw {
namespace {

bool takeName(SeriesHeading& heading, const QString& text, NameKind kind) {
    static const QRegularExpression code("^(?=.*[A-Z])[A-Z0-9]{3,6}$|^[a-z][a-z0-9]{2}$");
    if (const std::optional<VendorName> vendorForm = vendorName(kind, text)) {
        heading.name = vendorForm->name;
        heading.unit = vendorForm->unit;
        heading.form = SeriesHeading::Form::Vendor;
    } else if (const std::optional<QString> currency = meaningOf(WordKind::Currency, text);
               kind == NameKind::Currency ? currency.has_value() : !currency && text.contains(code)) {
        heading.name = currency.value_or(text.toUpper());
        heading.form = SeriesHeading::Form::Bare;
    }
    return heading.form != SeriesHeading::Form::None;
}

}  // namespace

SeriesHeading::SeriesHeading(const QString& cell, NameKind kind) : text(cell.simplified()) {
    if (text.isEmpty() || text.size() > maxHeadingLength)
        return;
    static const QRegularExpression datatype(R"(\((\w+)[^()]*\)[^()]*$)");
    // "Price Index" has the form of Bloomberg's name for an index.
    if (takeName(*this, text, kind) && form == Form::Vendor &&
        !(kind == NameKind::Index && isKnownField(text) && !text.contains(u'('))) {
        // Datastream's code with no datatype stands for its default, the adjusted price.
        field = text.startsWith("A:") && !text.contains(u'(') ? QStringLiteral("P") : datatype.match(text).captured(1);
        return;
    }
    if (isKnownField(text)) {
        field = text;
        form = Form::None;
        return;
    }
    if (form == Form::Bare)
        return;
    // "BHP Adj Close", "BHP.AX.Close", "Close_BHP.AX", "('Close', 'BHP.AX')": the longest field that leaves a name.
    static const QRegularExpression edges(R"(^[\s('"_.,:|/-]+|[\s)'"_.,:|/-]+$)");
    SeriesHeading best;
    for (qsizetype at = 1; at < text.size(); ++at) {
        if (!QStringView(u" ._-:(,|/").contains(text[at]))
            continue;
        const std::array parts{text.left(at).remove(edges), text.mid(at).remove(edges)};
        for (const std::size_t own : {0, 1})
            if (SeriesHeading split; parts[1 - own].size() > best.field.size() && takeName(split, parts[own], kind) &&
                                     isKnownField(parts[1 - own])) {
                best = split;
                best.field = parts[1 - own];
            }
    }
    best.text = text;
    *this = best;
}

}  // namespace gw
