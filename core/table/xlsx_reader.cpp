#include "base/error.h"
#include "base/text.h"
#include "table/dates.h"
#include "table/formats.h"
#include "table/limits.h"
#include "table/zip.h"

#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace gw {
namespace {

enum class Shown : std::uint8_t { Plain, Date, Percent };

/// ECMA-376 part 1, 18.8.30: the built-in formats, then the letters of a custom one.
Shown shownBy(int id, QString code) {
    static const QRegularExpression literals(R"("[^"]*"|\[[^\]]*\]|[\\_*].|General)",
                                             QRegularExpression::CaseInsensitiveOption);
    code = code.remove(literals).toLower();
    const bool builtInDate =
        (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
    if (code.isEmpty() ? builtInDate : code.contains(u'd') || code.contains(u'y'))
        return Shown::Date;
    return id == 9 || id == 10 || code.contains(u'%') ? Shown::Percent : Shown::Plain;
}

QString attribute(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& entry : xml.attributes())
        if (entry.name() == name)
            return entry.value().toString();
    return {};
}

/// "AB12" is column 27, from 0.
std::size_t columnOf(const QString& reference) {
    std::size_t column = 0;
    for (qsizetype i = 0; i < std::min<qsizetype>(reference.size(), 5) && reference[i] >= u'A' && reference[i] <= u'Z';
         ++i)
        column = (26 * column) + (reference[i].unicode() - u'A' + 1);
    return column - 1;
}

class Workbook {
public:
    explicit Workbook(const Reading& reading)
        : reading_(reading), zip_(reading.device, reading.source.name()), row_(reading) {
        if (!zip_.paths().contains("xl/workbook.xml"))
            throw FileError(Text::tr("%1 is an archive but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.")
                                .arg(reading.source.name()));
    }

    TableFormat read() {
        const QString path = findSheet();
        readStyles();
        readStrings();
        readCells(path);
        return format_;
    }

private:
    /// Calls `visit` at each token until it returns false. An absent optional part has none.
    void parse(const QString& path, const std::function<bool(const QXmlStreamReader&)>& visit) {
        QXmlStreamReader xml;
        bool wanted = true;
        std::size_t sinceToken = 0;
        zip_.stream(path, [&](const QByteArray& block) {
            reading_.progress.checkpoint();
            xml.addData(block);
            sinceToken += static_cast<std::size_t>(block.size());
            while (wanted && xml.readNext() != QXmlStreamReader::Invalid && !xml.isEndDocument() && !xml.isDTD()) {
                wanted = visit(xml);
                sinceToken = 0;
            }
            if (xml.isDTD() || sinceToken > limits::rowBytes ||
                (xml.hasError() && xml.error() != QXmlStreamReader::PrematureEndOfDocumentError))
                refuse();
            return wanted;
        });
    }

    [[noreturn]] void refuse() const {
        throw FileError(Text::tr("%1 is a damaged workbook. Open it in a spreadsheet and save it again.")
                            .arg(reading_.source.name()));
    }

    static bool opens(const QXmlStreamReader& xml, QStringView name) {
        return xml.isStartElement() && xml.name() == name;
    }
    static bool closes(const QXmlStreamReader& xml, QStringView name) {
        return xml.isEndElement() && xml.name() == name;
    }

    QString findSheet() {
        std::map<QString, QString> worksheets;
        parse("xl/_rels/workbook.xml.rels", [&](const QXmlStreamReader& xml) {
            if (opens(xml, u"Relationship")) {
                const QString target = attribute(xml, u"Target");
                const QString path = target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath("xl/" + target);
                const QString type = attribute(xml, u"Type").section(u'/', -1);
                (type == "worksheet" ? worksheets[attribute(xml, u"Id")] : parts_[type]) = path;
            }
            return true;
        });
        QStringList paths;
        format_.from1904 = false;
        parse("xl/workbook.xml", [&](const QXmlStreamReader& xml) {
            if (opens(xml, u"workbookPr") && QStringList{"1", "true"}.contains(attribute(xml, u"date1904")))
                format_.from1904 = true;
            if (opens(xml, u"sheet") && worksheets.contains(attribute(xml, u"id"))) {
                format_.sheets.append(attribute(xml, u"name"));
                paths.append(worksheets[attribute(xml, u"id")]);
            }
            return true;
        });
        return paths[chooseSheet(reading_, format_)];
    }

