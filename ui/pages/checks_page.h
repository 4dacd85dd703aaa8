#pragma once

#include "pages/sheet_page.h"
#include "project/data_checks.h"

namespace gw {

class CheckList;

/// The data checks with their remedies, beside the chart of the day on which prices fall.
class ChecksPage : public SheetPage {
    Q_OBJECT

public:
    explicit ChecksPage(Exporter& exporter);

protected:
    void refresh() override;

private:
    void tryRemedies(const QString& title, const QStringList& remedies, const QString& cause);
    void askToAccept(const CheckResult& result);

    CheckList* list_;
    LatestJob listing_;
    LatestJob remedying_;
};

}  // namespace gw
