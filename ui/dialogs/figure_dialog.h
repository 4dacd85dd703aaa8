#pragma once

#include "model/exporter.h"
#include "pages/live_fields.h"
#include "render/drawing.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace gw {

/// A figure at its printed size, with its edits and the house style, on the way to a file or the clipboard.
class FigureDialog : public QDialog {
    Q_OBJECT

public:
    FigureDialog(Exporter& exporter, Figure figure, const ExhibitEdits& edits, QWidget* parent);

    using Keep = std::function<void(const ExhibitEdits&)>;
    /// Adds a button that pins the figure, for a figure that comes from a page.
    void offerPin(const Keep& pin);

    /// What the live fields of the title and caption stand for.
    void setNumbers(const HeadlineNumbers& numbers);
    void takeNumbersFrom(const Project& source);
    /// Makes closing the dialog keep the edits, for a figure that is already pinned.
    void keepEdits(const Keep& keep) { keep_ = keep; }
    void reject() override;

private:
    void addEdits(QFormLayout& form, const ExhibitEdits& edits);
    void addStyle(QFormLayout& form);
    void changeStyle(const std::function<void(HouseStyle&)>& change);

    /// The edits now in the dialog. Throws SettingError if a field cannot be read.
    [[nodiscard]] ExhibitEdits edits() const;
    [[nodiscard]] Drawing drawing() const;
    void preview();

    Exporter& exporter_;
    Figure figure_;
    HeadlineNumbers numbers_;
    ExhibitEdits opening_;
    Keep pin_;
    Keep keep_;
    QLineEdit* title_;
    QPlainTextEdit* caption_;
    std::array<QLineEdit*, 4> limits_{};  ///< x low and high, y low and high
    QLineEdit* reference_;
    QCheckBox* showReference_;
    QDoubleSpinBox* width_;
    QDoubleSpinBox* height_;
    QDoubleSpinBox* dpi_;
    QLabel* picture_;
    QLabel* problem_;
    QWidget* buttons_;
};

void askToSave(Exporter& exporter, const Table& table, QWidget* parent);

[[nodiscard]] QString captionHelp();

}  // namespace gw
