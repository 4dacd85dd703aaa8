#pragma once

#include "model/document.h"
#include "pages/headline.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace gw {

class StaleVeil;

/// Theta and its companions for the current scenario, in the toolbar.
class HeadlineStrip : public QWidget {
    Q_OBJECT

public:
    explicit HeadlineStrip(Document& document);
    /// The warnings that go with the numbers, for the window to place.
    [[nodiscard]] QWidget* remarks() const { return remarks_; }

Q_SIGNALS:
    void computed(const Headline& headline);
    void checksWanted();
    void explanationWanted();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    /// Hides the least important numbers whole, if there is no room for all.
    void fitNumbers();
    void display(const Headline& headline);
    /// Shows the button that changes to a type of errors, or hides it if no type would do better.
    void offerErrors(std::optional<ErrorType> type);
    void showChange(const Headline& headline);

    Document& document_;
    LatestJob job_;
    std::map<QString, QLabel*> labels_;
    QPushButton* retry_;
    QPushButton* betterErrors_ = nullptr;
    ErrorType offeredErrors_ = ErrorType::Jackknife;
    QWidget* warnings_;
    StaleVeil* veil_;
    QWidget* remarks_;
    std::pair<const Dataset*, QString> last_;  ///< the data and the scenario's name
    Scenario scenario_;
    double theta_ = missing;
    double before_ = missing;
};

}  // namespace gw
