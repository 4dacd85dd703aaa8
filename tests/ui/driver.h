#pragma once

#include "pages/sheet_page.h"
#include "shell/main_window.h"
#include "shell/workspace.h"
#include "widgets/message_bar.h"

#include <QAbstractButton>
#include <QAnyStringView>
#include <QComboBox>
#include <QLabel>
#include <QPlainTextEdit>

namespace gw::test {

/// A visible child by its object name. Throws if there is none, which fails the test.
template <class Widget>
Widget& childOf(const QWidget& parent, QAnyStringView name = {}) {
    for (Widget* child : parent.findChildren<Widget*>(name.toString()))
        if (child->isVisible())
            return *child;
    throw std::runtime_error("no visible widget " + name.toString().toStdString() + " of " +
                             Widget::staticMetaObject.className());
}

void click(QAbstractButton& button);

/// Picks the item with this data, as a user would.
void choose(QComboBox& combo, const QString& data);
void settle(MainWindow& window);

/// The real window, with the means to work it.
struct Driver {
    explicit Driver(const QString& input = "demo");

    void settle() { test::settle(window); }
    void press(const QString& button);
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = Qt::NoModifier);
    void trigger(const QString& action);
    SheetPage& open(const QString& page);
    [[nodiscard]] QString label(const QString& name) const { return childOf<QLabel>(window, name).text(); }
    [[nodiscard]] QString messages() const { return window.findChild<MessageBar*>()->text(); }

    /// Types into the open dialog's named fields, and presses OK.
    void answer(const std::map<QString, QString>& fields);
    /// Presses a button of the open message box, and returns what the box said.
    QString reply(const QString& button) const;  // NOLINT(modernize-use-nodiscard): often only pressed

    MainWindow window;
};

}  // namespace gw::test
