#include "render/word_package.h"

#include "render/word_markup.h"
#include "render/xml_writer.h"

namespace gw::word {
namespace {

QByteArray relationshipsPart(const std::vector<Relationship>& relationships) {
    return xmlDocument("Relationships", {{"xmlns", schemaUri("package/2006/relationships")}}, [&](XmlWriter& xml) {
        for (const Relationship& link : relationships) {
            const QString type = schemaUri("officeDocument/2006/relationships/" + link.type);
            xml.emptyElement("Relationship", {{"Id", link.id}, {"Type", type}, {"Target", link.target}});
        }
    });
}

void writeExtensionType(XmlWriter& xml, const QString& extension, const QString& contentType) {
    xml.emptyElement("Default", {{"Extension", extension}, {"ContentType", contentType}});
}

void writePartType(XmlWriter& xml, const QString& fileName, const QString& officeType) {
    xml.emptyElement("Override",
                     {{"PartName", "/word/" + fileName},
                      {"ContentType", "application/vnd.openxmlformats-officedocument." + officeType + "+xml"}});
}

QByteArray contentTypesPart(const std::vector<Relationship>& relationships) {
    return xmlDocument("Types", {{"xmlns", schemaUri("package/2006/content-types")}}, [&](XmlWriter& xml) {
        writeExtensionType(xml, "png", "image/png");
        writeExtensionType(xml, "svg", "image/svg+xml");
        writeExtensionType(xml, "xml", "application/xml");
        writeExtensionType(xml, "rels", "application/vnd.openxmlformats-package.relationships+xml");
        for (const Relationship& link : relationships)
            if (link.type != "image")
                writePartType(xml, link.target, link.type == "theme" ? link.type : "wordprocessingml." + link.type);
        writePartType(xml, "document.xml", "wordprocessingml.document.main");
    });
}

}  // namespace

void Package::addPart(const QString& name, const QByteArray& xml) {
    const QString target = name + ".xml";
    parts_["word/" + target] = xml;
    relationships_.push_back({.id = name, .type = name, .target = target});
}

QString Package::addFigure(int number, const QString& format, const QByteArray& image) {
    const QString target = "media/figure" + QString::number(number) + u'.' + format;
    parts_["word/" + target] = image;
    relationships_.push_back({.id = format + QString::number(number), .type = "image", .target = target});
    return relationships_.back().id;
}

QByteArray Package::toDocx(const QByteArray& document) const {
    Archive all = parts_;
    all["word/document.xml"] = document;
    all["word/_rels/document.xml.rels"] = relationshipsPart(relationships_);
    all["_rels/.rels"] =
        relationshipsPart({{.id = "document", .type = "officeDocument", .target = "word/document.xml"}});
    all["[Content_Types].xml"] = contentTypesPart(relationships_);
    return zipped(all);
}

}  // namespace gw::word
