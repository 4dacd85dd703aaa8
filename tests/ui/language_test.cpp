#include "base/files.h"
#include "base/text.h"
#include "dialogs/figure_dialog.h"
#include "import/import_wizard.h"
#include "pages/catalogue.h"
#include "pages/window_pages.h"
#include "support/support.h"
#include "ui/driver.h"
#include "widgets/figure_view.h"

#include <QAbstractSpinBox>
#include <QAction>
#include <QApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QRegularExpression>
#include <QTabBar>
#include <QTableView>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTranslator>
#include <QUrl>
#include <QXmlStreamReader>

#include <algorithm>

namespace gw::test {
namespace {

/// Wraps every translated string, so that whatever is left outside the marks has escaped.
class PseudoLocale : public QTranslator {
public:
    [[nodiscard]] bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* text, const char* /*comment*/, int /*count*/) const override {
        const QByteArray name = context;
        return name == "gw::Text" || name == "QPlatformTheme" || name == "QUndoStack"
                   ? "«" + QString::fromUtf8(text) + "»"
                   : QString();
    }
};

QStringList textsOf(const QWidget& widget) {
    QStringList texts{widget.toolTip(), widget.accessibleName(), widget.property("placeholderText").toString(),
                      widget.isWindow() ? widget.windowTitle() : QString()};
    if (qobject_cast<const QLabel*>(&widget) != nullptr || qobject_cast<const QAbstractButton*>(&widget) != nullptr)
        texts.append(widget.property("text").toString());
    if (const auto* combo = qobject_cast<const QComboBox*>(&widget);
        combo != nullptr && !combo->inherits("QFontComboBox") &&
        combo->objectName() != "ownership_row")  // rows of the user's table

        for (int i = 0; i < combo->count(); ++i)
            texts.append(combo->itemText(i));
    if (const auto* tabs = qobject_cast<const QTabBar*>(&widget))
        for (int i = 0; i < tabs->count(); ++i)
            texts << tabs->tabText(i) << tabs->tabToolTip(i);
    if (const auto* header = qobject_cast<const QHeaderView*>(&widget))
        for (int i = 0; i < header->count(); ++i)
            texts.append(header->model()->headerData(i, header->orientation()).toString());
    if (const auto* view = qobject_cast<const FigureView*>(&widget)) {
        texts << view->figure().title << view->figure().note;
        for (const Plot& plot : view->figure().plots) {
            texts << plot.x.label << plot.y.label;
            for (const Series& series : plot.series)
                texts.append(series.name);
        }
    }
    for (const QAction* action : widget.actions())
        texts.append(action->text());
    return texts;
}

/// What is left of a text without its translated parts, markup, and the names that are the same in every language.
QString escapedPart(QString text) {
    static const QRegularExpression translated("«.*$|^[^«]*»");  // left open where a long text was cut
    static const QRegularExpression neutral(
        R"(<[^>]*>|&\w+;|Gamma Workbench|English \(Australia\)|machine-translated|SHA-256|SIM\d+|\bMM\b|Lally|SFG)");
    static const QRegularExpression innermost("«[^«»]*»");
    while (text.contains(innermost))
        text.remove(innermost);
    text.remove(translated).remove(neutral);
    return text.contains(QRegularExpression("[A-Za-z]{3}")) ? text : QString();
}

class LanguageTest : public QObject {
    Q_OBJECT

    /// Calls `inspect` on every widget of every page and of the main dialogs.
    static void visitEverything(const std::function<void(const QWidget&)>& inspect) {
        Driver driver;
        driver.window.document().setScenario(
            scenarioWith({"draws=20", "lab_samples=10", "stability_steps=2", "vary=model=2,4"}), {});
        driver.window.document().select({5});
        for (const QString& page : driver.window.workspace().pageIds()) {
            driver.window.workspace().open(page);
            driver.settle();
        }
        new ImportWizard(driver.window.document(), driver.window.storage(), {}, &driver.window);
        new FigureDialog(driver.window.exporter(), driver.open("intervals").sheet()->figures[0], {}, &driver.window);
        driver.settle();
        for (const QWidget* widget : driver.window.findChildren<QWidget*>())
            inspect(*widget);
    }

    PseudoLocale pseudo_;

private Q_SLOTS:
    void initTestCase() { QCoreApplication::installTranslator(&pseudo_); }

    void noStringEscapesTranslation() {
        QStringList escaped;
        int seen = 0;
        visitEverything([&](const QWidget& widget) {
            // Lessons are translated a file at a time, which course_test checks.
            for (const QString& text : widget.parent()->inherits("QTabBar") || widget.property("lessonText").toBool() ||
                                               widget.objectName() == "lesson"
                                           ? QStringList()
                                           : textsOf(widget)) {
                seen += text.isEmpty() ? 0 : 1;
                if (!escapedPart(text).isEmpty())
                    escaped.append(widget.metaObject()->className() + (": " + text));
            }
        });
        QVERIFY(seen > 2000);
        QVERIFY(!escapedPart("«a» escaped").isEmpty());
        QVERIFY2(escaped.isEmpty(), qPrintable(escaped.join('\n')));
    }

