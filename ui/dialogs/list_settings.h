#pragma once

#include "model/document.h"

class QWidget;

namespace gw {

/// Opens the dialog for a list setting: the conditions, the exclusions, or the multiverse's choices.
void editList(const Setting& setting, Document& document, QWidget* parent);

}  // namespace gw
