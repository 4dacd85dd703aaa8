#include "render/word_picture.h"

#include "render/word_markup.h"

namespace gw::word {
namespace {

/// A size in English Metric Units, in which DrawingML measures lengths.
XmlAttributes extentInEmu(QSizeF points) {
    constexpr double emuPerPoint = 12700;
    return {{"cx", qRound(emuPerPoint * points.width())}, {"cy", qRound(emuPerPoint * points.height())}};
}

void writeSvgExtension(XmlWriter& xml, const QString& svgId) {
    xml.element("a:extLst", [&] {
        xml.element("a:ext", {{"uri", "{96DAC541-7B7A-43D3-8B79-37D633B846F1}"}}, [&] {
            xml.emptyElement(
                "asvg:svgBlip",
                {{"xmlns:asvg", "http://schemas.microsoft.com/office/drawing/2016/SVG/main"}, {"r:embed", svgId}});
        });
    });
}

void writeImageFill(XmlWriter& xml, const Picture& picture) {
    xml.element("pic:blipFill", [&] {
        xml.element("a:blip", {{"r:embed", picture.pngId}}, [&] { writeSvgExtension(xml, picture.svgId); });
        xml.element("a:stretch", [&] { xml.emptyElement("a:fillRect"); });
    });
}

void writeRectangle(XmlWriter& xml, QSizeF size) {
    xml.element("pic:spPr", [&] {
        xml.element("a:xfrm", [&] {
            xml.emptyElement("a:off", {{"x", 0}, {"y", 0}});
            xml.emptyElement("a:ext", extentInEmu(size));
        });
        xml.element("a:prstGeom", {{"prst", "rect"}}, [&] { xml.emptyElement("a:avLst"); });
    });
}

void writePictureName(XmlWriter& xml, int number) {
    xml.element("pic:nvPicPr", [&] {
        xml.emptyElement("pic:cNvPr", {{"id", number}, {"name", "figure" + QString::number(number)}});
        xml.emptyElement("pic:cNvPicPr");
    });
}

void writeGraphic(XmlWriter& xml, const Picture& picture) {
    xml.element("a:graphic", [&] {
        xml.element("a:graphicData", {{"uri", schemaUri("drawingml/2006/picture")}}, [&] {
            xml.element("pic:pic", [&] {
                writePictureName(xml, picture.number);
                writeImageFill(xml, picture);
                writeRectangle(xml, picture.size);
            });
        });
    });
}

}  // namespace

void writePicture(XmlWriter& xml, const Picture& picture) {
    const QString name = "Figure " + QString::number(picture.number);
    xml.element("w:r", [&] {
        xml.element("w:drawing", [&] {
            xml.element("wp:inline", [&] {
                xml.emptyElement("wp:extent", extentInEmu(picture.size));
                xml.emptyElement("wp:docPr", {{"id", picture.number}, {"name", name}, {"descr", picture.description}});
                writeGraphic(xml, picture);
            });
        });
    });
}

}  // namespace gw::word
