#pragma once

#include "model/exporter.h"
#include "render/drawing.h"

#include "pages/live_fields.h"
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
    /// For a figure on a page: adds the button that pins it.
    void offerPin(const Keep& pin);

    /// What the live fields of the title and caption stand for.
    void setNumbers(const HeadlineNumbers& numbers);
    void takeNumbersFrom(const Project& source);
    /// For a pinned one: closing keeps the edits.
    void keepEdits(const Keep& keep) { keep_ = keep; }
    void reject() override;

private:
    void addEdits(QFormLayout& form, const ExhibitEdits& edits);
    void addStyle(QFormLayout& form);
    void changeStyle(const std::function<void(HouseStyle&)>& change);

    /// Throws SettingError if a field cannot be read.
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
