#pragma once

#include <QTreeWidget>

namespace gw {

/// Every page, under its section, in the order of the work. Where they do not all fit, other sections fold away.
class PageList : public QTreeWidget {
    Q_OBJECT

public:
    PageList();
    void showCurrent(const QString& id);

Q_SIGNALS:
    void chosen(const QString& id);

protected:
    void resizeEvent(QResizeEvent* event) override;
    [[nodiscard]] QSize sizeHint() const override { return {12 * fontMetrics().height(), 100}; }

private:
    void foldToFit();
};

}  // namespace gw
