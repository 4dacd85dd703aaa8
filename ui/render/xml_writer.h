#pragma once

#include <QByteArray>
#include <QString>
#include <QXmlStreamWriter>

#include <functional>
#include <utility>
#include <vector>

namespace gw {

struct XmlAttribute {
    XmlAttribute(const char* qualifiedName, QString text) : name(qualifiedName), value(std::move(text)) {}
    XmlAttribute(const char* qualifiedName, int number) : name(qualifiedName), value(QString::number(number)) {}

    const char* name;
    QString value;
};

using XmlAttributes = std::vector<XmlAttribute>;

/// Writes the children of an element.
using XmlContent = std::function<void()>;

/// Writes XML in UTF-8, with the calls nested as the elements are. Names include their prefix, as in "w:p".
/// Text and attribute values are escaped and lose the characters that XML forbids, so a user's text stays text.
class XmlWriter {
public:
    explicit XmlWriter(QByteArray& out) : stream_(&out) {}

    /// Writes the XML declaration on a line of its own.
    void declaration();

    void element(const char* name, const XmlAttributes& attributes, const XmlContent& content);
    void element(const char* name, const XmlContent& content) { element(name, {}, content); }
    void emptyElement(const char* name, const XmlAttributes& attributes = {});

    /// Writes an element that holds only text, and marks its spaces as significant.
    void textElement(const char* name, const QString& text);

private:
    void start(const char* name, const XmlAttributes& attributes);

    QXmlStreamWriter stream_;
};

/// Returns a whole XML file: the declaration, and a root element whose children `content` writes.
[[nodiscard]] QByteArray xmlDocument(const char* root, const XmlAttributes& attributes,
                                     const std::function<void(XmlWriter&)>& content);

}  // namespace gw
