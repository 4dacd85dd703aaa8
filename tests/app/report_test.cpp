#include "base/files.h"
#include "base/text.h"
#include "dropoff/rules/manual.h"
#include "exhibit/table_formats.h"
#include "pages/catalogue.h"
#include "pages/pinning.h"
#include "project/exchange.h"
#include "project/project_file.h"
#include "support/support.h"
#include "table/zip.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QXmlStreamReader>

#include <cmath>

namespace gw::test {
namespace {

constexpr const char* hostile = "=1+1 <b>50%_&</b>";

QByteArray partOf(const QString& archive, const QString& path) {
    const std::unique_ptr<QIODevice> file = Source{.path = archive}.open();
    return ZipReader(*file, archive).read(path);
}

/// The text of an XML file, with a space after each `unit`; empty if it is not well formed.
QString textOfXml(const QByteArray& xml, const QString& unit) {
    QString text;
    QXmlStreamReader reader(xml);
    while (!reader.atEnd()) {
        reader.readNext();
        if (reader.isEndElement() && reader.name() == unit)
            text += u' ';
        else if (reader.isCharacters())
            text += reader.text();
    }
    return reader.hasError() ? QString() : text.simplified();
}

/// Unpacks a bundle and runs its R script.
void unpack(const QString& bundle, const QString& folder) {
    const std::unique_ptr<QIODevice> file = Source{.path = bundle}.open();
    ZipReader zip(*file, bundle);
    for (const QString& path : zip.paths())
        scratchFile(folder + '/' + path, zip.read(path));
}

Run replicate(const QString& bundle, const QString& folder) {
    unpack(bundle, folder);
    return run("Rscript", {"estimate.R"}, scratchPath(folder));
}

class ReportTest : public QObject {
    Q_OBJECT

    static QString out(const QString& name) { return scratchPath("report/" + name); }

    static QString pdfText(const QString& path) { return run("pdftotext", {"-layout", path, "-"}).out.simplified(); }

    QJsonArray fits_;

private Q_SLOTS:
    void initTestCase() {
        Project project(std::make_shared<const Dataset>(
            Dataset{.events = simulated(600, [](Event& e) { e.ticker = e.firm == 0 ? "=1+1" : e.ticker; })}));
        project = project.withScenario(withExclusions(scenarioWith({"stability_steps=5"}), {{"=1+1", {}, hostile}}));
        project.setCorrections({Correction::of(*project.sample()->events()[50], "typo", "dividend", 0.1)});
        project.exhibits = {pin("intervals", makeSheet(page::intervals(), project).figures[0],
                                {.title = hostile, .caption = hostile}, project)};
        saveProject(project, scratchPath("study.gamma"));
        // Under a locale with a decimal comma, where one can be built.
        QDir().mkpath(scratchPath("locales"));
        if (!QStandardPaths::findExecutable("localedef").isEmpty())
            (void)run("localedef", {"-i", "de_DE", "-f", "UTF-8", scratchPath("locales/de_DE.UTF-8")});
        const Run result = run("env", {"LOCPATH=" + scratchPath("locales"), "LC_ALL=de_DE.UTF-8", cliPath(), "report",
                                       scratchPath("study.gamma"), "--out", scratchPath("report")});
        QVERIFY2(result.status == 0, qPrintable(result.err));
        fits_ = runCli({"estimate", scratchPath("study.gamma"), "--json"}).json()["fits"].toArray();
        QCOMPARE(fits_.size(), 8);
    }

    void pdfAndWordHoldTheJsonsNumbers() {
        GW_NEEDS_PROGRAM("pdftotext");
        const QByteArray word = partOf(out("report.docx"), "word/document.xml");
        QVERIFY(word.contains("w:val=\"Heading1\""));
        QVERIFY(word.contains("SEQ Table"));
        QVERIFY(word.contains("<w:tblHeader/>"));
        for (const QString& text : {pdfText(out("report.pdf")), textOfXml(word, "p")}) {
            for (const auto entry : std::as_const(fits_)) {
                const QJsonValue fit = entry;
                QStringList row{fit["estimator"] == "ols" ? "squares" : "SAS)"};
                for (const QJsonValue& number : {fit["cash"], fit["theta"], fit["se"]["firm"]["theta"],
                                                 fit["theta_low"], fit["theta_high"], fit["package"], fit["r_squared"]})
                    row.append(formatNumber(number.toDouble()));
                QVERIFY2(text.contains(row.join(' ')), qPrintable(row.join(' ')));
            }
            QCOMPARE(text.count(hostile), 4);
            QVERIFY(text.count("Simulated data.") > 10);
            QVERIFY(!text.contains(u'ﬁ'));
        }
    }

