#pragma once

#include "pages/sheet_page.h"

namespace gw {

class ObjectionList;

/// Every objection on one screen. A row opens the page with its detail.
class ChallengesPage : public SheetPage {
    Q_OBJECT

public:
    explicit ChallengesPage(Exporter& exporter);

protected:
    void displayed(const Sheet& sheet) override;

private:
    ObjectionList* list_;
};

}  // namespace gw
