#include "render/typesetting.h"

#include "base/text.h"
#include "exhibit/table_formats.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>
#include <QTextLine>
#include <QTextOption>
#include <QTransform>

#include <algorithm>
#include <deque>

namespace gw {
namespace {

constexpr double leftEdge = pageMarginMm * pointsPerMm;
constexpr double textWidth = textWidthMm * pointsPerMm;
constexpr double topEdge = pageMarginMm * pointsPerMm;
constexpr double bottomEdge = (pageHeightMm - pageMarginMm) * pointsPerMm;
constexpr double textHeight = bottomEdge - topEdge;

/// Text broken into lines.
struct Passage {
    Passage(const QString& text, const QString& family, double size, bool isBold, double measure,
            Qt::Alignment side = Qt::AlignLeft)
        : points(size), bold(isBold) {
        QTextLayout layout(printable(text).replace(u'\n', QChar::LineSeparator).replace(u'\t', u' '),
                           measuringFont(family, bold));
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid() && !text.isEmpty(); line = layout.createLine()) {
            line.setLineWidth(measure * 100 / points);
            const double spare = measure - (line.naturalTextWidth() * points / 100);
            const double centred = side == Qt::AlignHCenter ? spare / 2 : 0;
            lines.emplace_back(side == Qt::AlignRight ? spare : centred,
                               layout.text().mid(line.textStart(), line.textLength()).trimmed());
        }
        layout.endLayout();
    }

    [[nodiscard]] double leading() const { return 1.27 * points; }
    [[nodiscard]] double height() const { return static_cast<double>(lines.size()) * leading(); }

    std::vector<std::pair<double, QString>> lines;  ///< each with its indent
    double points;
    bool bold;
};

/// A figure or table, measured. A table's first row is its headings.
struct MeasuredExhibit {
    std::size_t block = 0;
    int figure = 0;
    Passage caption;
    Passage note;
    QSizeF picture;
    std::vector<double> widths;
    std::vector<std::vector<Passage>> rows;

    [[nodiscard]] double rowHeight(std::size_t row) const {
        return std::max(rows[row].front().leading(), std::ranges::max(rows[row], {}, &Passage::height).height()) + 2;
    }

    [[nodiscard]] double heightOf(std::size_t first, std::size_t count) const {
        double height = first + count >= rows.size() ? note.height() + 4 : 0;
        for (std::size_t row = first; row < std::min(rows.size(), first + count); ++row)
            height += rowHeight(row);
        return height;
    }

    /// A figure may shrink a little, and a long table may break, rather than leave a gap.
    [[nodiscard]] double leastHeight() const {
        return caption.height() + 8 + (0.75 * picture.height()) +
               heightOf(0, heightOf(0, rows.size()) < textHeight / 4 ? rows.size() : 5);
    }
};

/// Sets blocks down the page. A heading stays with what follows it, and an exhibit that does not fit floats to the next
/// page while the text goes on.
class Typesetter {
public:
    Typesetter(const IllustratedReport& illustrated, TypesetReport& out)
        : illustrated_(illustrated), blocks_(illustrated.report.blocks), out_(out) {}

    void set(const Progress& progress) {
        out_.places.resize(blocks_.size());
        startPage();
        if (std::ranges::none_of(blocks_, [](const Block& block) { return std::holds_alternative<TitlePage>(block); }))
            flow(passage(illustrated_.report.title, /*points=*/18, /*bold=*/true), 10);
        for (block_ = 0; block_ < blocks_.size(); ++block_) {
            progress.checkpoint();
            std::visit(*this, blocks_[block_]);
        }
        settle();
        for (const auto& [block, at] : listed_) {
            const Passage number =
                passage(QString::number(out_.places[block].page + 1), /*points=*/10, /*bold=*/false, Qt::AlignRight);
            out_.pages[at.page].words.push_back(
                {{leftEdge + number.lines[0].first, at.y + 10}, number.lines[0].second, 10});
        }
    }

    void operator()(const PageBreak& /*pageBreak*/) {
        settle();
        breakWanted_ = y_ > topEdge;
        out_.places[block_] = {here().page + (breakWanted_ ? 1 : 0), topEdge};
    }

