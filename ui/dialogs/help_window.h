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

    /// Shows a file of the manual or, given a page's id, that page's section of pages.md.
    void showTopic(const QString& topic);

private:
    QListWidget* contents_;
    QTextBrowser* browser_;
};

}  // namespace gw
