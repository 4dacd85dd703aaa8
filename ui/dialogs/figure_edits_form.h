#pragma once

#include "exhibit/edits.h"

#include <QTabWidget>

#include <array>

class QCheckBox;
class QDoubleSpinBox;
class QLineEdit;
class QPlainTextEdit;
namespace gw {

/// The fields for everything that the user may change about one figure.
class FigureEditsForm : public QTabWidget {
    Q_OBJECT

public:
    /// `size` is the figure's printed size in millimetres, with those edits.
    FigureEditsForm(Figure figure, ExhibitEdits edits, QSizeF size);

    /// The edits now in the form. Throws SettingError if a field cannot be read.
    [[nodiscard]] ExhibitEdits edits() const;
    [[nodiscard]] double dpi() const;

Q_SIGNALS:
    void changed();

private:
    struct LegendRow {
        QString name;
        QCheckBox* shown = nullptr;
        QLineEdit* label = nullptr;
    };
    /// A note has both places. A line has the one along the axis that it crosses.
    struct MarkRow {
        QWidget* whole = nullptr;
        QLineEdit* text = nullptr;
        QLineEdit* x = nullptr;
        QLineEdit* y = nullptr;
        int plot = 0;
    };

    QWidget* makeWords(QSizeF size);
    QWidget* makeAxes();
    QWidget* makeLegend();
    QWidget* makeMarks();
    void addMark(const QString& text, std::optional<double> x, std::optional<double> y, int plot = 0);
    QLineEdit* watched(QLineEdit* field) const;
    [[nodiscard]] QString directionOf(bool isX) const;
    void readLegend(ExhibitEdits& edits) const;
    void readMarks(ExhibitEdits& edits) const;

    Figure figure_;
    ExhibitEdits given_;
    QSize givenSize_;
    QLineEdit* title_ = nullptr;
    QPlainTextEdit* caption_ = nullptr;
    std::array<QLineEdit*, 2> axisLabels_{};
    std::array<QLineEdit*, 4> limits_{};  ///< x low and high, y low and high
    QLineEdit* reference_ = nullptr;
    QCheckBox* showReference_ = nullptr;
    QCheckBox* showLegend_ = nullptr;
    QDoubleSpinBox* width_ = nullptr;
    QDoubleSpinBox* height_ = nullptr;
    QDoubleSpinBox* dpi_ = nullptr;
    std::vector<LegendRow> legend_;
    std::vector<MarkRow> marks_;
    QWidget* markList_ = nullptr;
};

[[nodiscard]] QString captionHelp();

}  // namespace gw
