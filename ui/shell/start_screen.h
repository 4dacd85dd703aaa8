#pragma once

#include <QListWidget>

namespace gw {

class MainWindow;

/// What the window shows when it is given nothing to open: recent projects, and the ways to begin.
class StartScreen : public QWidget {
public:
    explicit StartScreen(MainWindow& window);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QListWidget* recent_;
    QWidget* none_;
};

}  // namespace gw
