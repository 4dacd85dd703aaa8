#pragma once

#include "model/document.h"
#include "pages/headline.h"

#include <QLabel>
#include <QTimer>
#include <QToolButton>

namespace gw {

class RuleRow;

/// The scenario's sample rules with what each removes, its outlier rules, and its method.
class SidePanel : public QWidget {
    Q_OBJECT

public:
    explicit SidePanel(Document& document);
    void showFunnel(const Headline& headline);

Q_SIGNALS:
    void papersWanted();

private:
    QWidget* makeRules();
    QWidget* makeMethod();
    void fileRows(const std::vector<bool>& lacking);
    void computeEffects();

    Document& document_;
    LatestJob effects_;
    QTimer idle_;
    std::map<QString, QLabel*> counts_;
    std::vector<RuleRow*> rows_;  ///< one for each of the `toggles`
    std::vector<bool> lacking_;
    QWidget* usable_;
    QWidget* unusable_;
    QToolButton* unusableFold_;
};

}  // namespace gw
