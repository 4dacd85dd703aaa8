#pragma once

#include "pages/catalogue.h"

namespace gw {

/// One entry in the window's list of pages. Its views answer related questions, and the user chooses among them.
struct WindowPage {
    QString id;
    QString title;
    PageKinds views;
    /// If set, the view that a scenario calls for. Otherwise the page opens on its first.
    const PageKind* (*viewFor)(const Scenario&) = nullptr;
};

/// A group of pages in the list.
struct Section {
    QString id;  ///< also its icon's name
    QString title;
    std::vector<WindowPage> pages;
};

[[nodiscard]] const std::vector<Section>& sections();
/// The pages of all the sections, in order.
[[nodiscard]] const std::vector<const WindowPage*>& windowPages();
/// The page that has this view; null for a view that is opened from elsewhere, such as the inspector.
[[nodiscard]] const WindowPage* pageOf(const PageKind& view);
/// The view's title, after that of its page if the page has several.
[[nodiscard]] QString fullTitle(const PageKind& view);

}  // namespace gw
