#pragma once

#include <QLayout>

namespace gw {

/// Sets its items left to right, starting a new line when one is full.
class FlowLayout : public QLayout {
public:
    explicit FlowLayout(QWidget* parent);
    ~FlowLayout() override;
    Q_DISABLE_COPY_MOVE(FlowLayout)

    void addItem(QLayoutItem* item) override { items_.append(item); }
    [[nodiscard]] int count() const override { return static_cast<int>(items_.size()); }
    [[nodiscard]] QLayoutItem* itemAt(int index) const override { return items_.value(index); }
    QLayoutItem* takeAt(int index) override { return index < count() ? items_.takeAt(index) : nullptr; }
    [[nodiscard]] Qt::Orientations expandingDirections() const override { return {}; }
    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override { return arrange({0, 0, width, 0}, /*move=*/false); }
    [[nodiscard]] QSize sizeHint() const override { return {200, heightForWidth(100000)}; }
    void setGeometry(const QRect& area) override;

private:
    int arrange(const QRect& area, bool move) const;  // NOLINT(modernize-use-nodiscard): it also moves the items

    QList<QLayoutItem*> items_;
};

}  // namespace gw