    void bothCarryTheBundlesDigest() {
        GW_NEEDS_PROGRAM("pdftotext");
        const QString digest = runCli({"verify", out("replication.zip"), "--json"}).json()["digest"].toString();
        QCOMPARE(digest.size(), 64);
        GW_CONTAINS(pdfText(out("report.pdf")), digest);
        GW_CONTAINS(partOf(out("report.docx"), "word/footer.xml"), digest.toUtf8());
    }

    void thePdfHasBookmarksThatLeadToTheirPages() {
        GW_NEEDS_PROGRAM("pdftohtml");
        const Run read = run("pdftohtml", {"-xml", "-stdout", "-i", out("report.pdf")});
        QCOMPARE(read.err, QString());
        const QString page = read.out.section("\">3 Method</item>", 0, 0).section(u'"', -1);
        GW_CONTAINS(run("pdftotext", {"-f", page, "-l", page, out("report.pdf"), "-"}).out, "carries the credit");
    }

    void wordHasFieldsEquationsVectorsAndTheUsersStyles() {
        const QByteArray word = partOf(out("report.docx"), "word/document.xml");
        for (const char* part : {" TOC \\o", " REF _Ref", "<m:f>", "svgBlip"})
            QVERIFY2(word.contains(part), part);
        QVERIFY(!textOfXml(partOf(out("report.docx"), "word/media/figure1.svg"), "text").isEmpty());
        const QByteArray styles =
            R"(<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">)"
            R"(<w:style w:type="paragraph" w:styleId="berschrift1"><w:name w:val="heading 1"/><w:rPr><w:color w:val="AB12CD"/></w:rPr></w:style></w:styles>)";
        const QString own = scratchFile(
            "own.docx",
            zipped({{"word/styles.xml", styles},
                    {"word/theme/theme1.xml", partOf(source("tests/fixtures/cases/vendors/styles_theme_picture.docx"),
                                                     "word/theme/theme1.xml")}}));
        QCOMPARE(runCli({"report", scratchPath("study.gamma"), "--pinned-only", "--word-styles", own, "--out",
                         scratchPath("styled")})
                     .status,
                 0);
        const QByteArray merged = partOf(scratchPath("styled/report.docx"), "word/styles.xml");
        const QByteArray theme = partOf(scratchPath("styled/report.docx"), "word/theme.xml");
        QVERIFY(theme.contains("bgFillStyleLst") && !theme.contains("r:embed"));
        QVERIFY(merged.contains("AB12CD"));
        QVERIFY(merged.count("\"heading 1\"") == 1);
        QVERIFY(merged.contains("\"caption\""));
        GW_CONTAINS(runCli({"report", "demo", "--word-styles", out("tables.xlsx"), "--out", scratchPath("styled")}).err,
                    "has no styles");
    }

    void namesAreDrawnAsTheyAreWritten() {
        const Project project(std::make_shared<const Dataset>(Dataset{.events = simulated(100)}));
        Project named = project;
        named.renameCurrent("Run 2e3");
        named.add({.name = "Bell\a"});
        saveProject(named, scratchPath("named.gamma"));
        QCOMPARE(
            runCli({"export", scratchPath("named.gamma"), "--page", "scenarios", "--out", scratchPath("named.svg")})
                .status,
            0);
        GW_CONTAINS(textOfXml(readFile(scratchPath("named.svg")), "text"), "Run 2e3");
    }

    void latexKeepsEveryRowAndColumnOnThePage() {
        Table table{.title = "\"Quoted\" σ ≤ 中"};
        for (int c = 0; c < 24; ++c)
            table.columns.push_back({{}, "Heading" + QString::number(c)});
        for (int r = 0; r < 90; ++r) {
            Row& row = table.rows.emplace_back();
            for (int c = 0; c < 24; ++c)
                row.cells.emplace_back(r + (c / 1000.0));
        }
        scratchFile("tex/t.tex", R"(\documentclass{article}\usepackage{booktabs}\begin{document})" +
                                     toLatex(table).toUtf8() + "\\end{document}");
        GW_CONTAINS(toLatex(table), "``Quoted'' $\\sigma$ $\\leq$");
        GW_NEEDS_PROGRAM("pdflatex");
        const Run tex = run("pdflatex", {"-interaction=nonstopmode", "t.tex"}, scratchPath("tex"));
        QVERIFY2(tex.status == 0, qPrintable(tex.out));
        QVERIFY2(!tex.out.contains("Overfull"), qPrintable(tex.out));
        const QString text = pdfText(scratchPath("tex/t.pdf"));
        for (const char* cell : {"0.000", "0.023", "89.000", "45.012", "89.023"})
            GW_CONTAINS(text, cell);
    }

