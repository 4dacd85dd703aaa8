#include "model/jobs.h"
#include "shell/appearance.h"
#include "support/support.h"

#include <QApplication>

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
        qputenv(variable, gw::test::scratchPath("home").toUtf8());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("gamma-workbench-tests");
    gw::installAppearance(false);
    const int status = gw::test::runSuite(argc, argv);
    gw::Activity::waitForWorkers();
    return status;
}
