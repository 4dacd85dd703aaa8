#pragma once

#include "model/exporter.h"

class QWidget;

namespace gw {

class Document;

/// Asks what the report should hold and where it should go, then writes it in the background.
void askForReport(Exporter& exporter, QWidget* parent);

/// Asks for the report's title page, scenarios, numbering and Word styles.
void askForReportDetails(Document& document, QWidget* parent);

}  // namespace gw
