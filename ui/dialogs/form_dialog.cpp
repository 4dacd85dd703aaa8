#include "dialogs/form_dialog.h"

#include "base/error.h"
#include "base/text.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"

#include <QDialogButtonBox>

namespace gw {

FormDialog::FormDialog(QWidget* parent, const QString& title, const QString& explanation)
    : QDialog(parent), form_(new QFormLayout), error_(plainLabel({}, /*wraps=*/true)) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    setMinimumWidth(460);
    QLabel* introduction = plainLabel(explanation, /*wraps=*/true);
    // Spare height goes below the fields, so that they hold still when a row or an error appears.
    stackIn(this, {introduction, error_, nullptr}, /*margin=*/10)->insertLayout(1, form_);
    introduction->setVisible(!explanation.isEmpty());
    error_->setObjectName("error");
    error_->setForegroundRole(warningRole);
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
            error_->setText(capitalised(error.message()));
            error_->show();
        }
    });
    open();
}

}  // namespace gw