    void operator()(const TitlePage& title) {
        reserve(0);
        y_ += 170;
        flow(passage(illustrated_.report.title, /*points=*/26, /*bold=*/true), 10);
        rule(1);
        y_ += 18;
        for (const QString& line : title.lines)
            flow(passage(line, /*points=*/13, /*bold=*/false), 12);
    }

    void operator()(const Contents& /*contents*/) {
        reserve(0);
        flow(passage(Text::tr("Contents"), /*points=*/15, /*bold=*/true), 8);
        for (std::size_t block = 0; block < blocks_.size(); ++block)
            if (const auto* heading = std::get_if<Heading>(&blocks_[block]))
                list(block, heading->whole(), heading->rank == Heading::Rank::Subsection ? 16 : 0);
        for (const std::size_t kind : {0U, 1U}) {
            y_ += 10;
            for (std::size_t block = 0; block < blocks_.size(); ++block)
                if (const auto* exhibit = std::get_if<NumberedExhibit>(&blocks_[block]);
                    exhibit != nullptr && exhibit->content.index() == kind)
                    list(block, exhibit->caption(), 0);
        }
    }

    void operator()(const Heading& heading) {
        // Exhibits stay in their section, unless that would leave much of a page empty.
        while (!floating_.empty() && room() < 0.3 * textHeight)
            turnPage();
        headings_.emplace_back(block_, passage(heading.number + "  " + heading.text,
                                               heading.rank == Heading::Rank::Subsection ? 12 : 15, /*bold=*/true));
    }

    void operator()(const Paragraph& paragraph) {
        const double indent = paragraph.number > 0 ? 26 : 0;
        const Passage text(paragraph.text(), illustrated_.fontFamily, bodyPoints, /*isBold=*/false, textWidth - indent);
        const bool leads = block_ + 1 < blocks_.size() && std::holds_alternative<Equation>(blocks_[block_ + 1]);
        reserve(std::min(text.height(), (paragraph.isBody ? 3 : 9) * text.leading()) + (leads ? 45 : 0));
        if (paragraph.number > 0)
            put(passage(QString::number(paragraph.number) + u'.', bodyPoints, /*bold=*/false), 0, 0);
        flow(text, 7, indent);
    }

    void operator()(const Equation& equation) {
        const auto widthOf = [&](const Fraction& term) {
            return std::max(symbols(term.numerator), symbols(term.denominator)) + (term.denominator.empty() ? 0 : 6);
        };
        const bool tall =
            std::ranges::any_of(equation.parts, [](const Fraction& term) { return !term.denominator.empty(); });
        reserve(tall ? 34 : 18);
        double x = leftEdge + (textWidth / 2);
        for (const Fraction& term : equation.parts)
            x -= widthOf(term) / 2;
        const double line = y_ + (tall ? 18 : bodyPoints);
        for (const Fraction& term : equation.parts) {
            const double width = widthOf(term);
            symbols(term.numerator,
                    QPointF(x + ((width - symbols(term.numerator)) / 2), line - (term.denominator.empty() ? 0 : 8)));
            symbols(term.denominator, QPointF(x + ((width - symbols(term.denominator)) / 2), line + 8));
            if (!term.denominator.empty())
                currentPage().rules.emplace_back(x + 1, line - 3.4, width - 2, 0.5);
            x += width;
        }
        y_ = line - bodyPoints;
        put(passage(QStringLiteral("(%1)").arg(equation.number), bodyPoints, /*bold=*/false, Qt::AlignRight), 0, 0);
        y_ = line + (tall ? 20 : 12);
    }

    void operator()(const NumberedExhibit& exhibit) {
        MeasuredExhibit measured = measure(exhibit);
        if (breakWanted_ || !headings_.empty())
            reserve(measured.leastHeight());
        if (floating_.empty() && measured.leastHeight() <= room())
            place(measured);
        else
            floating_.push_back(std::move(measured));
    }

private:
    [[nodiscard]] TypesetReport::PageContent& currentPage() { return out_.pages.back(); }
    [[nodiscard]] TypesetReport::Place here() const { return {static_cast<int>(out_.pages.size()) - 1, y_}; }
    [[nodiscard]] double room() const { return bottomEdge - y_; }

