#include "pages/challenges_page.h"

#include "pages/catalogue.h"
#include "widgets/objection_list.h"

namespace gw {

ChallengesPage::ChallengesPage(Exporter& exporter) : SheetPage(exporter, page::challenges()), list_(new ObjectionList) {
    replaceFront(list_);
    connect(list_, &ObjectionList::opened, this, &ChallengesPage::follow);
}

void ChallengesPage::displayed(const Sheet& sheet) {
    if (!sheet.figures.empty())
        list_->display(sheet.table("challenges"), sheet.figures.front(), document().project().style);
}

}  // namespace gw
