#include "dialogs/question.h"

#include <QMessageBox>
#include <QPushButton>
#include <QTimer>

namespace gw {

void askQuestion(QWidget* parent, const QString& question, const QString& detail, const std::vector<Answer>& answers) {
    auto* box =
        new QMessageBox(QMessageBox::Question, question, question + "\n\n" + detail, QMessageBox::Cancel, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setDefaultButton(QMessageBox::Cancel);
    // Queued, so that the box has gone before an answer opens another.
    for (const Answer& answer : answers)
        QObject::connect(box->addButton(answer.label, QMessageBox::ActionRole), &QPushButton::clicked, parent,
                         [parent, act = answer.act] { QTimer::singleShot(0, parent, act); });
    box->open();
}

}  // namespace gw
