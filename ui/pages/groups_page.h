#pragma once

#include "pages/sheet_page.h"

namespace gw {

/// Theta by group, with the way to bring in a column to group by.
class GroupsPage : public SheetPage {
    Q_OBJECT

public:
    explicit GroupsPage(Exporter& exporter);
    /// Joins the table, and groups by its likeliest column.
    void joinFirms(const QStringList& paths);

private:
    LatestJob joining_;
};

}  // namespace gw
