#pragma once

#include <QTimer>
#include <QWidget>

namespace gw {

/// Fades a widget whose contents are out of date. It waits a moment first, so that a quick refresh does not flicker.
class StaleVeil : public QWidget {
public:
    explicit StaleVeil(QWidget* covered);
    void setStale(bool stale);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QTimer delay_;
};

}  // namespace gw
