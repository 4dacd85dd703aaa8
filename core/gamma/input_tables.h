#pragma once

#include "gamma/assumptions.h"

/// The declarations behind inputTables(), by the page that shows them.
namespace gw {

[[nodiscard]] std::vector<InputTable> distributionTables();
[[nodiscard]] std::vector<InputTable> gammaTables();
[[nodiscard]] std::vector<InputTable> returnTables();
[[nodiscard]] std::vector<InputTable> exampleTables();

/// The `wacc` table of a published case: "agl" or "ipart-draft". Throws SettingError.
[[nodiscard]] Entries waccExample(const QString& name);

}  // namespace gw
