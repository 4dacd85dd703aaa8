#pragma once

#include "exhibit/exhibit.h"
#include "render/word_styles.h"
#include "render/xml_writer.h"

#include <QString>

namespace gw::word {

/// Writes a table's headings and rows, without its caption or note. The columns are measured in `fontFamily`.
void writeTable(XmlWriter& xml, const Table& table, const QString& fontFamily, const Styles& styles);

}  // namespace gw::word
