#pragma once

#include "dropoff/rules/rule.h"
#include "model/document.h"

#include <QWidget>

class QCheckBox;
class QLabel;

namespace gw {

/// One sample rule: its tick, its settings and how many events it removes.
class RuleRow : public QWidget {
public:
    RuleRow(const Rule& rule, Document& document);
    void showStep(const FunnelStep& step);

private:
    void toggle(bool on);
    void showState();

    const Rule& rule_;
    Document& document_;
    QCheckBox* box_;
    QLabel* count_;
    QWidget* details_;
    Assignments remembered_;  ///< its settings when it was last unticked
    bool opened_ = false;     ///< ticked, but with nothing set yet
    bool lacksData_ = false;
};

}  // namespace gw
