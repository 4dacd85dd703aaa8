#pragma once

#include "pages/sheet_page.h"

#include <QComboBox>

namespace gw {

/// Why another study's theta differs, with the means to load that study, to see the rows behind a bar, and to adopt a
/// value.
class ReconcilePage : public SheetPage {
    Q_OBJECT

public:
    explicit ReconcilePage(Exporter& exporter);
    /// `data` names the events of a bundle that lacks them.
    void load(const QStringList& paths, const QStringList& data = {});

protected:
    void displayed(const Sheet& sheet) override;
    void linkedRowOpened(int row) override;

private:
    void showRowsOfStep();
    /// The row in hand, if it sets two values side by side; otherwise null.
    [[nodiscard]] const Row* rowToAdopt() const;
    void adopt();
    void offerActions();

    LatestJob loading_;
    LatestJob adopting_;
    QPushButton* remove_;
    QPushButton* adopt_;
    QComboBox* step_;
};

}  // namespace gw
