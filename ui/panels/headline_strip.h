#pragma once

#include "model/document.h"
#include "pages/headline.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace gw {

class StaleVeil;

/// Theta and its companions for the current scenario, above every page.
class HeadlineStrip : public QWidget {
    Q_OBJECT

public:
    explicit HeadlineStrip(Document& document);

Q_SIGNALS:
    void computed(const Headline& headline);
    void checksWanted();

private:
    void refresh();
    void display(const Headline& headline);

    Document& document_;
    LatestJob job_;
    std::map<QString, QLabel*> labels_;
    QPushButton* retry_;
    QPushButton* jackknife_;
    QWidget* warnings_;
    StaleVeil* veil_;
    std::optional<double> lastTheta_;
    const Dataset* lastData_ = nullptr;
};

}  // namespace gw
