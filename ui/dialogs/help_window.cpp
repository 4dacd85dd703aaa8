#include "dialogs/help_window.h"

#include "base/text.h"
#include "widgets/boxes.h"
#include "widgets/labels.h"

#include <QAbstractTextDocumentLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QListWidgetItem>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBlockFormat>
#include <QTextBrowser>
#include <QTextTable>
#include <QTextTableFormat>

namespace gw {
namespace {

/// Qt's Markdown is cramped as it comes.
void loosen(QTextDocument& document) {
    document.setDocumentMargin(14);
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(14);
            format.setBottomMargin(6);
            QTextCursor(block).setBlockFormat(format);
        }
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(4);
            format.setCellSpacing(0);
            format.setBorderCollapse(true);
            table->setFormat(format);
        }
    }
}

}  // namespace

HelpWindow::HelpWindow(QWidget* parent)
    : QDialog(parent), contents_(described(new QListWidget, Text::tr("Contents"), {})),
      browser_(described(new QTextBrowser, Text::tr("Manual"), {})) {
    setWindowTitle(Text::tr("Manual"));
    const std::vector<std::pair<QString, QString>> topics{{"getting-started.md", Text::tr("Getting started")},
                                                          {"pages.md", Text::tr("Pages")},
                                                          {"report.md", Text::tr("The report")},
                                                          {"glossary.md", Text::tr("Glossary")},
                                                          {"importing.md", Text::tr("Importing")},
                                                          {"checks.md", Text::tr("Data checks")},
                                                          {"methods.md", Text::tr("Methods")},
                                                          {"validation.md", Text::tr("Validation")},
                                                          {"cli.md", Text::tr("Command line")},
                                                          {"project-format.md", Text::tr("Project format")},
                                                          {"upgrading.md", Text::tr("Upgrading")},
                                                          {"performance.md", Text::tr("Performance")},
                                                          {"architecture.md", Text::tr("Architecture")}};
    for (const auto& [file, title] : topics)
        (new QListWidgetItem(title, contents_))->setData(Qt::UserRole, file);
    auto* search =
        described(new QLineEdit, Text::tr("Search"), Text::tr("Press Enter to find the next match on this page."));
    search->setPlaceholderText(Text::tr("Search"));
    auto* side = new QWidget;
    side->setFixedWidth(12 * fontMetrics().height());
    stackIn(side, {search, contents_}, 2);
    stackIn(this, {side, browser_}, 6)->setDirection(QBoxLayout::LeftToRight);
    resize(980, 660);
    connect(contents_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        browser_->setSource("qrc:/docs/" + item->data(Qt::UserRole).toString(), QTextDocument::MarkdownResource);
    });
    connect(browser_, &QTextBrowser::sourceChanged, this, [this](const QUrl& source) {
        loosen(*browser_->document());
        const QSignalBlocker quiet(contents_);
        contents_->setCurrentIndex(
            contents_->model()->match(contents_->model()->index(0, 0), Qt::UserRole, source.fileName()).value(0));
    });
    connect(search, &QLineEdit::returnPressed, this, [this, search] {
        if (!browser_->find(search->text())) {
            browser_->moveCursor(QTextCursor::Start);
            browser_->find(search->text());
        }
    });
}

void HelpWindow::showTopic(const QString& topic) {
    show();
    raise();
    activateWindow();
    browser_->setSource("qrc:/docs/" + (topic.endsWith(".md") ? topic : "pages.md"), QTextDocument::MarkdownResource);
    browser_->setFocus();
    const QTextDocument* document = browser_->document();
    (void)document->size();  // finishes the layout, so that the scroll bar has its range
    for (QTextBlock block = document->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && block.text().endsWith(u'(' + topic + u')')) {
            // Selected, because a heading near the end cannot scroll to the top.
            QTextCursor heading(block);
            heading.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
            browser_->setTextCursor(heading);
            browser_->verticalScrollBar()->setValue(qRound(document->documentLayout()->blockBoundingRect(block).top()) -
                                                    6);
        }
    }
}

}  // namespace gw
