#include "cli/command.h"

#include "base/error.h"
#include "base/parallel.h"
#include "exhibit/table_formats.h"

#include <QJsonDocument>

#include <atomic>
#include <iostream>

// Each name is a function, defined in its own file under commands/, that returns the command.
#define GW_COMMANDS(each)                                                                                              \
    each(estimateCommand) each(portfoliosCommand) each(stabilityCommand) each(resampleCommand) each(multiverseCommand) \
        each(bridgeCommand) each(reconcileCommand) each(distributionRateCommand) each(waccCommand)                     \
            each(compileCommand) each(checkCommand) each(refreshCommand) each(importCommand) each(templateCommand)     \
                each(simulateCommand) each(saveCommand) each(verifyCommand) each(reportCommand) each(exportCommand)    \
                    each(settingsCommand) each(exerciseCommand) each(calibrateCommand)
#define GW_DECLARE(name) Command name();
#define GW_CALL(name) name(),

namespace gw::cli {

GW_COMMANDS(GW_DECLARE)
std::vector<Command> pageCommands();

const std::vector<Command>& commands() {
    static const std::vector<Command> all = [] {
        std::vector<Command> list{GW_COMMANDS(GW_CALL)};
        const std::vector<Command> pages = pageCommands();
        list.insert(list.begin() + 8, pages.begin(), pages.end());
        return list;
    }();
    return all;
}

Option settingOption(const QString& name, const Setting& setting) {

    return {.name = name,
            .help = setting.label + ": " + setting.range(),
            .takes = setting.type == Setting::Type::List ? Option::Takes::Several : Option::Takes::One,
            .setting = setting.key};
}

Option jsonOption() {
    return {"--json", Text::tr("Print one JSON object, at full precision"), Option::Takes::Nothing};
}

Option threadsOption() {
    return {"--threads", Text::tr("The most threads to use; results do not depend on it")};
}

void limitThreads(const Call& call) {
    setThreadLimit(
        static_cast<int>(call.number("--threads", /*fallback=*/0, /*minimum=*/1, /*maximum=*/1024, /*whole=*/true)));
}

double Call::number(const QString& name, double fallback, double minimum, double maximum, bool whole) const {
    const Setting range{{.fallback = fallback, .minimum = minimum, .maximum = maximum, .decimals = whole ? 0 : 6},
                        name,
                        Setting::Type::Number};
    return has(name) ? std::get<double>(range.parse(value(name))) : fallback;
}

void print(const QString& text) {
    std::cout << text.toStdString() << std::flush;
    if (!std::cout)
        throw FileError(Text::tr("The results could not be written to standard output."));
}

void print(const QJsonObject& json) {
    print(QString::fromUtf8(QJsonDocument(json).toJson()));
}

void printTables(const std::vector<Table>& tables) {
    QStringList texts;
    for (const Table& table : tables)
        texts.append(toPlainText(table));
    print(texts.join(u'\n'));
}

void notify(const QStringList& notices) {
    for (const QString& notice : notices)
        std::cerr << printable(notice).toStdString() << '\n';
}

const Progress& terminalProgress() {
    /// Reports progress on standard error: nothing for the first two seconds, then a line at each further tenth of the
    /// work.
    class Reporter : public Progress {
    public:
        void report(std::size_t done, std::size_t total) const override {
            const std::size_t tenths = total == 0 ? 0 : 10 * done / total;
            if (std::chrono::steady_clock::now() - start_ > std::chrono::seconds(2) &&
                shown_.exchange(tenths) != tenths && tenths % 10 != 0)
                std::cerr << std::to_string(10 * tenths) + "%\n";
        }

    private:
        std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
        mutable std::atomic<std::size_t> shown_ = 0;
    };
    static const Reporter reporter;
    return reporter;
}

}  // namespace gw::cli
