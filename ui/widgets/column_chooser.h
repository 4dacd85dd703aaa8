#pragma once

#include "exhibit/exhibit.h"

#include <functional>

class QMenu;
class QToolButton;
namespace gw {

/// Adds an entry to tick for each column. `toggle` gets the key of the one that the user ticks or unticks.
void addColumnChoices(QMenu& menu, const std::vector<Column>& columns, const QStringList& hidden,
                      const std::function<void(const QString&)>& toggle);

/// A button whose menu `fill` makes afresh each time that it opens.
[[nodiscard]] QToolButton* columnsButton(const std::function<void(QMenu&)>& fill);

}  // namespace gw
