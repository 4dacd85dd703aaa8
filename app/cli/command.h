#pragma once

#include "pages/catalogue.h"

#include <QJsonObject>

namespace gw::cli {

struct Option {
    enum class Takes : std::uint8_t { Nothing, One, OneEachTime, Several };

    QString name;  ///< "--steps", or "INPUT" for a positional argument
    QString help;
    Takes takes = Takes::One;
    bool required = false;
    QString setting;  ///< the key of the setting that this option sets, if any
};

/// Makes an option that sets `setting`, and uses the setting's help text.
[[nodiscard]] Option settingOption(const QString& name, const Setting& setting);

/// What was given on the command line.
struct Call {
    QString command;
    std::map<QString, QStringList> given;
    QStringList assignments;  ///< from the options that stand for settings

    [[nodiscard]] bool has(const QString& name) const { return given.contains(name); }
    [[nodiscard]] QStringList values(const QString& name) const { return has(name) ? given.at(name) : QStringList(); }
    [[nodiscard]] QString value(const QString& name) const { return values(name).value(0); }

    /// Returns an option's value, or `fallback` if it was not given. Throws SettingError unless the value is a number
    /// in the range.
    [[nodiscard]] double number(const QString& name, double fallback, double minimum, double maximum,
                                bool whole = false) const;
};

struct Command {
    QString id;
    QString summary;
    std::vector<Option> options;
    std::function<int(const Call&)> run;  ///< returns the exit status
};

/// Every command, in the order that `--help` lists them.
[[nodiscard]] const std::vector<Command>& commands();

/// Results go to standard output, and notices to standard error.
void print(const QString& text);
void print(const QJsonObject& json);
void printTables(const std::vector<Table>& tables);
void notify(const QStringList& notices);

/// Shows on standard error how far slow work has got.
[[nodiscard]] const Progress& terminalProgress();

[[nodiscard]] Option jsonOption();
[[nodiscard]] Option threadsOption();

/// Applies the call's `threadsOption`.
void limitThreads(const Call& call);

}  // namespace gw::cli
