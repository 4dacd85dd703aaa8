#include "widgets/icons.h"

#include "base/files.h"
#include "widgets/labels.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPixmap>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace gw {
namespace {

class ThemedIconEngine : public QIconEngine {
public:
    explicit ThemedIconEngine(QString name) : name_(std::move(name)) {}

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor colour = QApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::WindowText);
        QSvgRenderer(readFile(":/icons/" + name_ + ".svg").replace("#000", colour.name().toUtf8()))
            .render(painter, area);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        const QString key = QStringLiteral("%1 %2 %3 %4")
                                .arg(name_)
                                .arg(size.width())
                                .arg(mode)
                                .arg(QApplication::palette().color(QPalette::WindowText).rgb());
        QPixmap picture(size);
        if (!QPixmapCache::find(key, &picture)) {
            picture.fill(Qt::transparent);
            QPainter painter(&picture);
            paint(&painter, picture.rect(), mode, state);
            painter.end();
            QPixmapCache::insert(key, picture);
        }
        return picture;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new ThemedIconEngine(name_); }

private:
    QString name_;
};

}  // namespace

QIcon iconCalled(const QString& name) {
    return QIcon(new ThemedIconEngine(name));
}

QToolButton* iconButton(const QString& icon, const QString& name, const QString& help,
                        const std::function<void()>& act) {
    auto* button = described(new QToolButton, name, help);
    button->setIcon(iconCalled(icon));
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QToolButton::clicked, button, act);
    return button;
}

}  // namespace gw