    void everyControlHasANameAndATooltip() {
        QStringList bare;
        visitEverything([&](const QWidget& widget) {
            const bool control = qobject_cast<const QAbstractButton*>(&widget) != nullptr ||
                                 qobject_cast<const QComboBox*>(&widget) != nullptr ||
                                 qobject_cast<const QAbstractSpinBox*>(&widget) != nullptr ||
                                 qobject_cast<const QLineEdit*>(&widget) != nullptr;
            const bool partOfAnother = std::ranges::any_of(
                std::array{"QComboBox", "QAbstractSpinBox", "QTabBar", "QAbstractItemView", "QMenuBar"},
                [&](const char* type) { return widget.parent()->inherits(type); });
            // Arrow keys, not Tab, move within a group of radio buttons.
            const bool reachable = (widget.focusPolicy() & Qt::TabFocus) != 0 || widget.inherits("QRadioButton");
            if (control && !partOfAnother && !widget.inherits("QToolBarExtension") &&
                (widget.accessibleName().isEmpty() || widget.toolTip().isEmpty() || !reachable))
                bare.append(widget.metaObject()->className() + (' ' + widget.property("text").toString()));
        });
        QVERIFY2(bare.isEmpty(), qPrintable(bare.join('\n')));
    }

    void noIdIsOnScreen() {
        static const QRegularExpression id(R"(\b(mm-sas|mm-r|ols|fgls|top20|[a-z]+_[a-z]+)\b)");
        QStringList found;
        visitEverything([&](const QWidget& widget) {
            QStringList texts = textsOf(widget);
            if (const auto* view = qobject_cast<const QTableView*>(&widget))
                for (int row = 0; row < std::min(30, view->model()->rowCount()); ++row)
                    for (int column = 0; column < view->model()->columnCount(); ++column)
                        texts.append(view->model()->index(row, column).data().toString());
            if (!widget.window()->inherits("gw::ImportWizard"))  // where they are the headings of files
                found += texts.filter(id);
        });
        QVERIFY2(found.isEmpty(), qPrintable(found.join('\n')));
    }

    void helpOpensAtEachPage() {
        Driver driver;
        for (const QString& page : driver.window.workspace().pageIds()) {
            driver.window.showHelp(page);
            const PageKind& view = **std::ranges::find(pageKinds(), page, &PageKind::id);
            const QString title = fullTitle(view);
            QCOMPARE(childOf<QTextBrowser>(driver.window).textCursor().selectedText(),
                     QString(title).remove(u'«').remove(u'»'));
        }
        auto& browser = childOf<QTextBrowser>(driver.window);
        QVERIFY(browser.toHtml().contains("<img"));
        QVERIFY(browser.toHtml().contains("glossary.md#Theta"));
        QVERIFY(!browser.toPlainText().contains("<!--"));
        browser.setSource(QUrl("glossary.md#Package"));
        QCOMPARE(browser.textCursor().selectedText(), "Package");
    }

    void chineseIsCompleteAndKeepsItsPlaceholders() {
        const auto placeholders = [](const QString& text) {
            QStringList found;
            for (const QRegularExpressionMatch& match : QRegularExpression("%\\d").globalMatch(text))
                found.append(match.captured());
            found.sort();
            found.removeDuplicates();
            return found;
        };
        QTranslator chinese;
        QVERIFY(chinese.load(":/translations/gamma_zh_CN"));
        int messages = 0;
        for (QXmlStreamReader xml(readFile(source("translations/gamma_zh_CN.ts"))); !xml.atEnd();) {
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"source") {
                const QString english = xml.readElementText();
                const QString translated = chinese.translate("gw::Text", english.toUtf8().constData());
                QVERIFY2(!translated.isEmpty(), qPrintable(english));
                QVERIFY2(placeholders(translated) == placeholders(english), qPrintable(english));
                ++messages;
            }
        }
        QVERIFY(messages > 1000);
    }

    void filesIgnoreTheLocale() {
        const QByteArray before = eventsCsv(*simulated(20));
        const QLocale usual;
        QLocale::setDefault(QLocale(QLocale::German));
        const QByteArray after = eventsCsv(*simulated(20));
        const QString shown = formatNumber(1234.5, 1);
        QLocale::setDefault(usual);
        QCOMPARE(after, before);
        QCOMPARE(shown, "1.234,5");
    }
};

GW_SUITE(LanguageTest)

}  // namespace
}  // namespace gw::test

#include "language_test.moc"
