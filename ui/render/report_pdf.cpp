#include "render/typesetting.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <QStringEncoder>

#include <map>

namespace gw {

namespace {

struct Bookmark {
    QString title;
    TypesetReport::Place place;
    bool nested = false;  ///< whether it goes under the last bookmark that is not nested
};

/// QPdfWriter cannot write an outline, so one is appended.
/// An incremental update, as in ISO 32000-1, 7.5.6, with the outline of 12.3.3.
QByteArray withBookmarks(QByteArray pdf, const std::vector<Bookmark>& bookmarks) {
    const auto last = [&](const char* opening, const char* pattern) {
        return QRegularExpression(pattern, QRegularExpression::DotMatchesEverythingOption)
            .match(QString::fromLatin1(pdf.mid(std::max<qsizetype>(0, pdf.lastIndexOf(opening)))));
    };
    const QRegularExpressionMatch trailer =
        last("trailer", R"(/Size (\d+)(.*/Root (\d+) 0 R.*)>>\s*startxref\s+(\d+))");
    const QString tree = last("/Kids", R"(\[([^\]]*)\])").captured(1).simplified();
    const QRegularExpressionMatch catalogue =
        QRegularExpression(R"(/Type /Catalog([^>]*)>>)").match(QString::fromLatin1(pdf.left(4096)));
    if (bookmarks.empty() || !trailer.hasMatch() || !catalogue.hasMatch())
        return pdf;

    const int root = trailer.captured(1).toInt();
    std::map<int, std::vector<int>> children;
    std::map<int, QString> objects;
    for (int number = root, parent = root; const Bookmark& mark : bookmarks) {
        const int above = mark.nested ? parent : root;
        children[above].push_back(++number);
        parent = mark.nested ? parent : number;
        objects[number] = QStringLiteral("/Title <FEFF%1> /Parent %2 0 R /Dest [%3 0 R /XYZ 0 %4 null]")
                              .arg(QByteArray(QStringEncoder(QStringEncoder::Utf16BE)(mark.title)).toHex())
                              .arg(above)
                              .arg(tree.split(" 0 R").value(mark.place.page).trimmed())
                              .arg(qRound((pageHeightMm * pointsPerMm) - mark.place.y + 10));
    }
    for (const auto& [parent, numbers] : children) {
        objects[parent] += QStringLiteral(" /First %1 0 R /Last %2 0 R /Count %3")
                               .arg(numbers.front())
                               .arg(numbers.back())
                               .arg(parent == root ? bookmarks.size() : numbers.size());
        for (std::size_t i = 1; i < numbers.size(); ++i) {
            objects[numbers[i - 1]] += QStringLiteral(" /Next %1 0 R").arg(numbers[i]);
            objects[numbers[i]] += QStringLiteral(" /Prev %1 0 R").arg(numbers[i - 1]);
        }
    }
    objects[root] += " /Type /Outlines";
    objects[trailer.captured(3).toInt()] =
        "/Type /Catalog" + catalogue.captured(1) + QStringLiteral("/Outlines %1 0 R /PageMode /UseOutlines").arg(root);
    QString index = "xref\n0 1\n0000000000 65535 f \n";
    for (const auto& [number, body] : objects) {
        index += QStringLiteral("%1 1\n%2 00000 n \n").arg(number).arg(pdf.size(), 10, 10, QChar(u'0'));
        pdf += (QString::number(number) + " 0 obj\n<< " + body + " >>\nendobj\n").toLatin1();
    }
    return pdf + (index +
                  QStringLiteral("trailer\n<< /Size %1%2/Prev %3 >>\nstartxref\n%4\n")
                      .arg(objects.rbegin()->first + 1)
                      .arg(trailer.captured(2), trailer.captured(4))
                      .arg(pdf.size()) +
                  "%%EOF\n")
                     .toLatin1();
}

}  // namespace

QByteArray reportPdf(const IllustratedReport& illustrated, const Progress& progress) {
    const TypesetReport typeset(illustrated, progress);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter pdf(&buffer);
        pdf.setTitle(illustrated.report.title);
        pdf.setCreator("Gamma Workbench");
        pdf.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
        QPainter painter(&pdf);
        painter.scale(pdf.resolution() / 72.0, pdf.resolution() / 72.0);
        for (std::size_t page = 0; page < typeset.pages.size(); ++page) {
            progress.checkpoint();
            if (page > 0)
                pdf.newPage();
            typeset.paint(painter, page, illustrated);
        }
    }
    std::vector<Bookmark> bookmarks;
    for (std::size_t i = 0; i < typeset.places.size(); ++i) {
        const Block& block = illustrated.report.blocks[i];
        if (const auto* heading = std::get_if<Heading>(&block))
            bookmarks.push_back({heading->whole(), typeset.places[i], heading->rank == Heading::Rank::Subsection});
        if (const auto* exhibit = std::get_if<NumberedExhibit>(&block))
            bookmarks.push_back({exhibit->caption(), typeset.places[i], true});
    }
    return withBookmarks(buffer.data(), bookmarks);
}

}  // namespace gw