    [[nodiscard]] Passage passage(const QString& text, double points, bool bold,
                                  Qt::Alignment side = Qt::AlignLeft) const {
        return {text, illustrated_.fontFamily, points, bold, textWidth, side};
    }

    void put(const Passage& text, std::size_t line, double x) {
        if (line < text.lines.size())
            currentPage().words.push_back({{leftEdge + x + text.lines[line].first, y_ + text.points},
                                           text.lines[line].second,
                                           text.points,
                                           text.bold});
    }

    void rule(double thickness) { currentPage().rules.emplace_back(leftEdge, y_, textWidth, thickness); }

    /// Returns the width of the symbols, and also sets them on the page if a position is given.
    double symbols(const std::vector<Symbol>& all, std::optional<QPointF> at = {}) {
        double width = 0;
        const auto add = [&](const QString& text, double points, bool italic, double drop) {
            if (at && !text.isEmpty())
                currentPage().words.push_back({*at + QPointF(width, drop), text, points, false, italic});
            width +=
                QFontMetricsF(measuringFont(illustrated_.fontFamily, /*bold=*/false, italic)).horizontalAdvance(text) *
                points / 100;
        };
        for (const Symbol& symbol : all) {
            add(symbol.text, bodyPoints, symbol.italic, 0);
            add(symbol.subscript, /*points=*/7.5, /*italic=*/false, /*drop=*/2.2);
        }
        return width;
    }

    void startPage() {
        out_.pages.emplace_back();
        y_ = bottomEdge + 24;
        put(passage(illustrated_.report.footer(), /*points=*/7.5, /*bold=*/false), 0, 0);
        y_ -= 1.5;
        put(passage(QString::number(out_.pages.size()), /*points=*/9, /*bold=*/false, Qt::AlignRight), 0, 0);
        y_ = topEdge;
        breakWanted_ = false;
    }

    /// Starts a new page, and opens it with the exhibits that were waiting.
    void turnPage() {
        startPage();
        while (!floating_.empty() && (y_ == topEdge || floating_.front().leastHeight() <= room())) {
            place(floating_.front());
            floating_.pop_front();
        }
    }

    void settle() {
        if (!headings_.empty())
            reserve(0);
        while (!floating_.empty())
            turnPage();
    }

    /// Makes room for `height` and any pending headings, and sets those headings.
    void reserve(double height) {
        for (const auto& [block, heading] : headings_)
            height += heading.height() + 14;
        while (breakWanted_ || (y_ > topEdge && height > room()))
            turnPage();
        for (const auto& [block, heading] : std::exchange(headings_, {})) {
            y_ += y_ > topEdge ? 9 : 0;
            out_.places[block] = here();
            flow(heading, 5);
        }
        if (block_ < blocks_.size())
            out_.places[block_] = here();
    }

    void flow(const Passage& text, double after, double indent = 0) {
        for (std::size_t line = 0; line < text.lines.size(); ++line) {
            // A paragraph's last line must not stand alone at the top of a page.
            if (y_ > topEdge && text.leading() * (line + 2 == text.lines.size() && line > 0 ? 2 : 1) > room() + 1)
                startPage();
            put(text, line, indent);
            y_ += text.leading();
        }
        y_ += after;
    }

    void list(std::size_t block, const QString& text, double indent) {
        const Passage entry(text, illustrated_.fontFamily, /*size=*/10, /*isBold=*/false, textWidth - indent - 30);
        flow(entry, 0, indent);
        listed_.emplace_back(block, TypesetReport::Place{here().page, y_ - entry.leading()});
        y_ += 1;
    }

