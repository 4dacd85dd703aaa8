#include "shell/flat_style.h"

#include "widgets/colours.h"
#include "widgets/table_view.h"

#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QStyleOptionComplex>
#include <QStyleOptionHeader>

namespace gw {
namespace {

void paintPanel(const QStyleOption& option, QPainter& painter, bool outlined) {
    const bool down = option.state.testAnyFlags(QStyle::State_Sunken | QStyle::State_On);
    const bool hovered = option.state.testFlags(QStyle::State_MouseOver | QStyle::State_Enabled);
    const bool focused = option.state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange);
    QColor shade = option.palette.color(QPalette::Link);
    shade.setAlpha((down ? 45 : 0) + (hovered ? 20 : 0));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(outlined || focused ? QPen(option.palette.color(focused ? QPalette::Link : QPalette::Mid))
                                       : Qt::NoPen);
    for (const QColor& fill : {outlined ? option.palette.color(QPalette::Button) : QColor(Qt::transparent), shade}) {
        painter.setBrush(fill);
        painter.drawRoundedRect(QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    }
    painter.restore();
}

void underline(const QStyleOption& option, QPainter& painter, QPalette::ColorRole colour, int thickness) {
    painter.fillRect(option.rect.adjusted(0, option.rect.height() - thickness, 0, 0), option.palette.color(colour));
}

class FlatStyle : public QProxyStyle {
public:
    FlatStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        if (element == PE_PanelButtonCommand || element == PE_PanelButtonTool) {
            QStyleOption plain = *option;
            if (widget != nullptr && widget->property("isFold").toBool())
                plain.state &= ~State_On;
            paintPanel(plain, *painter, element == PE_PanelButtonCommand || !option->state.testFlag(State_AutoRaise));
        } else if (element != PE_FrameTabBarBase) {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
        }
        // Fusion outlines a box in a darker shade of the window, so on a dark window an unticked one vanishes.
        if ((element == PE_IndicatorCheckBox || element == PE_IndicatorRadioButton) && isDark(option->palette) &&
            !option->state.testFlags(State_HasFocus | State_KeyboardFocusChange)) {
            const double rounding = element == PE_IndicatorRadioButton ? 100 : 0;
            painter->save();
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(option->palette.color(QPalette::WindowText).darker(160));
            painter->setBrush(Qt::NoBrush);
            painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), rounding, rounding,
                                     Qt::RelativeSize);
            painter->restore();
        }
    }

    /// A scroll bar is its handle alone.
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override {
        if (control != CC_ScrollBar) {
            QProxyStyle::drawComplexControl(control, option, painter, widget);
            return;
        }
        QColor handle = option->palette.color(QPalette::Text);
        handle.setAlpha(option->state.testFlag(State_MouseOver) ? 130 : 80);
        painter->fillRect(option->rect, option->palette.window());
        painter->fillRect(subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(3, 3, -3, -3), handle);
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
        if (element == CE_HeaderSection || element == CE_HeaderEmptyArea || element == CE_ToolBar) {
            painter->fillRect(option->rect,
                              option->palette.color(element == CE_ToolBar ? QPalette::Window : QPalette::Base));
            underline(*option, *painter, QPalette::Mid, 1);
        } else if (element == CE_TabBarTabShape) {
            if (option->state.testAnyFlags(State_Selected | State_MouseOver))
                underline(*option, *painter, option->state.testFlag(State_Selected) ? QPalette::Link : QPalette::Mid,
                          2);
        } else if (const auto* header = qstyleoption_cast<const QStyleOptionHeader*>(option);
                   header != nullptr && element == CE_HeaderLabel) {
            QStyleOptionHeader inset = *header;
            inset.rect.adjust(header->textAlignment.testFlag(Qt::AlignLeft) ? TableView::indent - 1 : 0, 0,
                              header->textAlignment.testFlag(Qt::AlignRight) ? -1 : 0, 0);
            inset.palette.setColor(QPalette::Text, quietColour(option->palette));
            QProxyStyle::drawControl(element, &inset, painter, widget);
        } else {
            QProxyStyle::drawControl(element, option, painter, widget);
        }
    }
};

}  // namespace

QStyle* makeFlatStyle() {
    return new FlatStyle;
}

}  // namespace gw
