#pragma once

#include "dropoff/rules/toggles.h"
#include "model/document.h"

#include <QCheckBox>
#include <QLabel>
#include <QToolButton>

namespace gw {

/// One toggle: its tick, its settings, how many events its rule removes, and what switching it would do to theta.
class RuleRow : public QWidget {
public:
    RuleRow(const Toggle& toggle, Document& document);

    void showStep(const FunnelStep& step);
    void showEffect(std::optional<double> effect);

private:
    void switchTo(bool on);
    void showState();

    const Toggle& toggle_;
    Document& document_;
    QCheckBox* box_;
    QLabel* count_;
    QLabel* effect_;
    QWidget* beside_ = nullptr;
    QToolButton* fold_;
    Settings details_;
    Assignments remembered_;  ///< the rule's settings when it was last unticked
    bool opened_ = false;     ///< ticked, but with nothing set yet
    bool lacksData_ = false;
    bool wasUnusual_ = false;
};

/// Makes a label for either of the side panel's two columns of numbers.
[[nodiscard]] QLabel* figureLabel(const QString& text = {});

}  // namespace gw
