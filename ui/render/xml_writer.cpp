#include "render/xml_writer.h"

#include "exhibit/table_formats.h"

namespace gw {
namespace {

/// Removes the characters that XML forbids, and replaces unpaired surrogates, which QXmlStreamWriter cannot encode.
QString validXmlText(const QString& text) {
    return printable(text.isValidUtf16() ? text : QString::fromUtf8(text.toUtf8()));
}

}  // namespace

void XmlWriter::declaration() {
    stream_.writeStartDocument(QStringLiteral("1.0"), /*standalone=*/true);
    stream_.writeCharacters(QStringLiteral("\n"));
}

void XmlWriter::element(const char* name, const XmlAttributes& attributes, const XmlContent& content) {
    start(name, attributes);
    // Writing no characters closes the start tag, so the element has an end tag even if it has no children.
    stream_.writeCharacters(QString());
    content();
    stream_.writeEndElement();
}

void XmlWriter::emptyElement(const char* name, const XmlAttributes& attributes) {
    start(name, attributes);
    stream_.writeEndElement();
}

void XmlWriter::textElement(const char* name, const QString& text) {
    element(name, {{"xml:space", "preserve"}}, [&] { stream_.writeCharacters(validXmlText(text)); });
}

void XmlWriter::start(const char* name, const XmlAttributes& attributes) {
    stream_.writeStartElement(QString::fromLatin1(name));
    for (const XmlAttribute& attribute : attributes)
        stream_.writeAttribute(QString::fromLatin1(attribute.name), validXmlText(attribute.value));
}

QByteArray xmlDocument(const char* root, const XmlAttributes& attributes,
                       const std::function<void(XmlWriter&)>& content) {
    QByteArray bytes;
    XmlWriter xml(bytes);
    xml.declaration();
    xml.element(root, attributes, [&] { content(xml); });
    return bytes;
}

}  // namespace gw
