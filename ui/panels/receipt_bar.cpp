#include "panels/receipt_bar.h"

#include "base/text.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/labels.h"
#include "widgets/short_text.h"

#include <QDialog>
#include <QPlainTextEdit>

namespace gw {
namespace {

void showChecks(const Receipt& receipt, QWidget* parent) {
    QStringList lines{receipt.summary()};
    for (const auto& [heading, items] : {std::pair(Text::tr("These differ:"), receipt.verification.differences),
                                         {Text::tr("These were checked:"), receipt.verification.checked},
                                         {Text::tr("Remarks:"), receipt.verification.remarks}})
        if (!items.isEmpty())
            lines.append((QStringList{heading} + items).join("\n• "));
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Text::tr("Verification"));
    auto* text = described(new QPlainTextEdit(lines.join("\n\n")), Text::tr("Verification"), {});
    text->setReadOnly(true);
    text->setTabChangesFocus(true);
    QPushButton* close = makeButton(Text::tr("Close"), Text::tr("Closes this list."), [dialog] { dialog->accept(); });
    stackIn(dialog, {text, rowOf({nullptr, close})}, /*margin=*/10);
    dialog->resize(QSize(46, 26) * dialog->fontMetrics().height());
    dialog->open();
}

}  // namespace

QWidget* makeReceiptBar(Document& document) {
    QLabel* summary = plainLabel({}, /*wraps=*/true);
    summary->setObjectName("receipt");
    summary->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QPushButton* checks =
        makeButton(Text::tr("What was checked…"),
                   Text::tr("Lists what the verification checked, and anything that it found."), [&document, summary] {
                       if (const std::optional<Receipt>& receipt = document.receipt())
                           showChecks(*receipt, summary->window());
                   });
    QPushButton* copy = makeButton(
        Text::tr("Make a copy to work in"),
        Text::tr("Gives you a project with these data, scenarios and exhibits. The corrections and exclusions stay "
                 "attributed to their author, whose name and words are left out of your report."),
        [&document] { document.makeWorkingCopy(); });
    checks->setObjectName("showVerification");
    copy->setObjectName("makeCopy");
    QWidget* bar = rowOf({inThreeLines(summary), checks, copy}, /*stretched=*/0);
    bar->layout()->setContentsMargins(8, 3, 3, 3);
    bar->hide();
    QObject::connect(&document, &Document::receiptChanged, bar, [&document, bar, summary] {
        const std::optional<Receipt>& receipt = document.receipt();
        bar->setVisible(receipt.has_value());
        if (!receipt)
            return;
        summary->setText((receipt->isVerified() ? "" : "⚠ ") + receipt->summary());
        tintBackground(bar, receipt->isVerified() ? accentWash : cautionWash);
    });
    return bar;
}

}  // namespace gw
