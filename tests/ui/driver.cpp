#include "ui/driver.h"

#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QMessageBox>
#include <QTest>

namespace gw::test {

void click(QAbstractButton& button) {
    QTest::mouseClick(&button, Qt::LeftButton, {}, {8, button.height() / 2});
}

void choose(QComboBox& combo, const QString& data) {
    combo.setCurrentIndex(combo.findData(data));
    Q_EMIT combo.activated(combo.currentIndex());
}

void settle(MainWindow& window) {
    for (int quiet = 0; quiet < 2; ++quiet) {
        if (!QTest::qWaitFor([&] { return window.document().activity().isIdle(); }, 120000))
            throw std::runtime_error("the window never became idle");
        QTest::qWait(2);
    }
}

Driver::Driver(const QString& input) {
    window.show();
    window.storage().open({input});
    settle();
}

void Driver::press(const QString& button) {
    click(childOf<QAbstractButton>(window, button));
    settle();
}

void Driver::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    window.activateWindow();
    (void)QTest::qWaitForWindowActive(&window);
    QTest::keyClick(window.focusWidget() != nullptr ? window.focusWidget() : &window, key, modifiers);
    settle();
}

void Driver::trigger(const QString& action) {
    const QList<QAction*> all = window.findChildren<QAction*>();
    const auto found =
        std::ranges::find_if(all, [&](const QAction* each) { return each->text().remove('&') == action; });
    if (found == all.end())
        throw std::runtime_error("no action " + action.toStdString());
    (*found)->trigger();
    settle();
}

SheetPage& Driver::open(const QString& page) {
    window.workspace().open(page);
    settle();
    return childOf<SheetPage>(window, page);
}

void Driver::answer(const std::map<QString, QString>& fields) {
    const auto& dialog = childOf<QDialog>(window);
    for (const auto& [name, text] : fields)
        childOf<QLineEdit>(dialog, name).setText(text);
    click(*childOf<QDialogButtonBox>(dialog).button(QDialogButtonBox::Ok));
    settle();
}

QString Driver::reply(const QString& button) const {
    const auto& box = childOf<QMessageBox>(window);
    QString said = box.text();
    const QList<QAbstractButton*> buttons = box.buttons();
    const auto found =
        std::ranges::find_if(buttons, [&](const QAbstractButton* b) { return b->text().remove(u'&') == button; });
    if (found == buttons.end())
        throw std::runtime_error("no button " + button.toStdString());
    click(**found);
    QCoreApplication::processEvents();
    return said;
}

}  // namespace gw::test
