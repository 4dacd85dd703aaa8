#include "base/files.h"
#include "pages/catalogue.h"
#include "support/support.h"

#include <QDir>
#include <QRegularExpression>

namespace gw::test {
namespace {

/// The folders in the order of docs/architecture.md's table.
QStringList layers() {
    static const QRegularExpression row("^\\| `((?:core|ui|app)/\\w+)`", QRegularExpression::MultilineOption);
    QStringList folders;
    for (const QRegularExpressionMatch& match : row.globalMatch(QString(readFile(source("docs/architecture.md")))))
        folders.append(match.captured(1));
    return folders;
}

/// Each include that reaches into a later layer, could mean two files, or brings in a part of Qt that its layer is
/// free of; and each file that is in no layer.
QStringList wrongIncludes(const QDir& root) {
    static const QRegularExpression include("^#include [\"<](.*)[\">]", QRegularExpression::MultilineOption);
    const QStringList order = layers();
    const auto rankOf = [&](const QString& file) { return order.indexOf(file.section('/', 0, 1)); };
    QStringList wrong;
    for (const QString& file : filesUnder(root, {"core", "ui", "app"}, {"*.h", "*.cpp"})) {
        if (rankOf(file) < 0)
            wrong.append(file);
        for (const QRegularExpressionMatch& match : include.globalMatch(QString(readFile(root.filePath(file))))) {
            const QString name = match.captured(1);
            QStringList meanings{"core/" + name, "ui/" + name, "app/" + name};
            meanings.removeIf([&](const QString& path) { return !root.exists(path); });
            if (name.contains("..") || meanings.size() > 1 ||
                (meanings.size() == 1 && rankOf(meanings[0]) > rankOf(file)) ||
                (file.startsWith("core/stats/") && name.startsWith('Q')))
                wrong.append(file + " > " + name);
        }
    }
    return wrong;
}

class StructureTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void includesRunOneWay() { QCOMPARE(wrongIncludes(source("")), QStringList()); }

    void aWrongIncludeIsFound() {
        scratchFile("tree/core/dropoff/a.h", "#include \"learn/b.h\"\n#include \"base/c.h\"\n");
        scratchFile("tree/core/learn/b.h", "#include \"dropoff/a.h\"\n#include \"model/d.h\"\n");
        scratchFile("tree/core/base/c.h", "#include \"../learn/b.h\"\n");
        scratchFile("tree/core/stray/e.h", "");
        scratchFile("tree/ui/model/d.h", "#include \"learn/b.h\"\n");
        QCOMPARE(wrongIncludes(scratchPath("tree")),
                 (QStringList{"core/base/c.h > ../learn/b.h", "core/dropoff/a.h > learn/b.h",
                              "core/learn/b.h > model/d.h", "core/stray/e.h"}));
    }

    void everySettingHasOneKeyAndAPlace() {
        Settings placed = allSettings();
        std::ranges::sort(placed, {}, &Setting::key);
        QVERIFY(placed == declaredSettings());
        QVERIFY(std::ranges::adjacent_find(placed, {}, &Setting::key) == placed.end());
    }

    void theSampleIsBuiltOnce() {
        const Project project(demonstrationDataset());
        const std::shared_ptr<const Sample> first = project.sample();
        QVERIFY(project.withScenario(scenarioWith({"draws=5"})).sample() == first);
        QVERIFY(project.withScenario(scenarioWith({"min_size_pct=0"})).sample()->events().size() >
                first->events().size());
        Project corrected = project;
        corrected.setCorrections({Correction::of(*first->events()[0], "a test", "dividend", Cell())});
        QCOMPARE(corrected.sample()->events().size(), first->events().size() - 1);
    }
};

GW_SUITE(StructureTest)

}  // namespace
}  // namespace gw::test

#include "structure_test.moc"
