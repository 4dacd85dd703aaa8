#pragma once

#include "model/document.h"

class QWidget;

namespace gw {

/// Opens the dialog in which the regression's further terms are chosen.
void editTerms(Document& document, QWidget* parent);

}  // namespace gw
