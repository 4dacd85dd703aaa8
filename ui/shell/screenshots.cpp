#include "base/error.h"
#include "base/files.h"
#include "pages/window_pages.h"
#include "shell/main_window.h"
#include "shell/workspace.h"

#include <QBuffer>
#include <QDir>
#include <QEventLoop>

namespace gw {

void saveScreenshots(MainWindow& window, const QString& folder) {
    QDir().mkpath(folder);
    const auto settle = [&](int turns) {
        // The window must be idle for several turns, since a finished job may start another, and layouts take a turn of
        // their own.
        for (int quiet = 0; quiet < turns; quiet = window.document().activity().isIdle() ? quiet + 1 : 0) {
            QEventLoop loop;
            QTimer::singleShot(15, &loop, &QEventLoop::quit);
            loop.exec();
        }
    };
    QString problem;
    const auto connection =
        QObject::connect(&window.storage(), &Storage::problem, [&](const QString& message) { problem = message; });
    settle(30);  // long enough for the work that waits until all else is idle
    QObject::disconnect(connection);
    const auto capture = [&](const QString& name) {
        settle(2);
        QBuffer png;
        window.grab().save(&png, "PNG");
        writeFile(QDir(folder).filePath(name), png.data());
        if (!problem.isEmpty())  // the one picture shows the message
            throw FileError(problem);
    };
    QStringList others = window.workspace().pageIds();
    for (int number = 0; const WindowPage* page : windowPages()) {
        window.workspace().openPage(page->id);
        others.removeAll(window.workspace().currentId());
        capture(QStringLiteral("%1-%2.png").arg(++number, 2, 10, QChar(u'0')).arg(page->id));
    }
    QDir(folder).mkpath("views");
    for (const QString& id : others) {
        window.workspace().open(id);
        capture("views/" + id + ".png");
    }
}

}  // namespace gw
