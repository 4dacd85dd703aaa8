#include "shell/appearance.h"

#include "base/enum_names.h"
#include "shell/flat_style.h"
#include "widgets/colours.h"
#include "widgets/labels.h"

#include <QApplication>
#include <QRgb>
#include <QScreen>
#include <QSettings>

#include <algorithm>
#include <array>

namespace gw {
namespace {

constexpr auto themeNames =
    std::to_array<EnumName<Theme>>({{Theme::Desktop, "desktop"}, {Theme::Light, "light"}, {Theme::Dark, "dark"}});

/// The numbers under which earlier releases saved the theme.
constexpr auto themeNumbers =
    std::to_array<EnumName<Theme>>({{Theme::Desktop, "0"}, {Theme::Light, "1"}, {Theme::Dark, "2"}});

/// The desktop's font and whether its palette is dark, recorded before the program changes either.
const std::pair<QFont, bool>& desktop() {
    static const std::pair fontAndDarkness(QApplication::font(), isDark(QApplication::palette()));
    return fontAndDarkness;
}

void applyTheme(Theme theme) {
    const bool dark = theme == Theme::Desktop ? desktop().second : theme == Theme::Dark;
    QPalette palette(QColor(dark ? 0x35373b : 0xffffff), QColor(dark ? 0x2a2c2f : 0xf1f3f6));
    const auto set = [&](QPalette::ColorRole role, QRgb light, QRgb darker) {
        palette.setColor(role, dark ? darker : light);
    };
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText,
                                           QPalette::HighlightedText, QPalette::ToolTipText}) {
        set(role, 0x1a1a1a, 0xe8e8e8);
        // Rules that cannot be unticked, and locked scenarios, must still be readable.
        palette.setColor(QPalette::Disabled, role, dark ? 0x979797 : 0x767676);
    }
    set(QPalette::Base, 0xffffff, 0x1f1f1f);
    set(QPalette::AlternateBase, 0xf6f8fa, 0x26282a);
    set(QPalette::ToolTipBase, 0xffffff, 0x35373b);
    set(QPalette::Mid, 0xc4c9d1, 0x55585e);
    set(QPalette::Highlight, 0xbcd8f5, 0x2d5580);
    set(QPalette::Link, 0x0b4f8a, 0x8cc4ff);
    palette.setColor(quietRole, quietColour(palette));
    set(warningRole, 0x9a3d00, 0xffb86b);
    QApplication::setPalette(palette);
}

void applyTextSize(int percent) {
    QFont font = desktop().first;
    font.setPointSizeF(font.pointSizeF() * percent / 100);
    setBodyFont(font);
}

}  // namespace

void installAppearance(bool dark) {
    (void)desktop();
    QApplication::setStyle(makeFlatStyle());
    applyTheme(dark ? Theme::Dark : chosenTheme());
    applyTextSize(textSize());
}

Theme chosenTheme() {
    const QString saved = QSettings().value("theme").toString();
    return enumNamed(themeNames, saved).value_or(enumNamed(themeNumbers, saved).value_or(Theme::Desktop));
}

void chooseTheme(Theme theme) {
    QSettings().setValue("theme", savedName(themeNames, theme));
    applyTheme(theme);
}

int textSize() {
    const QScreen* screen = QApplication::primaryScreen();
    return std::clamp(
        QSettings().value("text_size", screen != nullptr && screen->size().height() >= 1400 ? 130 : 100).toInt(), 80,
        200);
}

void chooseTextSize(int percent) {
    QSettings().setValue("text_size", percent);
    applyTextSize(textSize());
}

}  // namespace gw
