#include "render/word_math.h"

#include <QString>

#include <vector>

namespace gw::word {
namespace {

void writeMathRun(XmlWriter& xml, const QString& text, bool italic) {
    xml.element("m:r", [&] {
        if (!italic)
            xml.element("m:rPr", [&] { xml.emptyElement("m:nor"); });
        xml.element("w:rPr",
                    [&] { xml.emptyElement("w:rFonts", {{"w:ascii", "Cambria Math"}, {"w:hAnsi", "Cambria Math"}}); });
        xml.textElement("m:t", text);
    });
}

void writeSymbols(XmlWriter& xml, const std::vector<Symbol>& symbols) {
    for (const Symbol& symbol : symbols) {
        if (symbol.subscript.isEmpty()) {
            writeMathRun(xml, symbol.text, symbol.italic);
            continue;
        }
        xml.element("m:sSub", [&] {
            xml.element("m:e", [&] { writeMathRun(xml, symbol.text, symbol.italic); });
            xml.element("m:sub", [&] { writeMathRun(xml, symbol.subscript, /*italic=*/false); });
        });
    }
}

void writeFraction(XmlWriter& xml, const std::vector<Symbol>& numerator, const std::vector<Symbol>& denominator) {
    xml.element("m:f", [&] {
        xml.element("m:num", [&] { writeSymbols(xml, numerator); });
        xml.element("m:den", [&] { writeSymbols(xml, denominator); });
    });
}

}  // namespace

void writeMath(XmlWriter& xml, const Equation& equation) {
    xml.element("m:oMath", [&] {
        for (const auto& term : equation.parts) {
            if (term.denominator.empty())
                writeSymbols(xml, term.numerator);
            else
                writeFraction(xml, term.numerator, term.denominator);
        }
    });
}

}  // namespace gw::word
