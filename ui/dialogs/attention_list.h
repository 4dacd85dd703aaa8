#pragma once

#include "report/document.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QPushButton;

namespace gw {

class Exporter;

/// Lists what needs attention before the report is filed. The list hides itself when empty.
class AttentionList : public QWidget {
    Q_OBJECT

public:
    explicit AttentionList(Exporter& exporter);

    void display(const std::vector<Attention>& items);

Q_SIGNALS:
    void pageWanted(const QString& id);

private:
    QLabel* heading_;
    QListWidget* list_;
    QPushButton* update_;
};

}  // namespace gw
