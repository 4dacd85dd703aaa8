#pragma once

#include "pages/page.h"

#include <QMenu>

class QLabel;

namespace gw {

class FigureView;
class TableView;

/// The pinned exhibits in their order, and the way to the report.
class ExhibitsPage : public Page {
    Q_OBJECT

public:
    explicit ExhibitsPage(Exporter& exporter);
    void addExports(QMenu& menu) override;

protected:
    void refresh() override;

private:
    [[nodiscard]] const PinnedExhibit* selected() const;
    void showList(const QStringList& states);
    void preview();
    void move(int by);
    void edit();
    void update();

    TableView* list_;
    FigureView* figure_;
    TableView* table_;
    QLabel* note_;
    QWidget* actions_;
    LatestJob updating_;
};

}  // namespace gw
