#include "base/files.h"
#include "base/text.h"
#include "dropoff/rules/manual.h"
#include "exhibit/table_formats.h"
#include "import/layout.h"
#include "pages/catalogue.h"
#include "pages/pinning.h"
#include "project/project_file.h"
#include "report/bundle.h"
#include "support/support.h"
#include "table/zip.h"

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
        project.setCorrections({Correction::of(project.data().events->withSerial(50), "typo", "dividend", 0.1)});
        project.exhibits = {pin("intervals", makeSheet(page::intervals(), project).figures[0],
                                {.title = hostile, .caption = hostile}, project)};
        saveProject(project, scratchPath("study.gamma"));
        const Run result = runCli({"report", scratchPath("study.gamma"), "--out", scratchPath("report")});
        QVERIFY2(result.status == 0, qPrintable(result.err));
        fits_ = runCli({"estimate", scratchPath("study.gamma"), "--json"}).json()["fits"].toArray();
        QCOMPARE(fits_.size(), 8);
    }

    void pdfAndWordHoldTheJsonsNumbers() {
        GW_NEEDS_PROGRAM("pdftotext");
        const QByteArray word = partOf(out("report.docx"), "word/document.xml");
        QVERIFY(word.contains("w:val=\"Heading1\"") && word.contains("SEQ Table") && word.contains("<w:tblHeader/>"));
        for (const QString& text : {pdfText(out("report.pdf")), textOfXml(word, "p")}) {
            for (const auto entry : std::as_const(fits_)) {
                const QJsonValue fit = entry;
                QStringList row{fit["estimator"].toString()};
                for (const QJsonValue& number : {fit["cash"], fit["theta"], fit["se"]["firm"]["theta"],
                                                 fit["theta_low"], fit["theta_high"], fit["package"], fit["r_squared"]})
                    row.append(formatNumber(number.toDouble()));
                QVERIFY2(text.contains(row.join(' ')), qPrintable(row.join(' ')));
            }
            QCOMPARE(text.count(hostile), 3);
            QVERIFY(text.count("Simulated data.") > 25);
        }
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
        QVERIFY(texts.contains("=1+1") && texts.contains(hostile));
    }

    void figuresAreVectorsWithRealText() {
        GW_NEEDS_PROGRAM("pdfimages");
        const QStringList figures = QDir(out("figures")).entryList({"*.svg"});
        QVERIFY(figures.size() > 20);
        for (const QString& name : figures)
            QVERIFY2(!textOfXml(readFile(out("figures/" + name)), "text").isEmpty() &&
                         !readFile(out("figures/" + name)).contains("<image"),
                     qPrintable(name));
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
        GW_CONTAINS(toLatex(table),
                    "=1+1 \\textless{}b\\textgreater{}50\\%\\_\\&\\textless{}/b\\textgreater{} & $-$1.500");
        for (const QString& text : {toTabbed(table), toHtml(table), toLatex(table), toPlainText(table)})
            GW_CONTAINS(text, "Simulated");
    }

    void aFailedReportLeavesNoPartialFile() {
        const Run result = run("sh", {"-c", "trap '' XFSZ; ulimit -f 600; exec \"$0\" report \"$1\" --out \"$2\"",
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
        const Run r =
            replicate(scratchFile("real.zip", replicationBundle(realProject().withScenario(scenario), true)), "real");
        QVERIFY2(r.status == 0 && r.out.count("TRUE") == 29, qPrintable(r.out + r.err));
    }
};

GW_SUITE_WITH(ReportSharedTest, shared)

class ReportRTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theScriptAgreesUntilAnEstimateIsChanged() {
        GW_NEEDS_PROGRAM("Rscript");
        const Project project(std::make_shared<const Dataset>(Dataset{.events = simulated(600)}));
        const Run r = replicate(scratchFile("usual.zip", replicationBundle(project, true)), "usual");
        QVERIFY2(r.status == 0 && r.out.count("TRUE") == 8, qPrintable(r.out + r.err));
        scratchFile("usual/estimates.csv", readFile(scratchPath("usual/estimates.csv")).replace("ols,4,", "ols,4,1"));
        QCOMPARE(run("Rscript", {"estimate.R"}, scratchPath("usual")).status, 1);
    }

    void theScriptAgreesOnEveryKindOfError() {
        GW_NEEDS_PROGRAM("Rscript");
        const Project project(std::make_shared<const Dataset>(Dataset{.events = simulated(200)}));
        for (const QString errors : {"white", "jackknife", "firm-date"}) {
            const Scenario scenario = scenarioWith({"estimators=ols,fgls", "estimator=m", "errors=" + errors});
            const Run r =
                replicate(scratchFile("errors.zip", replicationBundle(project.withScenario(scenario), true)), errors);
            QVERIFY2(r.status == 0 && r.out.count("TRUE") == 9, qPrintable(r.out + r.err));
        }
    }
};

GW_SUITE_WITH(ReportRTest, r)

}  // namespace
}  // namespace gw::test

#include "report_test.moc"
