#include "base/error.h"
#include "base/text.h"
#include "shell/appearance.h"
#include "shell/language.h"
#include "shell/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

#include <iostream>

namespace {

int runWindow(const QCommandLineParser& parser) {
    gw::MainWindow window;
    const bool scripted = parser.isSet("screenshots");
    if (!scripted)
        window.restoreLayout();
    window.showStart(!scripted && parser.positionalArguments().isEmpty());
    window.show();
    window.storage().open(parser.positionalArguments().isEmpty() ? QStringList{"demo"} : parser.positionalArguments());
    if (!scripted) {
        window.storage().findRecoverable();
        return QApplication::exec();
    }
    try {
        gw::saveScreenshots(window, parser.value("screenshots"));
        return 0;
    } catch (const gw::Error& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}

}  // namespace

int main(int argc, char** argv) {
    using gw::Text;
    // Screenshots, help and the version need no display.
    const auto headless = [](std::string_view word) {
        return word.starts_with("--screenshots") || word == "--help" || word == "-h" || word == "--version";
    };
    if (std::any_of(argv, argv + argc, headless) && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") &&
        qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        QSysInfo::kernelType() == "linux")
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("gamma-workbench");
    QApplication::setApplicationName("gamma-workbench");
    QApplication::setApplicationVersion(GAMMA_VERSION);
    QApplication::setDesktopFileName("gamma-workbench");

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("INPUT",
                                 Text::tr("An events file (or several, or a folder), a project file, or demo"));
    parser.addOptions({{"screenshots", Text::tr("Save a picture of each page in this folder, and exit"), "DIR"},
                       {"language", Text::tr("en_AU or zh_CN, for this run only"), "CODE", gw::chosenLanguage()},
                       {"dark", Text::tr("Use a dark palette, whatever the desktop's is")}});
    if (!parser.parse(QApplication::arguments())) {
        std::cerr << parser.errorText().toStdString() << '\n';
        return 2;
    }
    parser.process(application);
    gw::installLanguage(parser.value("language"));
    gw::installAppearance(parser.isSet("dark"));
    const int status = runWindow(parser);
    gw::Activity::waitForWorkers();
    return status;
}
