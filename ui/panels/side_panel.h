#pragma once

#include "model/document.h"
#include "pages/headline.h"

#include <QWidget>

class QLabel;

namespace gw {

class RuleRow;

/// The scenario, its sample rules with what each removes, and its method.
class SidePanel : public QWidget {
    Q_OBJECT

public:
    explicit SidePanel(Document& document);
    void showFunnel(const Headline& headline);

private:
    QWidget* makeChoosers();
    QWidget* makeMethod(QWidget* further);

    Document& document_;
    QLabel* total_;
    QLabel* left_;
    std::vector<RuleRow*> rules_;
};

}  // namespace gw
