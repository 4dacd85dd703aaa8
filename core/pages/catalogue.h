#pragma once

#include "pages/page_kind.h"

namespace gw {

/// To add a page, define its function in a file of its own, and name it here and in `sections`.
namespace page {
[[nodiscard]] const PageKind& intervals();
[[nodiscard]] const PageKind& averages();
[[nodiscard]] const PageKind& grid();
[[nodiscard]] const PageKind& events();
[[nodiscard]] const PageKind& oneEvent();
[[nodiscard]] const PageKind& summary();
[[nodiscard]] const PageKind& checks();
[[nodiscard]] const PageKind& review();
[[nodiscard]] const PageKind& portfolios();
[[nodiscard]] const PageKind& variance();
[[nodiscard]] const PageKind& scatter();
[[nodiscard]] const PageKind& collinearity();
[[nodiscard]] const PageKind& challenges();
[[nodiscard]] const PageKind& windows();
[[nodiscard]] const PageKind& around();
[[nodiscard]] const PageKind& accuracy();
[[nodiscard]] const PageKind& placebo();
[[nodiscard]] const PageKind& groups();
[[nodiscard]] const PageKind& stability();
[[nodiscard]] const PageKind& fan();
[[nodiscard]] const PageKind& fragility();
[[nodiscard]] const PageKind& resample();
[[nodiscard]] const PageKind& tuning();
[[nodiscard]] const PageKind& periods();
[[nodiscard]] const PageKind& multiverse();
[[nodiscard]] const PageKind& bridge();
[[nodiscard]] const PageKind& reconcile();
[[nodiscard]] const PageKind& scenarios();
[[nodiscard]] const PageKind& papers();
[[nodiscard]] const PageKind& distribution();
[[nodiscard]] const PageKind& companies();
[[nodiscard]] const PageKind& creditFlow();
[[nodiscard]] const PageKind& gamma();
[[nodiscard]] const PageKind& weighing();
[[nodiscard]] const PageKind& bounds();
[[nodiscard]] const PageKind& investors();
[[nodiscard]] const PageKind& revenue();
[[nodiscard]] const PageKind& wacc();
[[nodiscard]] const PageKind& report();
[[nodiscard]] const PageKind& exhibits();
[[nodiscard]] const PageKind& records();
[[nodiscard]] const PageKind& lessons();
[[nodiscard]] const PageKind& explain();
[[nodiscard]] const PageKind& imputation();
[[nodiscard]] const PageKind& exercise();
[[nodiscard]] const PageKind& lab();
}  // namespace page

using PageKinds = std::vector<const PageKind*>;

/// Every view that the window can show, in its order.
[[nodiscard]] const PageKinds& pageKinds();
/// The pages that make sheets, and the parts of pages that commands and pinned exhibits know by an id of their own.
[[nodiscard]] const PageKinds& sheetKinds();
/// For an id that a user typed or a file holds. Throws SettingError, naming the nearest.
[[nodiscard]] const PageKind& sheetKind(const QString& id);

/// Every setting, in the order of the window: the rules, the method, and then each page's.
[[nodiscard]] const Settings& allSettings();

/// Makes a sheet for the current scenario, marking whatever rests on simulated events. Throws Unavailable.
[[nodiscard]] Sheet makeSheet(const PageKind& kind, const Project& project, const Progress& progress = {},
                              const std::function<void(Sheet)>& draft = {});

}  // namespace gw
