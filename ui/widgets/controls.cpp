#include "widgets/controls.h"

#include "widgets/labels.h"

#include <QAbstractItemView>
#include <QMenu>
#include <QWheelEvent>

namespace gw {
namespace {

template <class Control>
class WheelOnlyWithFocus : public Control {
public:
    WheelOnlyWithFocus() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override { this->hasFocus() ? Control::wheelEvent(event) : event->ignore(); }
};

class NarrowCombo : public WheelOnlyWithFocus<QComboBox> {
public:
    [[nodiscard]] QSize minimumSizeHint() const override { return {70, sizeHint().height()}; }

    void showPopup() override {
        view()->setMinimumWidth(view()->sizeHintForColumn(0) + 30);
        QComboBox::showPopup();
    }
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
