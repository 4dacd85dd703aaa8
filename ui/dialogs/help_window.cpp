#include "dialogs/help_window.h"

#include "base/files.h"
#include "base/text.h"
#include "widgets/boxes.h"
#include "widgets/labels.h"

#include <QAbstractTextDocumentLayout>
#include <QImage>
#include <QLineEdit>
#include <QListWidget>
#include <QListWidgetItem>
#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBlockFormat>
#include <QTextBrowser>
#include <QTextCharFormat>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextTable>
#include <QTextTableFormat>
#include <QUrl>

namespace gw {
namespace {

/// Adds spacing to a document, because Qt lays Markdown out with very little.
void addSpacing(QTextDocument& document) {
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

QString manualFile(const QString& name) {
    return QString::fromUtf8(readFile(":/docs/" + name));
}

using Glossary = std::vector<std::pair<QString, QString>>;

/// Each term, as it is written in a sentence, with the row of the glossary that defines it.
Glossary glossaryTerms() {
    Glossary terms;
    for (const QString& row : manualFile("glossary.md").section("---|\n", 1).split(u'\n', Qt::SkipEmptyParts))
        for (const QString& term : row.section(u'|', 1, 1).section(u'(', 0, 0).split(u','))
            if (term.trimmed().size() > 1)
                terms.emplace_back(term.trimmed(), row.section(u'|', 2, 2).trimmed());
    return terms;
}

/// Links the first use of each term under each heading, and gives it the meaning as a tooltip.
void linkTerms(QTextDocument& document, const QColor& colour) {
    static const Glossary terms = glossaryTerms();
    QStringList linked;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0) {
            linked.clear();
            continue;
        }
        const QString text = block.text();
        for (const auto& [term, meaning] : terms) {
            if (linked.contains(term) || !text.contains(term, Qt::CaseInsensitive))
                continue;
            const QRegularExpressionMatch match =
                QRegularExpression(R"((?<![\w-]))" + QRegularExpression::escape(term) + R"(s?(?![\w-]))",
                                   QRegularExpression::CaseInsensitiveOption)
                    .match(text);
            QTextCursor words(block);
            words.setPosition(block.position() + static_cast<int>(std::max<qsizetype>(0, match.capturedStart())));
            words.movePosition(QTextCursor::Right, QTextCursor::KeepAnchor, static_cast<int>(match.capturedLength()));
            if (!match.hasMatch() || words.charFormat().isAnchor() || words.charFormat().fontFixedPitch())
                continue;
            QTextCharFormat link;
            link.setAnchor(true);
            link.setAnchorHref("glossary.md#" + term);
            link.setToolTip(meaning);
            link.setUnderlineStyle(QTextCharFormat::DotLine);
            link.setForeground(colour);
            words.mergeCharFormat(link);
            linked.append(term);
        }
    }
}

/// Leaves out the comments that say which page a heading is for, and fits pictures to the view.
class ManualBrowser : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        static const QRegularExpression comment("<!--.*-->\n");
        if (type != QTextDocument::ImageResource)
            return name.fileName().endsWith(".md") ? manualFile(name.fileName()).remove(comment) : QVariant();
        QImage picture = QImage(":/docs/" + name.fileName())
                             .scaledToWidth(qRound(std::max(300, viewport()->width() - 50) * devicePixelRatioF()),
                                            Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatioF());
        return picture;
    }
};

/// Scrolls to a block and selects it, because a block near the end cannot scroll to the top of the view.
void goToBlock(QTextBrowser& browser, const std::function<bool(const QTextBlock&)>& wanted) {
    const QTextDocument* document = browser.document();
    (void)document->size();  // finishes the layout, so that the scroll bar has its range
    for (QTextBlock block = document->begin(); block.isValid(); block = block.next()) {
        if (!wanted(block))
            continue;
        QTextCursor whole(block);
        whole.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        browser.setTextCursor(whole);
        browser.verticalScrollBar()->setValue(qRound(document->documentLayout()->blockBoundingRect(block).top()) - 6);
        return;
    }
}

}  // namespace

HelpWindow::HelpWindow(QWidget* parent)
    : QDialog(parent), contents_(described(new QListWidget, Text::tr("Contents"), {})),
      browser_(described(new ManualBrowser, Text::tr("Manual"), {})) {
    setWindowTitle(Text::tr("Manual"));
    const std::vector<std::pair<QString, QString>> topics{{"getting-started.md", Text::tr("Getting started")},
                                                          {"pages.md", Text::tr("Pages")},
                                                          {"report.md", Text::tr("The report")},
                                                          {"dispute.md", Text::tr("The other side's study")},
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
    stackIn(side, {search, contents_}, /*margin=*/2);
    stackIn(this, {side, browser_}, /*margin=*/6)->setDirection(QBoxLayout::LeftToRight);
    resize(980, 660);
    connect(contents_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        browser_->setSource("qrc:/docs/" + item->data(Qt::UserRole).toString(), QTextDocument::MarkdownResource);
    });
    connect(browser_, &QTextBrowser::sourceChanged, this, [this](const QUrl& source) {
        addSpacing(*browser_->document());
        if (source.fileName() != "glossary.md")
            linkTerms(*browser_->document(), palette().color(QPalette::Link));
        else if (source.hasFragment())
            goToBlock(*browser_, [term = source.fragment()](const QTextBlock& block) {
                return block.text().section(u'(', 0, 0).trimmed().split(", ").contains(term);
            });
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
    const QString heading = QRegularExpression("## (.*)\n<!-- " + QRegularExpression::escape(topic) + " -->")
                                .match(manualFile("pages.md"))
                                .captured(1);
    goToBlock(*browser_, [&](const QTextBlock& block) {
        return block.blockFormat().headingLevel() > 0 && block.text() == heading;
    });
}

}  // namespace gw
