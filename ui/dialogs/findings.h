#pragma once

#include "model/document.h"

class QWidget;

/// A reviewer's verdicts on the selected events; a correction is of the first. Each asks for a reason, and calls `then`
/// once it is recorded.
namespace gw {

void confirmEvent(Document& document, QWidget* parent, const std::function<void()>& then = {});
void correctEvent(Document& document, QWidget* parent, const std::function<void()>& then = {});
void excludeEvent(Document& document, QWidget* parent, const std::function<void()>& then = {});

/// Withdraws the corrections, confirmations and exclusions of the selected events.
void restoreEvent(Document& document);

}  // namespace gw
