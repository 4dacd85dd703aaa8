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

private:
    void advance();
    void importFile();
};

}  // namespace gw
