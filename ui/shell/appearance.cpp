#include "shell/appearance.h"

#include "widgets/colours.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace gw {
namespace {

/// Fusion outlines a box in a darker shade of the window, so on a dark window an unticked one vanishes.
class OutlinedFusion : public QProxyStyle {
public:
    OutlinedFusion() : QProxyStyle(QStringLiteral("Fusion")) {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if ((element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton) ||
            option->state.testFlags(State_HasFocus | State_KeyboardFocusChange))
            return;
        const double rounding = element == PE_IndicatorRadioButton ? 100 : 0;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(option->palette.color(QPalette::WindowText).darker(160));
        painter->setBrush(Qt::NoBrush);
        painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), rounding, rounding,
                                 Qt::RelativeSize);
        painter->restore();
    }
};

QPalette darkPalette() {
    QPalette palette(QColor(0x3a3a3a), QColor(0x2b2b2b));
    palette.setColor(QPalette::Base, 0x1f1f1f);
    palette.setColor(QPalette::AlternateBase, 0x282828);
    palette.setColor(QPalette::PlaceholderText, 0xa8a8a8);
    palette.setColor(QPalette::Highlight, 0x2f6fae);
    palette.setColor(QPalette::Link, 0x8cc4ff);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, 0x8a8a8a);
    return palette;
}

}  // namespace

void installAppearance(bool dark) {
    const QPalette palette = dark ? darkPalette() : QApplication::palette();
    if (dark || (isDark(palette) && QApplication::style()->name() == "fusion")) {
        QApplication::setStyle(new OutlinedFusion);
        QApplication::setPalette(palette);
    }
}

}  // namespace gw
