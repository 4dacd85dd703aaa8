#include "project/outline.h"

#include "base/enum_names.h"
#include "base/error.h"
#include "base/text.h"
#include "table/rows.h"
#include "table/zip.h"

#include <QFileInfo>
#include <QIODevice>
#include <QJsonArray>
#include <QJsonObject>
#include <QJsonValue>
#include <QVariant>
#include <QXmlStreamReader>

#include <array>
#include <optional>

namespace gw {
namespace {

constexpr auto itemKinds = std::to_array<EnumName<OutlineItem::Kind>>({{OutlineItem::Kind::Section, "section"},
                                                                       {OutlineItem::Kind::Exhibit, "exhibit"},
                                                                       {OutlineItem::Kind::Heading, "heading"},
                                                                       {OutlineItem::Kind::Paragraph, "paragraph"}});

QStringList itemKindNames() {
    QStringList names;
    for (const auto& kind : itemKinds)
        names.append(kind.name);
    return names;
}

}  // namespace

WordStyles WordStyles::from(const QString& path) {
    const QString name = QFileInfo(path).fileName();
    const std::unique_ptr<QIODevice> file = Source{.path = path}.open();
    ZipReader zip(*file, name);
    const auto part = [&](const QString& inside) {
        QString text = zip.paths().contains(inside) ? QString::fromUtf8(zip.read(inside)) : QString();
        QXmlStreamReader xml(text);
        while (!text.isEmpty() && !xml.atEnd())
            xml.readNext();
        return xml.hasError() ? QString() : text;
    };
    WordStyles found{name, part("word/styles.xml"), part("word/theme/theme1.xml")};
    if (!found.styles.contains("</w:styles>"))
        throw FileError(
            Text::tr("%1 has no styles that can be read. Choose a .docx or .dotx file saved by Word.").arg(name));
    return found;
}

QJsonObject Outline::toJson() const {
    QJsonArray list;
    for (const OutlineItem& item : items)
        list.append(QJsonObject{{"kind", savedName(itemKinds, item.kind)},
                                {"id", item.id},
                                {"text", item.text},
                                {"included", item.included}});
    QJsonObject json{{"title", title},
                     {"matter", matter},
                     {"author", author},
                     {"date", date},
                     {"scenario", scenario},
                     {"compared", QJsonArray::fromStringList(compared)},
                     {"numbered_paragraphs", numberedParagraphs},
                     {"bundles_all_scenarios", bundlesAllScenarios},
                     {"items", list}};
    if (!word.styles.isEmpty())
        json["word"] = QJsonObject{{"file", word.fileName}, {"styles", word.styles}, {"theme", word.theme}};
    return json;
}

Outline Outline::fromJson(const QJsonObject& json) {
    Outline outline{
        .title = json["title"].toString(),
        .matter = json["matter"].toString(),
        .author = json["author"].toString(),
        .date = json["date"].toString(),
        .scenario = json["scenario"].toString(),
        .compared = json["compared"].toVariant().toStringList(),
        .numberedParagraphs = json["numbered_paragraphs"].toBool(),
        .bundlesAllScenarios = json["bundles_all_scenarios"].toBool(true),
        .word = {json["word"]["file"].toString(), json["word"]["styles"].toString(), json["word"]["theme"].toString()}};
    for (const auto entry : json["items"].toArray()) {
        const QJsonValue item = entry;
        const std::optional<OutlineItem::Kind> kind = enumNamed(itemKinds, item["kind"].toString("section"));
        if (!kind)
            throw SettingError(Text::tr("Item %1 of the outline is of the kind \"%2\", and must be one of %3.")
                                   .arg(outline.items.size() + 1)
                                   .arg(item["kind"].toString(), itemKindNames().join(", ")));
        outline.items.push_back({*kind, item["id"].toString(), item["text"].toString(), item["included"].toBool(true)});
    }
    return outline;
}

}  // namespace gw
