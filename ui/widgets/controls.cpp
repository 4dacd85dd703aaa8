#include "widgets/controls.h"

#include "widgets/labels.h"

#include <QAbstractItemView>
#include <QMenu>
#include <QStylePainter>
#include <QWheelEvent>

#include <utility>

namespace gw {
namespace {

template <class Control>
class WheelOnlyWithFocus : public Control {
public:
    WheelOnlyWithFocus() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override { this->hasFocus() ? Control::wheelEvent(event) : event->ignore(); }
};

/// A box that may be narrower than its words, which then take a second line.
class NarrowCombo : public WheelOnlyWithFocus<QComboBox> {
public:
    [[nodiscard]] QSize minimumSizeHint() const override { return {70, sizeHint().height()}; }
    [[nodiscard]] QSize sizeHint() const override {
        return QComboBox::sizeHint() + QSize(0, wraps_ ? fontMetrics().lineSpacing() : 0);
    }

    void showPopup() override {
        view()->setMinimumWidth(view()->sizeHintForColumn(0) + 30);
        QComboBox::showPopup();
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        QStyleOptionComboBox option;
        initStyleOption(&option);
        const QString text = currentIndex() < 0 ? placeholderText() : currentText();
        const QRect room = style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, this);
        const bool wraps = fontMetrics().horizontalAdvance(text) > room.width() - 2;
        if (std::exchange(wraps_, wraps) != wraps)
            updateGeometry();
        if (!wraps) {
            QComboBox::paintEvent(event);
            return;
        }
        QStylePainter painter(this);
        painter.drawComplexControl(QStyle::CC_ComboBox, option);
        painter.setPen(palette().color(currentIndex() < 0 ? QPalette::PlaceholderText : QPalette::ButtonText));
        painter.drawText(QRect(room.left() + 1, 0, room.width() - 1, height()),
                         static_cast<int>(Qt::AlignVCenter) | Qt::TextWordWrap,
                         fontMetrics().elidedText(text, Qt::ElideRight, room.width() * 9 / 5));
    }

private:
    bool wraps_ = false;
};

/// Shows a value with as many decimals as it has, and no more.
class ExactSpin : public WheelOnlyWithFocus<QDoubleSpinBox> {
public:
    [[nodiscard]] QString textFromValue(double value) const override {
        return locale().toString(value, 'f', QLocale::FloatingPointShortest).remove(locale().groupSeparator());
    }
    [[nodiscard]] QSize sizeHint() const override {
        return {std::max(fontMetrics().horizontalAdvance((maximum() > 1000 && decimals() == 0 ? "000000" : "0000") +
                                                         suffix()),
                         fontMetrics().horizontalAdvance(specialValueText())) +
                    26,
                QDoubleSpinBox::sizeHint().height()};
    }
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }
};

}  // namespace

QPushButton* makeButton(const QString& text, const QString& help, const std::function<void()>& act) {
    auto* button = described(new QPushButton(text), QString(text).remove(u'&'), help);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, act);
    return button;
}

QComboBox* makeCombo() {
    auto* combo = new NarrowCombo;
    combo->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    return combo;
}

QDoubleSpinBox* makeSpin(double minimum, double maximum, bool whole) {
    auto* spin = new ExactSpin;
    spin->setDecimals(whole ? 0 : 8);
    spin->setRange(minimum, maximum);
    spin->setKeyboardTracking(false);
    return spin;
}

void clearMenu(QMenu& menu) {
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
}

}  // namespace gw