    void aCorrectionThatMovesALockedResultSaysSo() {
        Project project = openProject(scratchPath("study.gamma")).project;
        const QString corrections = scratchFile("corrections.csv", findingsCsv(project.withScenario({})));
        project.setCorrections({});
        project.scenarios[0].locked = true;
        saveProject(project, scratchPath("locked.gamma"));
        GW_CONTAINS(runCli({"save", scratchPath("locked.gamma"), "--corrections", corrections, "--out",
                            scratchPath("moved.gamma")})
                        .err,
                    "moves from theta");
        QCOMPARE(openProject(scratchPath("moved.gamma")).project.audit.back().action, "lock");
    }

    void excelHoldsThemAsNumbers() {
        const Source book{.path = out("tables.xlsx")};
        TableFormat format;
        (void)previewRows(book, {}, 1, 1, {}, &format);
        std::vector<double> numbers;
        QStringList texts;
        for (const QString& sheet : format.sheets) {
            readRows(book, {.sheet = sheet}, [&](const RawRow& row) {
                for (const RawCell& cell : row.cells)
                    cell.typed ? numbers.push_back(decodeText(cell.text).toDouble())
                               : texts.append(decodeText(cell.text));
                return true;
            });
        }
        for (const auto fit : std::as_const(fits_))
            QVERIFY(std::ranges::any_of(numbers, [theta = fit.toObject()["theta"].toDouble()](double number) {
                return std::abs(number - theta) < 1e-15;
            }));
        QVERIFY(texts.contains("=1+1"));
        QVERIFY(texts.contains(hostile));
    }

    void figuresAreVectorsWithRealText() {
        GW_NEEDS_PROGRAM("pdfimages");
        const QStringList figures = QDir(out("figures")).entryList({"*.svg"});
        QVERIFY(figures.size() > 6);
        for (const QString& name : figures) {
            QVERIFY2(!textOfXml(readFile(out("figures/" + name)), "text").isEmpty(), qPrintable(name));
            QVERIFY2(!readFile(out("figures/" + name)).contains("<image"), qPrintable(name));
        }
        const QString pinned = out("figures/" + figures.back().chopped(4));
        for (const QString& text : {textOfXml(readFile(pinned + ".svg"), "text"), pdfText(pinned + ".pdf")})
            for (const char* part : {hostile, "Simulated", "Theta"})
                GW_CONTAINS(text, part);
        QCOMPARE(run("pdfimages", {"-list", out("report.pdf")}).out.count('\n'), 2);  // only its heading
        GW_CONTAINS(run("pdfinfo", {pinned + ".pdf"}).out, "454 x");                  // 160 mm
    }

    void textStaysTextInEveryTableFormat() {
        const Table table{.title = hostile,
                          .columns = {{"a", "@a"}, {"b", "b"}},
                          .rows = {{.cells = {QString(hostile), -1.5}}},
                          .simulated = true};
        QCOMPARE(toCsv(table).mid(3), "'@a,b,Data\n'=1+1 <b>50%_&</b>,-1.5,Simulated\n");
        GW_CONTAINS(toTabbed(table), "'=1+1 <b>50%_&</b>\t-1.500\n");
        GW_CONTAINS(toHtml(table), "'\\@';text-align:left\">=1+1 &lt;b&gt;50%_&amp;&lt;/b&gt;</td>");
        GW_CONTAINS(
            toLatex(table),
            "=1+1 \\textless{}b\\textgreater{}50\\%\\_\\&\\textless{}/b\\textgreater{} & \\raggedleft $-$1.500");
        for (const QString& text : {toTabbed(table), toHtml(table), toLatex(table), toPlainText(table)})
            GW_CONTAINS(text, "Simulated");
    }

    void aFailedReportLeavesNoPartialFile() {
        const Run result = run("sh", {"-c", "trap '' XFSZ; ulimit -f 300; exec \"$0\" report \"$1\" --out \"$2\"",
                                      cliPath(), scratchPath("study.gamma"), scratchPath("failed")});
        QCOMPARE(result.status, 1);
        QCOMPARE(run("find", {scratchPath("failed"), "-type", "f"}).out, QString());
    }

