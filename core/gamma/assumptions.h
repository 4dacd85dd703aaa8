#pragma once

#include "base/cell.h"
#include "dropoff/method_settings.h"
#include "settings/setting.h"
#include "table/rows.h"

#include <functional>
#include <map>
#include <vector>

class QJsonObject;

namespace gw {

using Entries = std::vector<std::vector<Cell>>;

struct InputField {
    enum class Type : std::uint8_t { Number, Share, TaxRate, Positive, Year, Text, Choice };

    QString key;
    QString label;
    Type type = Type::Number;
    bool optional = false;
    std::vector<Choice> choices;

    [[nodiscard]] QString nameOf(const QString& id) const;
    /// Parses typed text as a number if possible. Other text is kept as typed, for `problems` to report.
    [[nodiscard]] Cell read(const QString& text) const;
};

/// A value that cannot be used, and where it stands.
struct FieldProblem {
    std::size_t record = 0;
    std::size_t field = 0;
    QString text;
};

class Records;

/// The declaration of one editable table of figures from outside the events.
struct InputTable {
    enum class Shape : std::uint8_t {
        Form,       ///< one record, shown with a field on each line
        FixedList,  ///< records named by their first field
        List,       ///< any number of records
    };

    QString id;
    QString title;
    QString credit;  ///< the source of its figures, and how to fill it in
    Shape shape = Shape::List;
    std::vector<InputField> fields;
    Entries published;
    /// Checks the fields against each other, once each is valid alone.
    std::function<void(const Records&, std::vector<FieldProblem>&)> check;
    QStringList rowNames;  ///< labels shown in place of a fixed list's first fields

    struct Example {
        QString id;
        QString label;
        Entries entries;
        QString credit;  ///< whose figures they are
    };
    std::vector<Example> examples;  ///< if several cases are published
    /// Marks a table added after the first release. Exhibits pinned earlier did not hash the table, so it enters an
    /// exhibit's digest only once the user has changed it.
    bool isAddition = false;
    bool isInMillions = false;      ///< its amounts are in $ million, so a file's amounts in another unit are converted
    std::vector<QString> locators;  ///< of each published record; empty where its figures are our own

    [[nodiscard]] std::vector<FieldProblem> problems(const Entries& entries) const;

    /// Describes the problem, naming the table, the row and the field.
    [[nodiscard]] QString describe(const FieldProblem& problem) const;

    /// Reads a file or a pasted table, by its headings if it has them and otherwise in the fields' order. The records
    /// may run down or across, among titles, units and notes. What was left out or converted is added to `notices`.
    /// Throws FileError.
    [[nodiscard]] Entries import(const Source& source, QStringList* notices = nullptr) const;
};

/// A table's entries, by the keys of its fields.
class Records {
public:
    Records(const InputTable& table, Entries entries) : table_(&table), entries_(std::move(entries)) {}

    [[nodiscard]] std::size_t size() const { return entries_.size(); }
    [[nodiscard]] std::size_t field(const QString& key) const;

    /// Returns a field's number, or NaN if the field is blank.
    [[nodiscard]] double number(const QString& key, std::size_t record = 0) const {
        return numberOf(entries_.at(record).at(field(key)));
    }
    [[nodiscard]] QString text(const QString& key, std::size_t record = 0) const {
        return exactText(entries_.at(record).at(field(key)));
    }

    /// The calendar year in which a financial year starts.
    [[nodiscard]] int year(const QString& key, std::size_t record = 0) const;

private:
    const InputTable* table_;
    Entries entries_;
};

/// The inputs that do not come from the events: the published figures, overridden by any that the user has changed.
class Assumptions {
public:
    [[nodiscard]] const Entries& entries(const QString& table) const;
    [[nodiscard]] const std::map<QString, Entries>& changed() const { return changed_; }
    /// The published case that a table holds, untouched, or null.
    [[nodiscard]] const InputTable::Example* exampleIn(const QString& table) const;
    /// Whether a table holds its published figures, or those of one of its published cases.
    [[nodiscard]] bool isPublished(const QString& table) const;
    void set(const QString& table, Entries entries);

    /// Adds records to a table. A record replaces an existing one that has the same first field.
    void merge(const QString& table, const Entries& added);

    /// Takes "TABLE.FIELD=VALUE" for a form. Throws SettingError.
    void assign(const QString& assignment);

    /// Every cell of a table, for hashing.
    [[nodiscard]] QString textOf(const QString& table) const;
    /// Returns a table's validated records. Throws Unavailable, naming the first field that cannot be used.
    [[nodiscard]] Records checked(const QString& table) const;

    /// Writes every table, changed or not, so that a later edition of the published figures cannot move a saved result.
    [[nodiscard]] QJsonObject toJson() const;

    /// Tables missing from `json` keep their published figures. Throws SettingError for an unknown table.
    [[nodiscard]] static Assumptions fromJson(const QJsonObject& json);

    friend bool operator==(const Assumptions&, const Assumptions&) = default;

private:
    std::map<QString, Entries> changed_;
};

[[nodiscard]] const std::vector<InputTable>& inputTables();

/// Returns the table with this id. Throws SettingError, naming the nearest id.
[[nodiscard]] const InputTable& inputTable(const QString& id);

/// Names a financial year by its start: 2011 gives "2011-12".
[[nodiscard]] QString financialYear(int start);

/// The records of resources/inputs/NAME.csv.
[[nodiscard]] Entries publishedFigures(const InputTable& table, const QString& name);

}  // namespace gw
