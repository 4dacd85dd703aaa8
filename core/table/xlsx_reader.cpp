#include "base/error.h"
#include "base/text.h"
#include "table/dates.h"
#include "table/file_format.h"
#include "table/limits.h"
#include "table/other_formats.h"
#include "table/reading.h"
#include "table/workbook_cells.h"
#include "table/zip.h"

#include <QDir>
#include <QIODevice>
#include <QRegularExpression>
#include <QUrl>
#include <QXmlStreamReader>

namespace gw {
namespace {

/// "AB12" is column 27, from 0.
std::size_t columnOf(const QString& reference) {
    std::size_t column = 0;
    for (qsizetype i = 0; i < std::min<qsizetype>(reference.size(), 5) && reference[i] >= u'A' && reference[i] <= u'Z';
         ++i)
        column = (26 * column) + (reference[i].unicode() - u'A' + 1);
    return column - 1;
}

/// XML cannot hold every character, so Excel writes _x000A_ for a line feed and _x005F_ for an underscore.
QString unescaped(QString text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    for (qsizetype at = 0; (at = text.indexOf(u"_x", at)) >= 0; ++at)
        if (const QRegularExpressionMatch match = escape.match(text.mid(at, 7)); match.hasMatch())
            text.replace(at, 7, QChar(match.captured(1).toUShort(nullptr, 16)));
    return text;
}

bool isTrue(const QString& flag) {
    return flag == u"1" || flag == u"true";
}

bool mayBePlaceholder(QStringView result) {
    bool numeric = false;
    return result.trimmed().isEmpty() || result.startsWith(u'#') || (result.toDouble(&numeric) == 0 && numeric);
}

/// What a cell's element says of it, apart from its value.
struct CellFacts {
    QString type;
    std::size_t style = 0;
    bool hasFormula = false;
    bool hasValue = false;
};

class Workbook {
public:
    explicit Workbook(const Reading& reading)
        : reading_(reading), zip_(reading.device, reading.source.name()), row_(reading) {}

