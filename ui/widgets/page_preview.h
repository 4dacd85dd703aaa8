#pragma once

#include "render/typesetting.h"

#include <QAbstractScrollArea>
#include <QPixmap>

namespace gw {

/// A typeset report's pages, one under another, as wide as the view.
class PagePreview : public QAbstractScrollArea {
    Q_OBJECT

public:
    struct Pages {
        IllustratedReport illustrated;
        TypesetReport typeset;
    };

    PagePreview();

    /// Shows new pages, and keeps the scroll position.
    void display(std::shared_ptr<const Pages> pages);
    void showBlock(std::size_t block);

    /// The pages on display; null until there are some.
    [[nodiscard]] const Pages* pages() const { return pages_.get(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] double scale() const;
    [[nodiscard]] double pitch() const;
    void setRange();

    std::shared_ptr<const Pages> pages_;
    std::map<std::size_t, QPixmap> painted_;
};

}  // namespace gw
