#include "widgets/transfer.h"

#include "base/text.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QUrl>

namespace gw {

Source clipboardSource() {
    return {.path = Text::tr("the clipboard"), .contents = QGuiApplication::clipboard()->text().toUtf8()};
}

QStringList localPaths(const QMimeData& dropped) {
    QStringList paths;
    for (const QUrl& url : dropped.urls())
        if (url.isLocalFile())
            paths.append(url.toLocalFile());
    return paths;
}

}  // namespace gw