    void theBundleVerifiesAndRebuildsItself() {
        QCOMPARE(runCli({"verify", out("replication.zip")}).status, 0);
        unpack(out("replication.zip"), "bundle");
        const QStringList commands = QString(readFile(scratchPath("bundle/README.txt")))
                                         .split('\n')
                                         .filter(QRegularExpression("^gamma-cli (save|estimate)"));
        QCOMPARE(runCli(commands.at(0).split(' ').mid(1), scratchPath("bundle")).status, 0);
        QCOMPARE(runCli(commands.at(1).split(' ').mid(1), scratchPath("bundle")).json()["fits"].toArray(), fits_);
    }
};

GW_SUITE(ReportTest)

class ReportSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theScriptAgreesOnRealDataWithEveryEstimator() {
        GW_NEEDS_SHARED();
        GW_NEEDS_PROGRAM("Rscript");
        const Scenario scenario = scenarioWith({"estimators=ols,mm-sas,mm-r,m,s,lts,lad,fgls"});
        const Run r = replicate(scratchFile("real.zip", bundleOf(realProject().withScenario(scenario), true)), "real");
        QVERIFY2(r.status == 0, qPrintable(r.out + r.err));
        QVERIFY2(r.out.count("TRUE") == 29, qPrintable(r.out + r.err));
    }
};

GW_SUITE_WITH(ReportSharedTest, shared)

class ReportRTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theScriptAgreesUntilAnEstimateIsChanged() {
        GW_NEEDS_PROGRAM("Rscript");
        const Project project(std::make_shared<const Dataset>(Dataset{.events = simulated(600)}));
        const Run r = replicate(scratchFile("usual.zip", bundleOf(project, true)), "usual");
        QVERIFY2(r.status == 0, qPrintable(r.out + r.err));
        QVERIFY2(r.out.count("TRUE") == 8, qPrintable(r.out + r.err));
        scratchFile("usual/estimates.csv", readFile(scratchPath("usual/estimates.csv")).replace("ols,4,", "ols,4,1"));
        QCOMPARE(run("Rscript", {"estimate.R"}, scratchPath("usual")).status, 1);
    }

    void theScriptRefusesAWrongLadThetaAndAnEmptyTable() {
        GW_NEEDS_PROGRAM("Rscript");
        const Project project(std::make_shared<const Dataset>(Dataset{.events = simulated(200)}));
        for (const char* variant : {"form=gross", "form=cash-at-par", "intercept=true"}) {
            const Run r = replicate(
                scratchFile("lad.zip",
                            bundleOf(project.withScenario(scenarioWith({"estimators=lad", "estimator=lad", variant})))),
                "lad");
            QVERIFY2(r.status == 0, qPrintable(r.out + r.err));
        }
        const QString whole = readFile(scratchPath("lad/estimates.csv"));
        for (const QString& table : {QString(whole).replace(QRegularExpression("(lad,4,[^,]*),[^,]*"), "\\1,9"),
                                     QString(whole).replace(QRegularExpression("(ols,4,[^,]*),[^,]*"), "\\1,"),
                                     whole.section('\n', 0, 0) + '\n', whole.section('\n', 0, 3) + '\n'}) {
            scratchFile("lad/estimates.csv", table.toUtf8());
            QCOMPARE(run("Rscript", {"estimate.R"}, scratchPath("lad")).status, 1);
        }
    }

    void theScriptFitsTheFurtherTerms() {
        GW_NEEDS_PROGRAM("Rscript");
        const Project project(std::make_shared<const Dataset>(Dataset{.events = simulated(200)}));
        for (const QString settings :
             {"terms=per_share,cash:yield,credit:size,price:cum_volume estimators=fgls,m,lad",
              "terms=credit:volatility errors=jackknife estimators=ols",
              "terms=per_share firm_cash=true estimators=fgls", "firm_cash=true errors=white estimators=ols",
              "firm_cash=true errors=classical estimators=ols"}) {
            const Scenario scenario = scenarioWith(settings.split(' ') << "estimator=ols");
            const Run r = replicate(scratchFile("terms.zip", bundleOf(project.withScenario(scenario))), "terms");
            QVERIFY2(r.status == 0, qPrintable(settings + r.out + r.err));
        }
    }

    void theScriptAgreesOnEveryKindOfError() {
        GW_NEEDS_PROGRAM("Rscript");
        const Project project(std::make_shared<const Dataset>(Dataset{.events = simulated(200)}));
        for (const QString errors : {"white", "jackknife", "firm-date"}) {
            const Scenario scenario = scenarioWith({"estimators=ols,fgls", "estimator=m", "errors=" + errors});
            const Run r = replicate(scratchFile("errors.zip", bundleOf(project.withScenario(scenario), true)), errors);
            QVERIFY2(r.status == 0, qPrintable(r.out + r.err));
            QVERIFY2(r.out.count("TRUE") == 9, qPrintable(r.out + r.err));
        }
    }
};

GW_SUITE_WITH(ReportRTest, r)

}  // namespace
}  // namespace gw::test

#include "report_test.moc"
