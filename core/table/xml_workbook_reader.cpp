#include "base/error.h"
#include "base/text.h"
#include "table/file_format.h"
#include "table/limits.h"
#include "table/text_stream.h"
#include "table/workbook_cells.h"

#include <QXmlStreamReader>

#include <algorithm>
#include <utility>

namespace gw {
namespace {

/// Excel 2003's XML Spreadsheet, as Microsoft's "XML Spreadsheet Reference" describes it.
class XmlWorkbook {
public:
    explicit XmlWorkbook(const Reading& reading) : reading_(reading), row_(reading) {}

    TableFormat read() {
        listSheets();
        readSheet(chooseSheet(reading_, format_));
        return format_;
    }

private:
    struct CellFacts {
        QString type;  ///< empty if it has no data
        QString text;
        Shown shown = Shown::Plain;
        std::size_t width = 1;
        bool hasFormula = false;
    };

    /// Calls `visit` at each token until it returns false.
    void parse(const std::function<bool(const QXmlStreamReader&)>& visit) const {
        const std::unique_ptr<QIODevice> device = reading_.source.open();
        const Reading again{reading_.source, *device, reading_.options, reading_.handler, reading_.progress};
        TextStream stream(again);
        QXmlStreamReader xml;
        std::size_t sinceToken = 0;
        std::string block;
        for (bool isFirst = true; stream.appendTo(block); block.clear()) {
            xml.addData(QByteArray::fromStdString(
                block.substr(std::exchange(isFirst, false) ? startOf(block, !stream.encoding().isEmpty()) : 0)));
            sinceToken += block.size();
            for (; xml.readNext() != QXmlStreamReader::Invalid && !xml.isDTD(); sinceToken = 0)
                if (!visit(xml) || (xml.isEndElement() && xml.name() == u"Workbook") || xml.isEndDocument())
                    return;
            if (xml.error() != QXmlStreamReader::PrematureEndOfDocumentError || sinceToken > limits::rowBytes)
                break;
        }
        throw FileError(Text::tr("%1, line %2: the XML workbook is damaged or incomplete. Fetch it again, or open it "
                                 "in a spreadsheet and save it as xlsx.")
                            .arg(reading_.source.name(), QString::number(xml.lineNumber())));
    }

    /// XML allows nothing before its declaration, but a web server's export may have blank lines there. Once the text
    /// has been turned into UTF-8, the encoding that it declares is wrong.
    static std::size_t startOf(const std::string& text, bool isDecoded) {
        const std::size_t first = std::min(text.size(), text.find('<'));
        return isDecoded && text.compare(first, 5, "<?xml") == 0 ? std::min(text.size(), text.find('<', first + 1))
                                                                 : first;
    }

    void listSheets() {
        QString style;
        parse([&](const QXmlStreamReader& xml) {
            if (xml.isCharacters() && !format_.sheets.isEmpty() &&
                (xml.text() == u"SheetHidden" || xml.text() == u"SheetVeryHidden"))
                format_.hiddenSheets.append(format_.sheets.back());
            if (!xml.isStartElement())
                return true;
            if (xml.name() == u"Worksheet")
                format_.sheets.append(attribute(xml, u"Name"));
            else if (xml.name() == u"Date1904")
                format_.days = DaySystem::From1904;
            else if (xml.name() == u"Style")
                styles_[style = attribute(xml, u"ID")] = shownIn(attribute(xml, u"Parent"), Shown::Plain);
            else if (xml.name() == u"NumberFormat")
                styles_[style] = shownByName(attribute(xml, u"Format"));
            return true;
        });
    }

    /// A format is a code, or a name such as "Short Date" or "Standard", whose letters are not those of a code.
    static Shown shownByName(const QString& format) {
        if (format == u"Percent")
            return Shown::Percent;
        if (format.endsWith(" Date"))
            return Shown::Date;
        static const QStringList plain{"Standard", "Fixed", "Currency", "Euro Currency", "Yes/No"};
        return plain.contains(format) ? Shown::Plain : shownBy(0, format);
    }

    [[nodiscard]] Shown shownIn(const QString& style, Shown otherwise) const {
        return styles_.contains(style) ? styles_.at(style) : otherwise;
    }

    /// From 0. An element with no index follows the one before it.
    static std::size_t placeOf(const QXmlStreamReader& xml, std::size_t next) {
        return std::max<std::size_t>(next + 1, attribute(xml, u"Index").toUInt()) - 1;
    }

