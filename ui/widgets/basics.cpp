#include "widgets/basics.h"

#include "base/error.h"

#include <QAbstractItemView>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QGuiApplication>
#include <QMenu>
#include <QMimeData>
#include <QSettings>
#include <QWheelEvent>

namespace gw {
namespace {

template <class Control>
class WheelShy : public Control {
public:
    WheelShy() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override { this->hasFocus() ? Control::wheelEvent(event) : event->ignore(); }
};

class NarrowCombo : public WheelShy<QComboBox> {
public:
    [[nodiscard]] QSize minimumSizeHint() const override { return {70, sizeHint().height()}; }

    void showPopup() override {
        view()->setMinimumWidth(view()->sizeHintForColumn(0) + 30);
        QComboBox::showPopup();
    }
};

/// Shows a value with as many decimals as it has, and no more.
class ExactSpin : public WheelShy<QDoubleSpinBox> {
public:
    [[nodiscard]] QString textFromValue(double value) const override {
        return locale().toString(value, 'f', QLocale::FloatingPointShortest).remove(locale().groupSeparator());
    }
    [[nodiscard]] QSize sizeHint() const override {
        return {fontMetrics().horizontalAdvance("000000" + suffix()) + 28, QDoubleSpinBox::sizeHint().height()};
    }
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }
};

QStringList runFileDialog(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QSettings().setValue("folder", dialog.directory().absolutePath());
    return dialog.selectedFiles();
}

QString lastFolder() {
    return QSettings().value("folder").toString();
}

}  // namespace

QLabel* plainLabel(const QString& text, bool wraps) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(wraps);
    label->setText(text);
    return label;
}

QLabel* headingLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
}

QString plainTip(const QString& text) {
    return text.isEmpty() ? text
                          : "<p style='white-space:" + QString(text.size() < 50 ? "pre" : "pre-wrap") + "'>" +
                                text.toHtmlEscaped() + "</p>";
}

QString withoutMnemonic(QString text) {
    return text.replace(u'&', "&&");
}

QPushButton* makeButton(const QString& text, const QString& help, const std::function<void()>& act) {
    auto* button = described(new QPushButton(text), QString(text).remove(u'&'), help);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, act);
    return button;
}

QComboBox* makeCombo() {
    auto* combo = new NarrowCombo;
    combo->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    return combo;
}

QDoubleSpinBox* makeSpin(double minimum, double maximum, bool whole) {
    auto* spin = new ExactSpin;
    spin->setDecimals(whole ? 0 : 8);
    spin->setRange(minimum, maximum);
    spin->setKeyboardTracking(false);
    return spin;
}

QBoxLayout* stackIn(QWidget* parent, const QList<QWidget*>& items, int margin) {
    auto* layout = new QBoxLayout(QBoxLayout::TopToBottom, parent);
    layout->setContentsMargins(margin, margin, margin, margin);
    layout->setSpacing(margin);
    for (QWidget* item : items)
        item != nullptr ? layout->addWidget(item) : layout->addStretch(1);
    return layout;
}

QWidget* rowOf(const QList<QWidget*>& items) {
    auto* row = new QWidget;
    QBoxLayout* layout = stackIn(row, items, 0);
    layout->setDirection(QBoxLayout::LeftToRight);
    layout->setSpacing(6);
    row->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    return row;
}

void clearMenu(QMenu& menu) {
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
}

FormDialog::FormDialog(QWidget* parent, const QString& title, const QString& explanation)
    : QDialog(parent), form_(new QFormLayout), error_(plainLabel({}, true)) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    setMinimumWidth(460);
    QLabel* introduction = plainLabel(explanation, true);
    stackIn(this, {introduction, error_}, 10)->insertLayout(1, form_);
    introduction->setVisible(!explanation.isEmpty());
    error_->setObjectName("error");
    error_->setStyleSheet("color: " + warningColour(*this).name());
    error_->hide();
}

void FormDialog::addRow(const QString& label, QWidget* widget) {
    label.isEmpty() ? form_->addRow(widget) : form_->addRow(label, widget);
}

void FormDialog::run(const std::function<void()>& apply) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    layout()->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this, apply] {
        try {
            apply();
            accept();
        } catch (const Error& error) {
            const QString message = error.message();
            error_->setText(message.left(1).toUpper() + message.mid(1));
            error_->show();
        }
    });
    open();
}

QStringList askOpenPaths(QWidget* parent, const QString& filter) {
    QFileDialog dialog(parent, Text::tr("Open"), lastFolder(), filter + ";;" + Text::tr("All files (*)"));
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return runFileDialog(dialog);
}

QString askFolder(QWidget* parent) {
    QFileDialog dialog(parent, Text::tr("Choose a folder"), lastFolder());
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return runFileDialog(dialog).value(0);
}

QString askSavePath(QWidget* parent, const QString& suggestion, const QStringList& filters) {
    QFileDialog dialog(parent, Text::tr("Save"), lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto useSuffix = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", -1).remove(u')'));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, useSuffix);
    useSuffix(filters.front());
    dialog.selectFile(suggestion);
    return runFileDialog(dialog).value(0);
}

QString tablePatterns() {
    return "*.csv *.tsv *.txt *.gz *.xlsx *.xlsm *.xls *.sas7bdat *.dta";
}

Source clipboardSource() {
    return {.path = Text::tr("the clipboard"), .contents = QGuiApplication::clipboard()->text().toUtf8()};
}

QStringList localPaths(const QMimeData& dropped) {
    QStringList paths;
    for (const QUrl& url : dropped.urls())
        if (url.isLocalFile())
            paths.append(url.toLocalFile());
    return paths;
}

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

QColor quietColour(const QPalette& palette) {
    return isDark(palette) ? QColor(0xa8a8a8) : QColor(0x626262);
}

QColor warningColour(const QWidget& widget) {
    return isDark(widget.palette()) ? QColor(0xffb86b) : QColor(0x9a3d00);
}

}  // namespace gw
