#include "base/lookup.h"
#include "cli/command.h"
#include "events/fields.h"

#include <QApplication>
#include <QSysInfo>

#include <CLI/CLI.hpp>

namespace gw::cli {
namespace {

constexpr int badData = 1;
constexpr int wrongCall = 2;

void declare(CLI::App& app, const Option& option) {
    const std::string name = option.name.toStdString();
    const std::string help = option.help.toStdString();
    if (option.takes == Option::Takes::Nothing) {
        app.add_flag(name)->description(help);
        return;
    }
    CLI::Option* declared = app.add_option(name)->description(help)->required(option.required)->type_name("VALUE");
    if (option.takes != Option::Takes::One)
        declared->expected(1, -1)->allow_extra_args(option.takes == Option::Takes::Several)->take_all();
}

/// Rejects an unknown option with a helpful message, where CLI11 would say only that it was not expected.
void checkNames(const Command& command, const QStringList& arguments) {
    QStringList known{"--help"};
    for (const Option& option : command.options)
        known.append(option.name);
    for (const QString& argument : arguments.mid(0, arguments.indexOf("--")))
        if (const QString name = argument.section(u'=', 0, 0); name.startsWith("--") && !known.contains(name))
            throw SettingError(
                Text::tr("%1 has no option %2. Did you mean %3?").arg(command.id, name, nearest(name, known)));
}

QString overview() {
    QString text = Text::tr("Usage: gamma-cli COMMAND [options]\nValues Australian franking credits. Each command has "
                            "its own --help.") +
                   "\n\n";
    for (const Command& command : commands())
        text += "  " + command.id.leftJustified(19) + command.summary + u'\n';
    return text;
}

int run(const QStringList& arguments) {
    const QString first = arguments.value(0);
    if (first == "--version" || first == "--help" || first == "-h" || first == "help") {
        print(first == "--version" ? QStringLiteral("gamma-cli " GAMMA_VERSION "\n") : overview());
        return 0;
    }
    if (first.isEmpty())
        throw SettingError(overview().trimmed());
    const QString complaint = Text::tr("There is no command \"%1\". Did you mean %2?");
    const Command& command = findNamed(commands(), first, complaint);
    checkNames(command, arguments);
    CLI::App app(command.summary.toStdString(), "gamma-cli " + command.id.toStdString());
    for (const Option& option : command.options)
        declare(app, option);
    std::vector<std::string> reversed;
    std::transform(arguments.rbegin(), arguments.rend() - 1, std::back_inserter(reversed),
                   [](const QString& text) { return text.toStdString(); });
    try {
        app.parse(reversed);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? 0 : wrongCall;
    }
    Call call{.command = command.id};
    for (const Option& option : command.options) {
        for (const std::string& value : app.get_option(option.name.toStdString())->results()) {
            call.given[option.name].append(QString::fromStdString(value));
            if (!option.setting.isEmpty())
                call.assignments.append(option.setting + u'=' + QString::fromStdString(value));
        }
    }
    return command.run(call);
}

}  // namespace
}  // namespace gw::cli

int main(int argc, char** argv) {
    using namespace gw;
    using namespace gw::cli;
    // Only the commands that draw need Qt's widgets, and they never need a display. Windows and macOS always have
    // one, and there the offscreen platform does not find the system's fonts.
    const bool draws = argc > 1 && (std::string_view(argv[1]) == "report" || std::string_view(argv[1]) == "export");
    if (draws && !QStringList{"winnt", "darwin"}.contains(QSysInfo::kernelType()))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    if (!draws && argc > 1 && std::string_view(argv[1]) != "verify")
        nameColumnsByKey();
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    const std::unique_ptr<QCoreApplication> application =
        draws ? std::make_unique<QApplication>(argc, argv) : std::make_unique<QCoreApplication>(argc, argv);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::Australia));
    try {
        return run(QCoreApplication::arguments().mid(1));
    } catch (const SettingError& error) {
        notify({error.message()});
        return wrongCall;
    } catch (const std::bad_alloc&) {
        notify({Text::tr("There is not enough memory.")});
    } catch (const std::exception& error) {
        notify({QString::fromUtf8(error.what())});
    }
    return badData;
}