    void open(const QXmlStreamReader& xml) {
        if (xml.name() == u"Column") {
            const std::size_t first = placeOf(xml, columnStyles_.size());
            columnStyles_.resize(std::min(first, limits::columns), Shown::Plain);
            columnStyles_.resize(std::min(first + 1 + attribute(xml, u"Span").toUInt(), limits::columns),
                                 shownIn(attribute(xml, u"StyleID"), Shown::Plain));
        } else if (xml.name() == u"Row") {
            rowNumber_ = static_cast<qint64>(placeOf(xml, nextRow_)) + 1;
            nextRow_ = static_cast<std::size_t>(rowNumber_) + attribute(xml, u"Span").toUInt();
            row_.start(rowNumber_);
            column_ = 0;
        } else if (xml.name() == u"Cell") {
            column_ = placeOf(xml, column_);
            cell_ = {.shown = shownIn(attribute(xml, u"StyleID"),
                                      column_ < columnStyles_.size() ? columnStyles_[column_] : Shown::Plain),
                     .width = std::size_t(1) + attribute(xml, u"MergeAcross").toUInt(),
                     .hasFormula = !attribute(xml, u"Formula").isEmpty()};
        } else if (xml.name() == u"Data" && !inComment_) {
            cell_.type = attribute(xml, u"Type");
        }
    }

    void setCell() {
        bool numeric = false;
        const double number = cell_.text.toDouble(&numeric);
        if (cell_.hasFormula && cell_.text.isEmpty() && cell_.type != u"String")
            row_.setText(column_, std::string(uncalculated));
        else if (cell_.type == u"Number" && numeric)
            setWorkbookNumber(row_, column_, number, cell_.shown, format_.days.value_or(DaySystem::From1900));
        else if (cell_.type == u"DateTime")
            row_.setText(column_, cell_.text.section(u'T', 0, 0).toStdString(), /*typed=*/true);
        else if (cell_.type == u"Boolean")
            row_.setText(column_, number != 0 ? "TRUE" : "FALSE");
        else if (!cell_.text.isEmpty())
            row_.setText(column_, workbookText(cell_.text));
        column_ += cell_.width;
    }

    /// Returns false once the sheet has ended, or the handler has had enough.
    bool take(const QXmlStreamReader& xml) {
        if (xml.isCharacters() && inData_ && !inComment_) {
            cell_.text += xml.text();
            if (static_cast<std::size_t>(cell_.text.size()) > limits::cellBytes)
                limits::refuseCell(reading_.source.name(), rowNumber_);
        }
        if (!xml.isStartElement() && !xml.isEndElement())
            return true;
        if (xml.name() == u"Comment" || xml.name() == u"Data")
            (xml.name() == u"Data" ? inData_ : inComment_) = xml.isStartElement();
        if (xml.isStartElement())
            open(xml);
        else if (xml.name() == u"Cell")
            setCell();
        return xml.isStartElement() || (xml.name() == u"Row" ? row_.finish() : xml.name() != u"Worksheet");
    }

    void readSheet(qsizetype wanted) {
        qsizetype sheet = -1;
        parse([&](const QXmlStreamReader& xml) {
            sheet += xml.isStartElement() && xml.name() == u"Worksheet" ? 1 : 0;
            return sheet != wanted || take(xml);
        });
    }

    const Reading& reading_;
    RowBuilder row_;
    TableFormat format_{.days = DaySystem::From1900};
    std::map<QString, Shown> styles_;
    std::vector<Shown> columnStyles_;
    CellFacts cell_;
    std::size_t column_ = 0;
    std::size_t nextRow_ = 0;
    qint64 rowNumber_ = 0;
    bool inData_ = false;
    bool inComment_ = false;
};

TableFormat readXmlWorkbook(const Reading& reading) {
    return XmlWorkbook(reading).read();
}

/// Excel's web pages name the same namespace.
bool isXmlWorkbook(QIODevice& device) {
    const QByteArray opening = openingText(device).toLower();
    return opening.startsWith('<') && opening.contains("urn:schemas-microsoft-com:office:spreadsheet") &&
           !opening.contains("<html");
}

}  // namespace

FileFormat xmlWorkbookFormat() {
    return {.name = "Excel 2003 XML",
            .suffixes = {"xml"},
            .recognises = isXmlWorkbook,
            .read = readXmlWorkbook,
            .hasSharedSuffixes = true};
}

}  // namespace gw
