#pragma once

#include "widgets/labels.h"

#include <QDialog>
#include <QFormLayout>

namespace gw {

/// A modal form with OK and Cancel, which deletes itself when closed.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(QWidget* parent, const QString& title, const QString& explanation = {});

    template <class Widget>
    Widget* add(const QString& label, Widget* widget, const QString& help) {
        addRow(label, described(widget, label.isEmpty() ? help : label, help));
        return widget;
    }

    /// Opens the dialog. OK calls `apply`; if that throws Error, the dialog stays open and shows the message.
    void run(const std::function<void()>& apply);

private:
    void addRow(const QString& label, QWidget* widget);

    QFormLayout* form_;
    QLabel* error_;
};

}  // namespace gw
