#pragma once

#include "pages/sheet_page.h"

#include <QMenu>

namespace gw {

/// The review queue, worked through by keyboard: each verdict moves on to the next event.
class ReviewPage : public SheetPage {
    Q_OBJECT

public:
    explicit ReviewPage(Exporter& exporter);
    void addExports(QMenu& menu) override;

protected:
    void displayed(const Sheet& sheet) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void advance();
    void importFile();

    std::vector<int> ownSelection_;  ///< what the page selected by itself
};

}  // namespace gw
