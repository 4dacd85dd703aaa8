#pragma once

#include "model/exporter.h"
#include "pages/live_fields.h"
#include "render/drawing.h"

#include <QDialog>

class QComboBox;
class QLabel;

namespace gw {

class FigureEditsForm;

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
    /// Closing the dialog hands the edits to `keep`, if they have changed.
    void keepEdits(const Keep& keep) { keep_ = keep; }
    void reject() override;

private:
    [[nodiscard]] QString title() const;
    [[nodiscard]] Drawing drawing() const;
    void preview();

    Exporter& exporter_;
    Figure figure_;
    HeadlineNumbers numbers_;
    ExhibitEdits opening_;
    Keep keep_;
    FigureEditsForm* form_;
    QLabel* picture_;
    QLabel* problem_;
    QWidget* buttons_;
};

void askToSave(Exporter& exporter, const Table& table, QWidget* parent);

/// Asks for a table's title and caption, and hands over the edits with those changed.
void editTable(const Table& table, const ExhibitEdits& edits, QWidget* parent, const FigureDialog::Keep& keep);

}  // namespace gw