    [[nodiscard]] MeasuredExhibit measure(const NumberedExhibit& exhibit) const {
        MeasuredExhibit measured{block_,
                                 exhibit.number,
                                 passage(exhibit.caption(), /*points=*/10, /*bold=*/true),
                                 passage(exhibit.note(), /*points=*/8.5, /*bold=*/false),
                                 {0, 0}};
        const auto* table = std::get_if<Table>(&exhibit.content);
        if (table == nullptr) {
            measured.picture = sizeOnPage(illustrated_.inText.at(exhibit.number));
            return measured;
        }
        const TableLayout layout(*table, illustrated_.fontFamily);
        measured.widths = layout.widths;
        measured.rows.resize(table->columns.empty() ? 0 : table->rows.size() + 1);
        for (std::size_t c = 0; c < table->columns.size(); ++c) {
            const Qt::Alignment side = table->isNumeric(c) ? Qt::AlignRight : Qt::AlignLeft;
            for (std::size_t r = 0; r < measured.rows.size(); ++r)
                measured.rows[r].emplace_back(r == 0 ? table->columns[c].heading : table->textAt(r - 1, c),
                                              illustrated_.fontFamily, layout.points,
                                              r == 0 || table->rows[r - 1].emphasis,
                                              layout.widths[c] - (2 * TableLayout::padding), side);
        }
        return measured;
    }

    void placeRow(const MeasuredExhibit& table, std::size_t row) {
        const std::vector<Passage>& cells = table.rows[row];
        const std::size_t lines = std::ranges::max(cells, {}, &Passage::height).lines.size();
        for (std::size_t line = 0; line < std::max<std::size_t>(1, lines); ++line) {
            if (cells.front().leading() > room() + 1)
                startPage();  // only a row taller than a page
            double x = TableLayout::padding;
            for (std::size_t c = 0; c < cells.size(); x += table.widths[c++])
                put(cells[c], line, x);
            y_ += cells.front().leading();
        }
        y_ += 2;
    }

    void place(const MeasuredExhibit& exhibit) {
        y_ += y_ > topEdge ? 3 : 0;
        out_.places[exhibit.block] = here();
        flow(exhibit.caption, 3);
        if (!exhibit.picture.isEmpty()) {
            const QSizeF size = exhibit.picture *
                                std::clamp((room() - exhibit.note.height() - 2) / exhibit.picture.height(), 0.75, 1.0);
            currentPage().pictures.push_back(
                {exhibit.figure, {QPointF(leftEdge + ((textWidth - size.width()) / 2), y_), size}});
            y_ += size.height();
        }
        const auto header = [&] {
            rule(0.8);
            placeRow(exhibit, 0);
            rule(0.4);
        };
        for (std::size_t row = 0; row < exhibit.rows.size(); ++row) {
            if (row > 1 && exhibit.heightOf(row, row + 2 >= exhibit.rows.size() ? 2 : 1) > room()) {
                startPage();
                header();
            }
            row == 0 ? header() : placeRow(exhibit, row);
        }
        if (!exhibit.rows.empty())
            rule(0.8);
        y_ += 2;
        flow(exhibit.note, 12);
    }

    const IllustratedReport& illustrated_;
    const Blocks& blocks_;
    TypesetReport& out_;
    std::size_t block_ = 0;
    double y_ = topEdge;
    bool breakWanted_ = false;
    std::vector<std::pair<std::size_t, Passage>> headings_;
    std::deque<MeasuredExhibit> floating_;
    std::vector<std::pair<std::size_t, TypesetReport::Place>>
        listed_;  ///< the lines of the contents, which await their pages
};

}  // namespace

TypesetReport::TypesetReport(const IllustratedReport& illustrated, const Progress& progress) {
    Typesetter(illustrated, *this).set(progress);
}

void TypesetReport::paint(QPainter& painter, std::size_t page, const IllustratedReport& illustrated) const {
    const PageContent& content = pages.at(page);
    painter.save();
    painter.setPen(Qt::black);
    const QTransform whole = painter.transform();
    for (const Words& words : content.words) {
        painter.setTransform(
            QTransform(words.points / 100, 0, 0, words.points / 100, words.baseline.x(), words.baseline.y()) * whole);
        painter.setFont(measuringFont(illustrated.fontFamily, words.bold, words.italic));
        painter.drawText(QPointF(), words.text);
    }
    painter.restore();
    for (const QRectF& rule : content.rules)
        painter.fillRect(rule, Qt::black);
    for (const Picture& picture : content.pictures)
        illustrated.inText.at(picture.figure).play(painter, picture.place);
}

}  // namespace gw
