#pragma once

#include <QWidget>

#include <functional>

namespace gw {

struct Answer {
    QString label;
    std::function<void()> act;
};

/// Asks without blocking. Cancel is always offered too, and is what Escape and Enter choose.
void askQuestion(QWidget* parent, const QString& question, const QString& detail, const std::vector<Answer>& answers);

}  // namespace gw
