#pragma once

#include "widgets/figure_view.h"

#include <QTabBar>

namespace gw {

/// A sheet's figures: side by side if each has room, and otherwise one at a time, under tabs.
class FigureGallery : public QWidget {
    Q_OBJECT

public:
    FigureGallery();

    void display(const Sheet& sheet, const HouseStyle& style);
    void setSelected(const std::set<int>& events, const std::set<int>& rows);
    /// The least height at which every plot can be read.
    [[nodiscard]] int heightNeeded() const;

Q_SIGNALS:
    void picked(const std::vector<Point>& points, bool added);
    /// `at` is the place in a plot that was clicked, if one was.
    void menuWanted(std::size_t figure, const std::optional<Annotation>& at, QPoint onScreen);
    void editWanted(std::size_t figure);
    void legendClicked(std::size_t figure, const QString& name);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();

    QTabBar* tabs_;
    QWidget* row_;
    std::vector<FigureView*> views_;
    bool isPair_ = false;
    int rowsOfPlots_ = 1;
};

}  // namespace gw
