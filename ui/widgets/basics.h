#pragma once

#include "base/text.h"
#include "table/rows.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QPushButton>

class QDoubleSpinBox;
class QFormLayout;
class QMenu;
class QMimeData;

/// Small things that the window's parts are put together from.
namespace gw {

/// Users' text is never taken for markup.
[[nodiscard]] QLabel* plainLabel(const QString& text = {}, bool wraps = false);
[[nodiscard]] QLabel* headingLabel(const QString& text);
[[nodiscard]] QString plainTip(const QString& text);
[[nodiscard]] QString withoutMnemonic(QString text);

/// Gives a control its accessible name and its tooltip.
template <class Widget>
Widget* described(Widget* widget, const QString& name, const QString& help) {
    widget->setAccessibleName(name);
    widget->setAccessibleDescription(help);
    widget->setToolTip(plainTip(help));
    return widget;
}

QPushButton* makeButton(const QString& text, const QString& help, const std::function<void()>& act);

/// These two leave the mouse wheel to the panel around them until they have the focus.
[[nodiscard]] QComboBox* makeCombo();
[[nodiscard]] QDoubleSpinBox* makeSpin(double minimum, double maximum, bool whole);

/// A null item is a stretch.
QBoxLayout* stackIn(QWidget* parent, const QList<QWidget*>& items, int margin);
[[nodiscard]] QWidget* rowOf(const QList<QWidget*>& items);

/// Removes its actions and its submenus.
void clearMenu(QMenu& menu);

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

    /// Opens it. If `apply` throws Error, the dialog stays open and shows why.
    void run(const std::function<void()>& apply);

private:
    void addRow(const QString& label, QWidget* widget);

    QFormLayout* form_;
    QLabel* error_;
};

// File dialogs, which start where the last one ended. Empty if cancelled.
[[nodiscard]] QStringList askOpenPaths(QWidget* parent, const QString& filter);
[[nodiscard]] QString askFolder(QWidget* parent);

/// Each filter is like "PDF (*.pdf)", and supplies the suffix if the user types none.
[[nodiscard]] QString askSavePath(QWidget* parent, const QString& suggestion, const QStringList& filters);

[[nodiscard]] QString tablePatterns();
[[nodiscard]] Source clipboardSource();
[[nodiscard]] QStringList localPaths(const QMimeData& dropped);

[[nodiscard]] bool isDark(const QPalette& palette);
/// For text that matters less, but must still be easy to read.
[[nodiscard]] QColor quietColour(const QPalette& palette);
[[nodiscard]] QColor warningColour(const QWidget& widget);

}  // namespace gw
