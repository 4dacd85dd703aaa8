#pragma once

#include "model/document.h"
#include "project/data_change.h"

class QWidget;

namespace gw {

/// Shows what new data would change. If the user accepts, the data replace the project's in one step that can be
/// undone.
void reviewDataChange(Document& document, QWidget* parent, const QString& title, const DataChange& change);

}  // namespace gw
