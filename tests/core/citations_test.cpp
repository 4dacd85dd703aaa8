#include "base/files.h"
#include "dropoff/papers.h"
#include "dropoff/presets.h"
#include "gamma/assumptions.h"
#include "objections/objections.h"
#include "project/project_file.h"
#include "support/support.h"
#include "table/citation.h"
#include "table/resource_table.h"

#include <QRegularExpression>

namespace gw::test {
namespace {

bool namesAStudy(const QString& text) {
    static const QRegularExpression names(
        R"(\b(SFG|ERA|AER|NERA|IPART|AGL|Lally|Frontier|Beggs|Bellamy|Gellard|Tribunal|Officer|Partington|Bruckner|Hathaway|Cannavan|Jagannathan|Bali)\b)");
    return text.contains(names);
}

bool isLocator(const QString& text) {
    return errorFrom([&] { (void)parseLocators(text); }).isEmpty();
}

/// The translated sentences in some C++ that name a study, and have no locator before the next such sentence or the end
/// of their statement.
QStringList uncitedClaims(const QString& code) {
    static const QRegularExpression token("(Text::tr\\(\\s*)?((?:\"(?:[^\"\\\\\\n]|\\\\.)*\"\\s*)+)|//"
                                          ".*|'(?:[^'\\\\]|\\\\.)'|(;)");     // NOLINT(modernize-raw-string-literal):
                                                                              // moc misreads
                                                                              // quotes in one
    static const QRegularExpression joints("^\"|(?<!\\\\)\"\\s*\"|\"\\s*$");  // NOLINT(modernize-raw-string-literal)
    QStringList uncited;
    bool isWaiting = false;
    for (const QRegularExpressionMatch& match : token.globalMatch(code)) {
        const QString text = match.captured(2).remove(joints);
        const bool isTranslated = !match.captured(1).isEmpty();
        if (isTranslated && text.contains(u'.') && namesAStudy(text)) {
            uncited.append(text);
            isWaiting = true;
        } else if (isWaiting && !isTranslated && isLocator(text)) {
            uncited.removeLast();
            isWaiting = false;
        }
        isWaiting = isWaiting && match.captured(3).isEmpty();
    }
    return uncited;
}

class CitationsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aLocatorNamesAKnownWorkAndAPlace() {
        const std::vector<Citation> found =
            parseLocators("SFG 2011, paragraph 5; Officer 1994, as reported in Vo, Gellard and Mero 2013, Table 2");
        QCOMPARE(found.at(0).place, "paragraph 5");
        QCOMPARE(found.at(1).work, "Vo, Gellard and Mero 2013");
        QCOMPARE(found.at(1).unread, "Officer 1994");
        for (const QString wrong :
             {"SFG 2011", "SFG 2011, somewhere", "Officer 1994, section 2", "SFG 2011, paragraph 5; Lally"})
            QVERIFY2(!isLocator(wrong), qPrintable(wrong));
    }

    void everyClaimInTheCodeHasALocator() {
        QCOMPARE(
            uncitedClaims(
                "a(Text::tr(\"SFG says \"\n\"so.\")); cited(Text::tr(\"Lally too.\"), \"Lally 2013, section 2\");"),
            QStringList{"SFG says so."});
        QStringList uncited;
        for (const QString& file : filesUnder(source(""), {"core", "ui", "app"}, {"*.h", "*.cpp"}))
            uncited += uncitedClaims(readFile(source(file)));
        QVERIFY2(uncited.isEmpty(), qPrintable(uncited.join('\n')));
    }

    void everyClaimInTheManualAndTheLessonsHasALocator() {
        static const QRegularExpression passages(R"(\n\s*\n|\n(?=[|-] ))");
        static const QRegularExpression locator(
            R"(\d{4}[ab]?,\s+(paragraph|section|Table|Figure|Appendix|note|equation)|\d{4}，[表第])");
        QStringList files = filesUnder(source(""), {"docs", "resources/lessons"}, {"*.md"});
        files.removeAll("docs/upgrading.md");  // which says what the product once did
        files.removeAll("docs/glossary.md");   // which only says who they are
        QStringList uncited;
        for (const QString& file : files)
            for (const QString& passage : QString(readFile(source(file))).split(passages))
                if (namesAStudy(passage) && !passage.contains(locator) && !passage.startsWith(u'#'))
                    uncited.append(file + ": " + passage);
        QVERIFY2(uncited.isEmpty(), qPrintable(uncited.join('\n')));
    }

    void everyPublishedFigureHasALocator() {
        QStringList files = filesUnder(source("resources"), {"published", "inputs"}, {"*.csv"});
        files.removeAll("published/works.csv");
        files.removeAll("published/tax_rates.csv");  // the law's, and no study's
        std::size_t rows = 0;
        for (const QString& file : files) {
            for (const ResourceRow& row : resourceTable(file)) {
                QVERIFY2(isLocator(row.text("source")) || row.text("source") == "An illustration", qPrintable(file));
                ++rows;
            }
        }
        QVERIFY(rows > 150);
    }

    void everyObjectionAndEveryPapersChoiceHasALocator() {
        for (const Objection& objection : objections()) {
            QVERIFY2(!objection.passages.empty(), qPrintable(objection.id));
            for (const SourcePassage& passage : objection.passages)
                QVERIFY2(isLocator(passage.locators), qPrintable(passage.says));
        }
        for (const Preset& preset : presets())
            for (const PaperChoice& choice : paperChoices(preset.id))
                QVERIFY2(isLocator(choice.source), qPrintable(choice.topic));
    }

    void anEarlierProjectLosesTheRowThatWasNeverATheta() {
        for (const QString file : {"format-3.gamma", "format-4.gamma"})
            QVERIFY(!openProject(source("tests/fixtures/" + file))
                         .project.assumptions.textOf("studies")
                         .contains("1997 to 1999"));
    }
};

GW_SUITE(CitationsTest)

}  // namespace
}  // namespace gw::test

#include "citations_test.moc"
