#pragma once

#include "pages/sheet_page.h"

class QDoubleSpinBox;

namespace gw {

/// The final exercise: the way to its tables, then the steps, and at last the truth.
class ExercisePage : public SheetPage {
    Q_OBJECT

public:
    explicit ExercisePage(Exporter& exporter);

    /// Writes the chosen market into a new folder under `parent`, and offers its tables for import.
    void begin(const QString& parent);

private:
    QDoubleSpinBox* seed_;
    LatestJob writing_;
};

}  // namespace gw
