#include "dialogs/house_style_form.h"

#include "base/text.h"
#include "model/document.h"
#include "render/chart.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/labels.h"

#include <QCheckBox>
#include <QColorDialog>
#include <QDoubleSpinBox>
#include <QFontComboBox>
#include <QFormLayout>
#include <QToolButton>

namespace gw {

QWidget* houseStyleForm(Document& document) {
    auto* whole = new QWidget;
    QFormLayout& form = *new QFormLayout(whole);
    const auto changeStyle = [&document](const std::function<void(HouseStyle&)>& change) {
        document.edit(Text::tr("House style"), [&](Project& project) { change(project.style); }, "style");
    };
    const HouseStyle& style = document.project().style;
    form.addRow(quietLabel(Text::tr("These choices apply to every figure of this project.")));
    auto* family = described(new QFontComboBox, Text::tr("Font"), Text::tr("For figures and reports."));
    family->setCurrentFont(ChartStyle(style, /*dark=*/false).font);
    QDoubleSpinBox* points = described(makeSpin(/*minimum=*/5, /*maximum=*/24, /*whole=*/false), Text::tr("Type size"),
                                       Text::tr("In points, as printed."));
    points->setValue(style.points);
    points->setSingleStep(0.5);
    auto* greyscale = described(new QCheckBox(Text::tr("Greyscale")), Text::tr("Greyscale"),
                                Text::tr("For reports that will be photocopied. Markers still tell the series apart."));
    greyscale->setObjectName("greyscale");
    greyscale->setChecked(style.greyscale);
    QList<QWidget*> swatches;
    for (int index = 0; index < style.colours.size(); ++index) {
        auto* swatch =
            described(new QToolButton, Text::tr("Colour %1").arg(index + 1), Text::tr("Changes one series colour."));
        const auto paint = [&document, swatch, index] {
            QPixmap patch(16, 16);
            patch.fill(document.project().style.colours.value(index));
            swatch->setIcon(patch);
        };
        QObject::connect(swatch, &QToolButton::clicked, whole, [=, &document] {
            if (const QColor colour = QColorDialog::getColor(document.project().style.colours.value(index), whole);
                colour.isValid())
                changeStyle([&](HouseStyle& changed) { changed.colours[index] = colour.name(); });
            paint();
        });
        paint();
        swatches.append(swatch);
    }
    form.addRow(Text::tr("Font"), family);
    form.addRow(Text::tr("Type size"), rowOf({points, greyscale, nullptr}));
    form.addRow(Text::tr("Colours"), rowOf(swatches << nullptr));
    QObject::connect(family, &QFontComboBox::currentFontChanged, whole, [changeStyle](const QFont& font) {
        changeStyle([&](HouseStyle& changed) { changed.font = font.family(); });
    });
    QObject::connect(points, &QDoubleSpinBox::valueChanged, whole, [changeStyle](double value) {
        changeStyle([&](HouseStyle& changed) { changed.points = value; });
    });
    QObject::connect(greyscale, &QCheckBox::toggled, whole,
                     [changeStyle](bool on) { changeStyle([&](HouseStyle& changed) { changed.greyscale = on; }); });
    return whole;
}

}  // namespace gw
