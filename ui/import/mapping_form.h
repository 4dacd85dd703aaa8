#pragma once

#include "import/guessing/survey.h"

#include <QWidget>

class QComboBox;
class QGridLayout;

namespace gw {

/// Every option of a mapping, showing what was guessed and letting it be changed. Each control's object name is its
/// key.
class MappingForm : public QWidget {
    Q_OBJECT

public:
    explicit MappingForm(const Schema& schema);

    void display(const Survey& survey, const Mapping& given);
    void reveal(const QString& option);
    [[nodiscard]] QString labelOf(const QString& option) const;

Q_SIGNALS:
    /// No value means "guess again".
    void edited(const QString& key, const std::optional<QString>& value);

private:
    using Items = std::vector<std::pair<QString, QString>>;  ///< value and label

    QComboBox* addOption(const QString& key, const QString& label, const QString& help, int column, bool typed = false);
    void fill(const QString& key, const Items& items, const QString& guess, const Survey& survey, const Mapping& given);

    const Schema& schema_;
    QGridLayout* grid_;
    std::map<QString, QComboBox*> options_;
};

}  // namespace gw