    TableFormat read() {
        sheetPath_ = findSheet();
        readStyles();
        readStrings();
        readCells();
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

    [[noreturn]] void refuse() const { refuseWorkbook(reading_.source); }

    static bool opens(const QXmlStreamReader& xml, QStringView name) {
        return xml.isStartElement() && xml.name() == name;
    }
    static bool closes(const QXmlStreamReader& xml, QStringView name) {
        return xml.isEndElement() && xml.name() == name;
    }

    struct Relationship {
        QString id;
        QString type;
        QString path;
    };

    /// Of a part, or of the whole package if `part` is empty.
    std::vector<Relationship> relationshipsOf(const QString& part) {
        const QString folder = part.left(part.lastIndexOf(u'/') + 1);
        const QString path = folder + "_rels/" + part.mid(folder.size()) + ".rels";
        std::vector<Relationship> found;
        if (!zip_.paths().contains(path, Qt::CaseInsensitive))
            return found;
        parse(path, [&](const QXmlStreamReader& xml) {
            if (opens(xml, u"Relationship")) {
                const QString target =
                    QUrl::fromPercentEncoding(attribute(xml, u"Target").replace(u'\\', u'/').toUtf8());
                found.push_back({attribute(xml, u"Id"), attribute(xml, u"Type").section(u'/', -1),
                                 target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath(folder + target)});
            }
            return true;
        });
        return found;
    }

    QString findWorkbook() {
        QString path = "xl/workbook.xml";
        for (const Relationship& part : relationshipsOf({}))
            path = part.type == "officeDocument" ? part.path : path;
        if (!zip_.paths().contains(path, Qt::CaseInsensitive) || path.endsWith(".bin"))
            refuseArchive(reading_.source, zip_.paths());
        return path;
    }

    QString findSheet() {
        const QString workbook = findWorkbook();
        std::map<QString, QString> worksheets;
        for (const Relationship& part : relationshipsOf(workbook))
            (part.type == "worksheet" ? worksheets[part.id] : parts_[part.type]) = part.path;
        QStringList paths;
        parse(workbook, [&](const QXmlStreamReader& xml) {
            if (opens(xml, u"workbookPr") && isTrue(attribute(xml, u"date1904")))
                days_ = DaySystem::From1904;
            if (opens(xml, u"calcPr"))
                awaitsCalculation_ = isTrue(attribute(xml, u"fullCalcOnLoad"));
            if (opens(xml, u"sheet") && worksheets.contains(attribute(xml, u"id"))) {
                format_.sheets.append(unescaped(attribute(xml, u"name")));
                paths.append(worksheets[attribute(xml, u"id")]);
                if (attribute(xml, u"state").endsWith("hidden", Qt::CaseInsensitive))
                    format_.hiddenSheets.append(format_.sheets.back());
            }
            return true;
        });
        format_.days = days_;
        return paths[chooseSheet(reading_, format_)];
    }

    /// Programs that write formulas without working them out store 0, empty text or an error, and either ask the
    /// spreadsheet to calculate on loading or say nothing of calculation. Some ask that as well as storing true
    /// results, so one result of any other kind clears them all.
    bool resultsArePlaceholders() {
        if (!awaitsCalculation_ || std::exchange(lookedAhead_, true))
            return awaitsCalculation_;
        const std::unique_ptr<QIODevice> device = reading_.source.open();
        const Reading again{reading_.source, *device, reading_.options, reading_.handler, reading_.progress};
        bool formula = false;
        bool result = false;
        Workbook(again).parse(sheetPath_, [&](const QXmlStreamReader& xml) {
            formula = (formula || opens(xml, u"f")) && !closes(xml, u"c");
            awaitsCalculation_ = !(result && xml.isCharacters() && !mayBePlaceholder(xml.text()));
            result = formula && opens(xml, u"v");
            return awaitsCalculation_;
        });
        return awaitsCalculation_;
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

    std::string takeText() { return workbookText(unescaped(std::exchange(text_, {}))); }

    void readStrings() {
        if (!parts_.contains("sharedStrings"))
            return;
        qint64 bytes = 0;
        parse(parts_["sharedStrings"], [&](const QXmlStreamReader& xml) {
            gather(xml);
            if (closes(xml, u"si"))
                bytes += static_cast<qint64>(strings_.emplace_back(takeText()).size() + sizeof(std::string));
            checkWorkbookText(reading_.source, bytes);
            return true;
        });
    }

    bool isUncalculated(const CellFacts& cell) {
        const bool isBlank = text_.isEmpty() && (!cell.hasValue || cell.type != "str");
        return cell.hasFormula &&
               (isBlank || (cell.type != "s" && mayBePlaceholder(text_) && resultsArePlaceholders()));
    }

    void setCell(std::size_t column, const CellFacts& cell) {
        const bool lacksResult = isUncalculated(cell);
        bool numeric = false;
        const double number = text_.toDouble(&numeric);
        std::string text = takeText();
        const Shown shown = cell.style < styles_.size() ? styles_[cell.style] : Shown::Plain;
        if (lacksResult) {
            row_.setText(column, std::string(uncalculated));
        } else if (cell.type == "s" && !text.empty()) {
            if (!numeric || !(number >= 0) || number >= static_cast<double>(strings_.size()))
                refuse();
            row_.setText(column, strings_[static_cast<std::size_t>(number)]);
        } else if (cell.type == "b" && !text.empty()) {
            row_.setText(column, number != 0 || text == "true" ? "TRUE" : "FALSE");
        } else if (numeric && (cell.type.isEmpty() || cell.type == "n")) {
            setWorkbookNumber(row_, column, number, shown, days_);
        } else if (!text.empty()) {
            row_.setText(column, std::move(text));
        }
    }

    /// Some programs write a cell's text both inline and as its value. The later one is kept.
    void noteChild(const QXmlStreamReader& xml, CellFacts& cell) {
        cell.hasFormula = cell.hasFormula || opens(xml, u"f");
        if (opens(xml, u"v") || opens(xml, u"is")) {
            earlierText_ = std::exchange(text_, {});
            cell.hasValue = true;
        } else if ((closes(xml, u"v") || closes(xml, u"is")) && text_.isEmpty()) {
            text_ = std::exchange(earlierText_, {});
        }
    }

    void readCells() {
        std::size_t column = 0;
        CellFacts cell;
        bool ended = false;
        parse(sheetPath_, [&](const QXmlStreamReader& xml) {
            gather(xml);
            if (opens(xml, u"row")) {
                rowNumber_ = std::max<qint64>(rowNumber_ + 1, attribute(xml, u"r").toInt());
                row_.start(rowNumber_);
                column = 0;
            } else if (opens(xml, u"c")) {
                const QString reference = attribute(xml, u"r");
                column = reference.isEmpty() ? column : columnOf(reference);
                cell = {.type = attribute(xml, u"t"), .style = attribute(xml, u"s").toUInt()};
            } else if (closes(xml, u"c")) {
                setCell(column++, cell);
            } else if (closes(xml, u"row") && !row_.finish()) {
                ended = true;
                return false;
            }
            noteChild(xml, cell);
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
    QString sheetPath_;
    DaySystem days_ = DaySystem::From1900;
    bool awaitsCalculation_ = true;
    bool lookedAhead_ = false;
    std::map<QString, QString> parts_;
    std::vector<Shown> styles_;
    std::deque<std::string> strings_;
    QString text_;
    QString earlierText_;
    qint64 rowNumber_ = 0;
    bool inText_ = false;
    bool phonetic_ = false;
};

TableFormat readXlsx(const Reading& reading) {
    return Workbook(reading).read();
}

bool isZipArchive(QIODevice& device) {
    return device.peek(4) == "PK\x03\x04";
}

}  // namespace

FileFormat xlsxFormat() {
    return {.name = "Excel", .suffixes = {"xlsx", "xlsm"}, .recognises = isZipArchive, .read = readXlsx};
}

}  // namespace gw
