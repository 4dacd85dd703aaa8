#include "render/word_table.h"

#include "render/document_layout.h"
#include "render/word_markup.h"

#include <cstddef>
#include <vector>

namespace gw::word {
namespace {

constexpr double outerRulePoints = 0.75;
constexpr double headingRulePoints = 0.5;

void writeBorder(XmlWriter& xml, const char* side, double points) {
    const int eighths = qRound(8 * points);
    xml.emptyElement(side, {{"w:val", "single"}, {"w:sz", eighths}, {"w:space", 0}, {"w:color", "000000"}});
}

void writeWidth(XmlWriter& xml, const char* name, double points) {
    xml.emptyElement(name, {{"w:w", twips(points)}, {"w:type", "dxa"}});
}

void writeTableLayout(XmlWriter& xml, const TableLayout& layout) {
    xml.element("w:tblPr", [&] {
        writeWidth(xml, "w:tblW", textWidthMm * pointsPerMm);
        xml.element("w:tblBorders", [&] {
            writeBorder(xml, "w:top", outerRulePoints);
            writeBorder(xml, "w:bottom", outerRulePoints);
        });
        xml.emptyElement("w:tblLayout", {{"w:type", "fixed"}});
        xml.element("w:tblCellMar", [&] {
            writeWidth(xml, "w:left", TableLayout::padding);
            writeWidth(xml, "w:right", TableLayout::padding);
        });
    });
    xml.element("w:tblGrid", [&] {
        for (const double width : layout.widths)
            xml.emptyElement("w:gridCol", {{"w:w", twips(width)}});
    });
}

/// Writes the rows of one table. Row 0 holds the headings.
class RowWriter {
public:
    RowWriter(XmlWriter& xml, const Table& table, const TableLayout& layout, const Styles& styles)
        : xml_(xml), table_(table), layout_(layout), styleId_(styles.id("Table Text")) {
        for (std::size_t column = 0; column < table.columns.size(); ++column)
            numeric_.push_back(table.isNumeric(column));
    }

    void writeRow(std::size_t row) {
        xml_.element("w:tr", [&] {
            xml_.element("w:trPr", [&] {
                xml_.emptyElement("w:cantSplit");
                if (row == 0)
                    xml_.emptyElement("w:tblHeader");
            });
            for (std::size_t column = 0; column < table_.columns.size(); ++column)
                writeCell(row, column);
        });
    }

private:
    /// A short table stays on one page. A long one keeps its first rows with its caption, and its last with its note.
    [[nodiscard]] bool keepsWithNext(std::size_t row) const {
        return table_.rows.size() <= 10 || row < 3 || row + 2 > table_.rows.size();
    }

    void writeCell(std::size_t row, std::size_t column) {
        const bool isHeading = row == 0;
        const QString text = isHeading ? table_.columns[column].heading : table_.textAt(row - 1, column);
        const RunFormat font{.bold = isHeading || table_.rows[row - 1].emphasis, .points = layout_.points};
        const ParagraphFormat format{.keepWithNext = keepsWithNext(row), .alignRight = numeric_[column]};
        xml_.element("w:tc", [&] {
            xml_.element("w:tcPr", [&] {
                writeWidth(xml_, "w:tcW", layout_.widths[column]);
                if (isHeading)
                    xml_.element("w:tcBorders", [&] { writeBorder(xml_, "w:bottom", headingRulePoints); });
            });
            writeParagraph(xml_, styleId_, format, [&] { writeRun(xml_, text, font); });
        });
    }

    XmlWriter& xml_;
    const Table& table_;
    const TableLayout& layout_;
    QString styleId_;
    std::vector<bool> numeric_;  ///< for each column
};

}  // namespace

void writeTable(XmlWriter& xml, const Table& table, const QString& fontFamily, const Styles& styles) {
    const TableLayout layout(table, fontFamily);
    RowWriter rows(xml, table, layout, styles);
    xml.element("w:tbl", [&] {
        writeTableLayout(xml, layout);
        for (std::size_t row = 0; row <= table.rows.size(); ++row)
            rows.writeRow(row);
    });
}

}  // namespace gw::word
