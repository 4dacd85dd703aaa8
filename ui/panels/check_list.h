#pragma once

#include "project/data_checks.h"

#include <QScrollArea>

namespace gw {

/// The data checks, worst first, each with what it found and what can be done about it.
class CheckList : public QScrollArea {
    Q_OBJECT

public:
    CheckList();

    void display(std::vector<CheckResult> results);

Q_SIGNALS:
    void remedyWanted(const CheckResult& result);
    void withdrawalWanted(const CheckResult& result);
    void acceptanceWanted(const CheckResult& result);
    void reopeningWanted(const CheckResult& result);

private:
    QWidget* makeCard(const CheckResult& result);
};

}  // namespace gw
