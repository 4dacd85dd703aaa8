#pragma once

#include "model/exporter.h"

class QWidget;

namespace gw {

/// Asks what the report should hold and where it should go, then writes it in the background.
void askForReport(Exporter& exporter, QWidget* parent);

}  // namespace gw
