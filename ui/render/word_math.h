#pragma once

#include "render/xml_writer.h"
#include "report/document.h"

namespace gw::word {

/// Writes an equation, without its number, in Office Math Markup so that it can be edited in Word.
void writeMath(XmlWriter& xml, const Equation& equation);

}  // namespace gw::word
