#pragma once

#include "render/document_layout.h"

#include <QRectF>

namespace gw {

/// A report set on A4 pages, as plain data: the PDF and the preview paint the same marks. Lengths are in points from
/// the page's top left corner.
struct TypesetReport {
    struct Words {
        QPointF baseline;
        QString text;
        double points = bodyPoints;
        bool bold = false;
        bool italic = false;
    };

    struct Picture {
        int figure = 0;
        QRectF place;
    };

    struct PageContent {
        std::vector<Words> words;
        std::vector<QRectF> rules;
        std::vector<Picture> pictures;
    };

    /// Where a block begins.
    struct Place {
        int page = 0;
        double y = 0;
    };

    /// Typesets the report. This is slow, so call it on a worker thread.
    explicit TypesetReport(const IllustratedReport& illustrated, const Progress& progress = {});

    void paint(QPainter& painter, std::size_t page, const IllustratedReport& illustrated) const;

    std::vector<PageContent> pages;
    std::vector<Place> places;  ///< one for each of the report's blocks
};

}  // namespace gw
