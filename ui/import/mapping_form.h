#pragma once

#include "import/guessing/survey.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;

namespace gw {

/// The options of a mapping, showing what was guessed and letting it be changed. Those that need no answer are folded
/// away. Each control's object name is its key.
class MappingForm : public QWidget {
    Q_OBJECT

public:
    explicit MappingForm(const Schema& schema);

    void display(const Survey& survey, const Mapping& given);
    /// Until there is a survey, shows the options that the user has set, so that a wrong one can be put right.
    void showOnly(const Mapping& given);
    void reveal(const QString& option);
    [[nodiscard]] QString labelOf(const QString& option) const;

Q_SIGNALS:
    /// No value means "guess again".
    void edited(const QString& key, const std::optional<QString>& value);

private:
    using Items = std::vector<std::pair<QString, QString>>;  ///< value and label

    /// The columns of the form's grid. A unit's control shares a row with that of the column that it describes.
    enum GridColumn : std::uint8_t { LabelColumn, ValueColumn, UnitColumn };

    void addOption(const AnyImportOption& option, GridColumn column = ValueColumn);
    /// Lists `fromFile` after the option's declared values. `detected` is shown if the survey resolved no value.
    void fill(const AnyImportOption& option, const Survey& survey, const Mapping& given, const Items& fromFile,
              const QString& detected);

    void showRows();

    const Schema& schema_;
    QGridLayout* grid_;
    QLabel* summary_;
    QCheckBox* showAll_;
    QStringList wanted_;  ///< the options that are asked about, or that the user has set
    std::map<QString, QComboBox*> options_;
};

}  // namespace gw
