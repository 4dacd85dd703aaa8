#include "base/text.h"
#include "exhibit/table_formats.h"
#include "render/document_layout.h"

#include <QBuffer>
#include <QPageLayout>
#include <QPageSize>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>
#include <QTextLine>
#include <QTextOption>

namespace gw {
namespace {

constexpr double textWidth = textWidthMm * pointsPerMm;
constexpr double textHeight = (pageHeightMm - (2 * pageMarginMm)) * pointsPerMm;

/// Wrapped text, laid out large and drawn scaled so that its size can be any fraction of a point.
class Passage {
public:
    Passage(const QString& text, const QString& family, double points, bool bold, double width,
            Qt::Alignment alignment = Qt::AlignLeft)
        : layout_(std::make_shared<QTextLayout>(printable(text).replace(u'\n', QChar::LineSeparator),
                                                measuringFont(family, bold))),
          points_(points) {
        QTextOption option(alignment);
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout_->setTextOption(option);
        layout_->beginLayout();
        for (QTextLine line = layout_->createLine(); line.isValid(); line = layout_->createLine())
            line.setLineWidth(width * 100 / points);
        layout_->endLayout();
    }

    [[nodiscard]] int lines() const { return layout_->text().isEmpty() ? 0 : layout_->lineCount(); }
    [[nodiscard]] double leading() const { return 1.3 * points_; }
    [[nodiscard]] double height() const { return lines() * leading(); }

    void drawLine(QPainter& painter, int line, QPointF at) const {
        painter.save();
        painter.translate(at);
        painter.scale(points_ / 100, points_ / 100);
        layout_->lineAt(line).draw(&painter, {});
        painter.restore();
    }

private:
    std::shared_ptr<QTextLayout> layout_;
    double points_;
};

/// Sets blocks down the page in points. A heading or a caption always stays with what follows it.
class PdfWriter {
public:
    PdfWriter(const IllustratedReport& illustrated, QPdfWriter& pdf)
        : illustrated_(illustrated), pdf_(pdf), painter_(&pdf) {
        painter_.scale(pdf.resolution() / 72.0, pdf.resolution() / 72.0);
        painter_.translate(pageMarginMm * pointsPerMm, pageMarginMm * pointsPerMm);
        footer();
        flow(passage(illustrated.report.title, 17, true), 6);
        flow(passage(illustrated.report.subtitle, 9.5, false), 12);
    }

    void operator()(const Heading& heading) {
        heading_ = passage(QString::number(++sections_) + "  " + heading.text, 13, true);
    }

    void operator()(const Paragraph& paragraph) {
        const Passage text = passage(paragraph.text, 9.5, false);
        reserve(std::min(text.height(), 4 * text.leading()));
        flow(text, 7);
    }

    void operator()(const NumberedExhibit& exhibit) {
        const Passage caption = passage(exhibit.caption(), 9.5, true);
        const Passage note = passage(exhibit.note(), 8, false);
        if (const auto* table = std::get_if<Table>(&exhibit.content)) {
            writeTable(*table, caption, note.height());
        } else {
            const Drawing& drawing = illustrated_.inText.at(exhibit.number);
            const QSizeF size = sizeOnPage(drawing);
            reserve(caption.height() + size.height() + note.height() + 6);
            flow(caption, 3);
            drawing.play(painter_, QRectF(QPointF((textWidth - size.width()) / 2, y_), size));
            y_ += size.height();
        }
        y_ += 3;
        flow(note, 14);
    }

private:
    using Cells = std::vector<Passage>;

    [[nodiscard]] Passage passage(const QString& text, double points, bool bold) const {
        return {text, illustrated_.fontFamily, points, bold, textWidth};
    }

    void footer() {
        Passage(QString::number(++page_), illustrated_.fontFamily, 8, false, textWidth, Qt::AlignHCenter)
            .drawLine(painter_, 0, {0, textHeight + 22});
    }

    void newPage() {
        pdf_.newPage();
        y_ = 0;
        footer();
    }

