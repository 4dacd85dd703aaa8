#include "report/document.h"

#include "base/text.h"
#include "exhibit/exhibit_json.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>
#include <QRegularExpressionMatch>

namespace gw {
namespace {

std::vector<Symbol> symbolsOf(const QString& text) {
    static const QRegularExpression symbol(R"((\p{L}+|[^\p{L}_]+)(?:_\{([^}]*)\})?)");
    std::vector<Symbol> symbols;
    for (const QRegularExpressionMatch& match : symbol.globalMatch(text))
        symbols.push_back({match.captured(1), match.capturedLength(1) == 1 && match.captured(1).front().isLetter(),
                           match.captured(2)});
    return symbols;
}

struct BlockText {
    QString operator()(const TitlePage& page) const { return page.lines.join(u'\n'); }
    QString operator()(const Contents& /*contents*/) const { return "[contents]"; }
    QString operator()(const PageBreak& /*pageBreak*/) const { return "[new page]"; }
    QString operator()(const Heading& heading) const { return heading.whole(); }
    QString operator()(const NumberedExhibit& exhibit) const { return exhibit.caption() + " [" + exhibit.key + u']'; }
    QString operator()(const Paragraph& paragraph) const {
        return (paragraph.number > 0 ? QString::number(paragraph.number) + ". " : QString()) + paragraph.text();
    }
    QString operator()(const Equation& equation) const {
        QString text;
        for (const Fraction& part : equation.parts)
            text += part.source;
        return text;
    }
};

}  // namespace

QString Paragraph::text() const {
    QString whole;
    for (const TextRun& run : runs)
        whole += run.text;
    return whole;
}

Fraction::Fraction(const QString& top, const QString& bottom)
    : numerator(symbolsOf(top)), denominator(symbolsOf(bottom)),
      source(bottom.isEmpty() ? top : u'(' + top + ")/(" + bottom + u')') {}

QString NumberedExhibit::note() const {
    return std::visit([](const auto& exhibit) { return noteOf(exhibit); }, content);
}

QString NumberedExhibit::stem() const {
    return QStringLiteral("%1-%2")
        .arg(std::holds_alternative<Figure>(content) ? "figure" : "table")
        .arg(number, 2, 10, QChar(u'0'));
}

std::vector<const NumberedExhibit*> Report::exhibits() const {
    std::vector<const NumberedExhibit*> all;
    for (const Block& block : blocks)
        if (const auto* exhibit = std::get_if<NumberedExhibit>(&block))
            all.push_back(exhibit);
    return all;
}

std::vector<Table> Report::tables() const {
    std::vector<Table> all;
    for (const NumberedExhibit* exhibit : exhibits())
        if (const auto* table = std::get_if<Table>(&exhibit->content))
            all.emplace_back(*table).title = exhibit->caption();
    return all;
}

QString Report::footer() const {
    return digest.isEmpty() ? Text::tr("Preview") : Text::tr("Digest %1").arg(digest);
}

QJsonObject Report::toJson() const {
    QJsonArray text;
    for (const Block& block : blocks)
        text.append(std::visit(BlockText(), block));
    QJsonObject all;
    for (const NumberedExhibit* exhibit : exhibits())
        all[exhibit->key] = gw::toJson(exhibit->content);
    return {{"title", title}, {"text", text}, {"exhibits", all}};
}

}  // namespace gw