    void readStyles() {
        if (!parts_.contains("styles"))
            return;
        std::map<int, QString> codes;
        bool inCells = false;
        parse(parts_["styles"], [&](const QXmlStreamReader& xml) {
            if (opens(xml, u"numFmt"))
                codes[attribute(xml, u"numFmtId").toInt()] = attribute(xml, u"formatCode");
            inCells = inCells || opens(xml, u"cellXfs");
            if (inCells && opens(xml, u"xf")) {
                const int id = attribute(xml, u"numFmtId").toInt();
                styles_.push_back(shownBy(id, codes[id]));
            }
            return !closes(xml, u"cellXfs");
        });
    }

    /// Gathers the text of `t` and `v` elements, but not of phonetic guides.
    void gather(const QXmlStreamReader& xml) {
        if (xml.isStartElement() || xml.isEndElement()) {
            if (xml.name() == u"rPh")
                phonetic_ = xml.isStartElement();
            inText_ = xml.isStartElement() && !phonetic_ && (xml.name() == u"t" || xml.name() == u"v");
        } else if (inText_ && xml.isCharacters()) {
            text_ += xml.text();
            if (static_cast<std::size_t>(text_.size()) > limits::cellBytes)
                limits::refuseCell(reading_.source.name(), rowNumber_);
        }
    }

    std::string takeText() { return std::exchange(text_, {}).replace("_x000D_", "").toStdString(); }

    void readStrings() {
        if (!parts_.contains("sharedStrings"))
            return;
        qint64 bytes = 0;
        parse(parts_["sharedStrings"], [&](const QXmlStreamReader& xml) {
            gather(xml);
            if (closes(xml, u"si"))
                bytes += static_cast<qint64>(strings_.emplace_back(takeText()).size() + sizeof(std::string));
            if (bytes > limits::workbookTextBytes)
                throw FileError(Text::tr("%1 holds more text than the limit of %2 MiB. Save the sheet as CSV.")
                                    .arg(reading_.source.name(), QString::number(limits::workbookTextBytes >> 20)));
            return true;
        });
    }

    void setCell(std::size_t column, const QString& type, std::size_t style, bool formula) {
        bool numeric = false;
        const double number = text_.toDouble(&numeric);
        std::string text = takeText();
        const Shown shown = style < styles_.size() ? styles_[style] : Shown::Plain;
        if (type == "s" && !text.empty()) {
            if (!numeric || !(number >= 0) || number >= static_cast<double>(strings_.size()))
                refuse();
            row_.setText(column, strings_[static_cast<std::size_t>(number)]);
        } else if (type == "b") {
            row_.setText(column, number != 0 ? "TRUE" : "FALSE");
        } else if (!numeric || (!type.isEmpty() && type != "n")) {
            row_.setText(column, text.empty() && formula && type != "str" ? "#UNCALCULATED!" : std::move(text));
        } else if (const QDate date = excelDate(number, format_.from1904.value_or(false));
                   shown == Shown::Date && date.isValid()) {
            row_.setText(column, date.toString(Qt::ISODate).toStdString(), true);
        } else if (shown == Shown::Percent) {
            row_.setText(column, QString::number(100 * number, 'g', 15).toStdString() + '%', true);
        } else {
            row_.setNumber(column, number);
        }
    }

    void readCells(const QString& path) {
        std::size_t column = 0;
        std::size_t style = 0;
        QString type;
        bool formula = false;
        bool ended = false;
        parse(path, [&](const QXmlStreamReader& xml) {
            gather(xml);
            if (opens(xml, u"row")) {
                rowNumber_ = std::max<qint64>(rowNumber_ + 1, attribute(xml, u"r").toInt());
                row_.start(rowNumber_);
                column = 0;
            } else if (opens(xml, u"c")) {
                const QString reference = attribute(xml, u"r");
                column = reference.isEmpty() ? column : columnOf(reference);
                type = attribute(xml, u"t");
                style = attribute(xml, u"s").toUInt();
                formula = false;
            } else if (closes(xml, u"c")) {
                setCell(column++, type, style, formula);
            } else if (closes(xml, u"row") && !row_.finish()) {
                ended = true;
                return false;
            }
            formula = formula || opens(xml, u"f");
            ended = ended || closes(xml, u"sheetData");
            return true;
        });
        if (!ended)
            refuse();
    }

    const Reading& reading_;
    ZipReader zip_;
    RowBuilder row_;
    TableFormat format_;
    std::map<QString, QString> parts_;
    std::vector<Shown> styles_;
    std::deque<std::string> strings_;
    QString text_;
    qint64 rowNumber_ = 0;
    bool inText_ = false;
    bool phonetic_ = false;
};

}  // namespace

TableFormat readXlsx(const Reading& reading) {
    return Workbook(reading).read();
}

}  // namespace gw