    /// Makes room for `height` and any heading that is waiting, and sets that heading.
    void reserve(double height) {
        if (y_ > 0 && y_ + height + (heading_ ? heading_->height() + 14 : 0) > textHeight)
            newPage();
        if (heading_) {
            y_ += y_ > 0 ? 8 : 0;
            flow(*heading_, 6);
            heading_.reset();
        }
    }

    void flow(const Passage& text, double after) {
        for (int line = 0; line < text.lines(); ++line) {
            if (y_ + text.leading() > textHeight + 1)
                newPage();
            text.drawLine(painter_, line, {0, y_});
            y_ += text.leading();
        }
        y_ += after;
    }

    void rule(double thickness) { painter_.fillRect(QRectF(0, y_, textWidth, thickness), Qt::black); }

    static double heightOf(const Cells& cells) {
        return std::max(cells.front().leading(), std::ranges::max(cells, {}, &Passage::height).height()) + 3;
    }

    void writeRow(const Cells& cells, const TableLayout& layout) {
        y_ += 2;
        for (int line = 0; line < std::max(1, std::ranges::max(cells, {}, &Passage::lines).lines()); ++line) {
            if (y_ + cells.front().leading() > textHeight + 1)  // only a row taller than a page
                newPage();
            double x = TableLayout::padding;
            for (std::size_t c = 0; c < cells.size(); x += layout.widths[c++])
                if (line < cells[c].lines())
                    cells[c].drawLine(painter_, line, {x, y_});
            y_ += cells.front().leading();
        }
        y_ += 1;
    }

    void writeTable(const Table& table, const Passage& caption, double noteHeight) {
        const TableLayout layout(table, illustrated_.fontFamily);
        std::vector<Cells> rows(table.rows.size() + 1);
        for (std::size_t c = 0; c < table.columns.size(); ++c) {
            const Qt::Alignment side = table.isNumeric(c) ? Qt::AlignRight : Qt::AlignLeft;
            for (std::size_t r = 0; r < rows.size(); ++r)
                rows[r].emplace_back(r == 0 ? table.columns[c].heading : table.textAt(r - 1, c),
                                     illustrated_.fontFamily, layout.points, r == 0 || table.rows[r - 1].emphasis,
                                     layout.widths[c] - (2 * TableLayout::padding), side);
        }
        const auto heightFrom = [&](std::size_t first, std::size_t count) {
            double height = first + count >= rows.size() ? noteHeight + 4 : 0;
            for (std::size_t r = first; r < std::min(rows.size(), first + count); ++r)
                height += heightOf(rows[r]);
            return height;
        };
        const auto header = [&] {
            rule(0.8);
            writeRow(rows.front(), layout);
            rule(0.4);
        };
        reserve(caption.height() + 3 + heightFrom(0, heightFrom(0, rows.size()) < textHeight / 2 ? rows.size() : 4));
        flow(caption, 3);
        header();
        for (std::size_t r = 1; r < rows.size(); ++r) {
            if (r > 1 && y_ + heightFrom(r, r + 2 >= rows.size() ? 2 : 1) > textHeight) {
                newPage();
                header();
            }
            writeRow(rows[r], layout);
        }
        rule(0.8);
    }

    const IllustratedReport& illustrated_;
    QPdfWriter& pdf_;
    QPainter painter_;
    std::optional<Passage> heading_;
    double y_ = 0;
    int page_ = 0;
    int sections_ = 0;
};

}  // namespace

QByteArray reportPdf(const IllustratedReport& illustrated, const Progress& progress) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter pdf(&buffer);
        pdf.setTitle(illustrated.report.title);
        pdf.setCreator("Gamma Workbench");
        pdf.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
        PdfWriter writer(illustrated, pdf);
        for (const Block& block : illustrated.report.blocks) {
            progress.checkpoint();
            std::visit(writer, block);
        }
    }
    return buffer.data();
}

}  // namespace gw
