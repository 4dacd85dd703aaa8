#pragma once

#include <QDialog>

class QListWidget;
class QTextBrowser;

namespace gw {

/// The manual under docs/, built into the program.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    explicit HelpWindow(QWidget* parent);

    /// A file of the manual, or a page's id, whose section of pages.md it scrolls to.
    void showTopic(const QString& topic);

private:
    QListWidget* contents_;
    QTextBrowser* browser_;
};

}  // namespace gw
