#include "widgets/colours.h"

namespace gw {

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

QColor quietColour(const QPalette& palette) {
    return isDark(palette) ? QColor(0xa8a8a8) : QColor(0x626262);
}

QColor warningColour(const QWidget& widget) {
    return isDark(widget.palette()) ? QColor(0xffb86b) : QColor(0x9a3d00);
}

}  // namespace gw
