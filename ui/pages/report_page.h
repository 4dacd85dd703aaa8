#pragma once

#include "pages/page.h"
#include "report/document.h"

class QLabel;

namespace gw {

struct IllustratedReport;
class AttentionList;
class OutlineEditor;
class PagePreview;
class StaleVeil;

/// The outline beside the pages that it gives.
class ReportPage : public Page {
    Q_OBJECT

public:
    explicit ReportPage(Exporter& exporter);

protected:
    void refresh() override;

private:
    void illustrate(const std::shared_ptr<IllustratedReport>& illustrated);
    void showChosen();

    OutlineEditor* editor_;
    AttentionList* attention_;
    PagePreview* preview_;
    StaleVeil* veil_;
    QLabel* status_;
    std::map<QString, Blocks> sections_;  ///< kept while only the outline changes
    QStringList scenarios_;               ///< the names of the scenarios that `sections_` show
};

}  // namespace gw
